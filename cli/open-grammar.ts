import { DiskHost } from '../compiler/files/disk-host.js';
import type { CompileOptions } from '../compiler/options.js';
import { type Analysis, analyse } from '../compiler/pipeline.js';

export function openGrammar(filename: string, options: CompileOptions): Promise<Analysis> {
  return analyse({ host: new DiskHost(), units: [{ filename }] }, options);
}
