import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** The `package.json` that rules a folder, if it does not make `.js` files ES modules. */
export function commonJsManifest(folder: string): string | undefined {
  const manifest = join(resolve(folder), 'package.json');
  const parent = dirname(resolve(folder));
  if (!existsSync(manifest)) return parent === resolve(folder) ? undefined : commonJsManifest(parent);
  try {
    const { type } = JSON.parse(readFileSync(manifest, 'utf8').replace(/^\ufeff/, ''));
    return type === 'module' ? undefined : manifest;
  } catch {
    // Node will say what is wrong with it.
    return undefined;
  }
}
