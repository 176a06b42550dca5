// Vite leaves the checks of `server.fs` to a plugin that has `load`.

import { normalizePath } from '@rollup/pluginutils';
import type { Environment } from 'vite';
import { DiskHost } from '../compiler/node/index.js';
import { idOfFile } from './module-ids.js';

/** As with a script's imports, what an allowed grammar brings in may lie anywhere that `deny` does not name. */
export async function guardedHost(
  config: Environment['config'],
  grammar: string,
): Promise<DiskHost | 'forbidden'> {
  const { isFileLoadingAllowed } = await import('vite');
  const isAllowed = (path: string, by = config): boolean => isFileLoadingAllowed(by, normalizePath(path));

  function isDenied(path: string): boolean {
    const server = { ...config.server, fs: { ...config.server.fs, allow: [normalizePath(path)] } };
    return !isAllowed(path, Object.create(config, { server: { value: server } }));
  }

  if (isDenied(grammar) || !(isAllowed(grammar) || isAllowed(idOfFile(grammar)))) return 'forbidden';
  return new DiskHost((path) => (isDenied(path) ? "Vite's server.fs.deny forbids it" : undefined));
}
