import { DiskHost } from '../compiler/node/index.js';
import type { Analysis, CompileOptions } from '../compiler/tools.js';
import { analyse } from '../compiler/tools.js';

export function openGrammar(filename: string, options: CompileOptions): Promise<Analysis> {
  return analyse({ host: new DiskHost(), units: [{ filename }] }, options);
}
