// For `node --import phrasemill/register app.js`.
import module from 'node:module';
import { loadNow } from './node-hooks.js';

// Node 26 deprecates `register`, and Node 20 has nothing else.
const { registerHooks } = module as { registerHooks?(hooks: { load: typeof loadNow }): void };
if (registerHooks) registerHooks({ load: loadNow });
else module.register('./node-hooks.js', import.meta.url);
