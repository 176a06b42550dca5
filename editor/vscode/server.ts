import { serve } from '../node/serve.js';

serve();
