import { fileURLToPath } from 'node:url';
import type * as Package from '../../compiler/index.js';

export const CLI = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

/** The compiler as users get it. Run from source, it would carry the TypeScript loader's wrappers. */
export const { compile, compileFile, enumerate, evaluate }: typeof Package = await import(
  new URL('../../dist/compiler/index.js', import.meta.url).href
);
