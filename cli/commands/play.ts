import { OptionError } from '../../compiler/tools.js';
import type { Call } from '../flags.js';

export async function run(_call: Call): Promise<boolean> {
  throw new OptionError('play is not built yet.');
}
