import type * as Package from '../../compiler/index.js';

/** The compiler as users get it. Run from source, it would carry the TypeScript loader's wrappers. */
export const { compile, compileFile }: typeof Package = await import(
  new URL('../../dist/compiler/index.js', import.meta.url).href
);
