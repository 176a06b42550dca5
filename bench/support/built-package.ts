import { fileURLToPath } from 'node:url';
import type * as Package from '../../compiler/index.js';

export const CLI = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

/** The compiler as users get it. Run from source, it would carry the TypeScript loader's wrappers. */
export const { compile, compileFile, enumerate, evaluate }: typeof Package = await import(
  new URL('../../dist/compiler/index.js', import.meta.url).href
);

/** The default export of a grammar's module, as a program that imports it has it. */
export async function load<Context = object>(
  grammar: Parameters<typeof compile>[0],
): Promise<(context?: Context, options?: object) => string> {
  const { code } = await compile(grammar);
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;
}
