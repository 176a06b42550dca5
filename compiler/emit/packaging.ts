// How a file hands over its exports. That is all that differs among an ES module, CommonJS and a script.
import type { Code, Declaration } from './code.js';
import { js, lines, NOTHING } from './code.js';
import { identifier, isIdentifier, literal, member, objectLiteral, propertyKey } from './literals.js';
import type { Exported } from './names.js';

/** A `body` is that of a function that returns the exports. */
export type Packaging = { kind: 'module' | 'commonjs' | 'body' } | { kind: 'script'; global: string };

export interface Wrapping {
  opening: Code;
  /** The declarations that are written with `export`. */
  exportedInPlace: Set<Declaration>;
  closing: Code[];
}

const STRICT = js`'use strict';\n`;

export function wrap(
  exports: readonly Exported[],
  names: ReadonlyMap<Declaration, string>,
  packaging: Packaging,
  isTypesOnly: boolean,
): Wrapping {
  const around = (opening: Code, closing: Code[]): Wrapping => ({
    opening,
    exportedInPlace: new Set(),
    closing,
  });
  if (isTypesOnly && packaging.kind === 'script')
    return around(NOTHING, [globalType(exports, packaging.global)]);
  if (isTypesOnly || packaging.kind === 'module') return asModule(exports, names, isTypesOnly);
  if (packaging.kind === 'commonjs') return around(STRICT, asProperties(exports));
  const result = js`return ${objectLiteral(exports.map(({ name, declaration }) => [name, declaration]))};`;
  if (packaging.kind !== 'script') return around(STRICT, [result]);
  // Twine runs a story's script inside a function, where `var` would make no global.
  return around(js`${member(js`globalThis`, packaging.global)} = (() => {\n${STRICT}`, [result, js`})();`]);
}

function asModule(
  exports: readonly Exported[],
  names: ReadonlyMap<Declaration, string>,
  isTypesOnly: boolean,
): Wrapping {
  const exportedInPlace = new Set<Declaration>();
  const closing: Code[] = [];
  for (const { name, declaration } of exports) {
    if (names.get(declaration) === name) exportedInPlace.add(declaration);
    else if (name === 'default') closing.push(js`export default ${declaration};`);
    else
      closing.push(
        js`export { ${declaration} as ${isIdentifier(name) ? identifier(name) : literal(name)} };`,
      );
  }
  // Without an export statement, a declaration file exports its private types too.
  if (closing.length === 0 && (isTypesOnly || exports.length === 0)) closing.push(js`export {};`);
  return { opening: NOTHING, exportedInPlace, closing };
}

/** In the forms that Node's `import` finds without running the file. */
function asProperties(exports: readonly Exported[]): Code[] {
  const assignments = exports.map(({ name, declaration }) =>
    name === '__proto__'
      ? js`Object.defineProperty(exports, '__proto__', { enumerable: true, value: ${declaration} });`
      : js`${member(js`exports`, name)} = ${declaration};`,
  );
  if (exports.some(({ name }) => name === '__esModule')) return assignments;
  return [js`Object.defineProperty(exports, '__esModule', { value: true });`, ...assignments];
}

function globalType(exports: readonly Exported[], global: string): Code {
  const members = exports.map(({ name, declaration }) => js`${propertyKey(name)}: typeof ${declaration};`);
  // Inside `declare global`, the global would hide a rule of the same name.
  return js`interface ${EXPORTS_TYPE} {
    ${lines(members)}
  }
  declare global {
    var ${identifier(global)}: ${EXPORTS_TYPE};
  }
  export {};`;
}

/** No type of a grammar has a `$` in its name. */
const EXPORTS_TYPE = js`$Exports`;
