import type { Declaration } from './code.js';
import { isIdentifier } from './literals.js';

/** What a module cannot declare, in JavaScript, in TypeScript, or once a bundler has made it CommonJS. */
export const RESERVED: readonly string[] =
  `arguments as async await break case catch class const continue debugger default delete do else enum
  eval export exports extends false finally for function globalThis if implements import in Infinity instanceof
  interface let module NaN new null Object package private protected public require return static super switch this
  throw true try typeof undefined var void while with yield __dirname __esModule __filename __proto__`.split(
    /\s+/,
  );

/** A declaration under the name of its export. */
export interface Exported {
  name: string;
  declaration: Declaration;
}

/** Gives each declaration a name near its hint, other than the `words` that the code around it uses. */
export function assignNames(
  declarations: readonly Declaration[],
  exports: readonly Exported[],
  words: ReadonlySet<string>,
): Map<Declaration, string> {
  const names = new Map<Declaration, string>();
  const taken = new Set([...RESERVED, ...words]);
  const suffixes = new Map<string, number>();

  for (const { name, declaration } of exports) {
    if (names.has(declaration) || taken.has(name) || !isIdentifier(name)) continue;
    names.set(declaration, name);
    taken.add(name);
  }
  for (const declaration of declarations) {
    if (names.has(declaration)) continue;
    const stem = declaration.hint.replace(/[^\w$]+/g, '_').replace(/^(?=\d|$)/, '_');
    let name = stem;
    while (taken.has(name)) {
      suffixes.set(stem, (suffixes.get(stem) ?? 1) + 1);
      name = `${stem}_${suffixes.get(stem)}`;
    }
    names.set(declaration, name);
    taken.add(name);
  }
  return names;
}
