import { fileURLToPath } from 'node:url';

/** Where the package keeps a helper, so that the grammars of a bundle import one copy of it. */
export function helperPath(file: string): string {
  return fileURLToPath(new URL(`../../runtime/helpers/${file}.js`, import.meta.url));
}
