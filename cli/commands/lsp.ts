import { serve } from '../../editor/node/serve.js';

export async function run(): Promise<boolean> {
  serve();
  return true;
}
