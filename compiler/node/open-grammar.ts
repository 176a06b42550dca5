import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { Model } from '../analyse.js';
import { analyseWith, languageOf } from '../analyse.js';
import type { Frontend } from '../languages/language.js';
import type { CompileOptions } from '../options.js';
import { DiskHost } from './disk-host.js';
import type { Watched } from './watched.js';

/** A grammar from the disk, which may have errors, and what to watch for it. */
export type Opened = Model & { watched: Watched };

export async function openGrammar(
  path: string,
  options: CompileOptions,
  host = new DiskHost(),
): Promise<Opened> {
  return openWith(await languageOf({ units: [{ filename: path }] }, options).load(), path, options, host);
}

/** For a caller that cannot wait. It needs a Node that can `require` a module. */
export function openGrammarNow(path: string, options: CompileOptions): Opened {
  const { name } = languageOf({ units: [{ filename: path }] }, options);
  return openWith(
    createRequire(import.meta.url)(`../languages/${name}/index.js`),
    path,
    options,
    new DiskHost(),
  );
}

function openWith(frontend: Frontend, path: string, options: CompileOptions, host: DiskHost): Opened {
  const model = analyseWith(frontend, { host, units: [{ filename: path }] }, options);
  return {
    ...model,
    watched: { files: [...new Set([resolve(path), ...host.files])], listings: host.listings },
  };
}
