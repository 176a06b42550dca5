import { at, type Code, type Declaration, js, NOTHING, ts } from './code.js';
import { header } from './header.js';
import { type HelperSpecifier, importHelpers, inlineHelpers } from './helpers.js';
import { link } from './link.js';
import { docComment, isIdentifier, quote } from './literals.js';
import type { Export } from './module.js';
import { type Mapping, Writer } from './writer.js';

export interface PrintOptions {
  filename: string;
  format: 'js' | 'ts';
  /** Imports the helpers in place of inlining them. */
  helperSpecifier?: HelperSpecifier | undefined;
}

export function printModule(
  exports: readonly Export[],
  options: PrintOptions,
): { code: string; mappings: Mapping[] } {
  const { filename, format, helperSpecifier } = options;
  const { declarations, names, helpers } = link(exports, format);
  const writer = new Writer((declaration) => names.get(declaration) as string, format === 'ts');
  const exportedInPlace = new Set<Declaration>(
    exports.filter((entry) => !isRenamed(entry, names)).map(({ declaration }) => declaration),
  );

  writer.text(header(filename));
  if (helperSpecifier) for (const line of importHelpers(helpers, helperSpecifier)) writer.text(`${line}\n`);
  else for (const code of inlineHelpers(helpers, format)) writer.text(`\n${code}\n`);

  // A blank line follows each export, which sets a rule's tables and functions apart as one paragraph.
  const paragraphEnds = new Set<Declaration>(exports.map(({ declaration }) => declaration));
  let startsParagraph = true;
  for (const declaration of declarations) {
    if (startsParagraph) writer.text('\n');
    writer.code(statement(declaration, exportedInPlace.has(declaration)));
    startsParagraph = paragraphEnds.has(declaration) || declaration.form === 'type';
  }
  writer.text(exportList(exports, names));
  return { code: writer.toString(), mappings: writer.mappings };
}

function statement(declaration: Declaration, exported: boolean): Code {
  const { form, value, type, typeParameters = NOTHING, place, doc } = declaration;
  const code =
    form === 'type'
      ? js`type ${declaration}${typeParameters} = ${value};`
      : js`${exported ? js`export ` : NOTHING}const ${declaration}${type ? ts`: ${type}` : NOTHING} = ${value};`;
  return js`${doc ? js`${docComment(doc)}\n` : NOTHING}${place ? at(place, code) : code}\n`;
}

export function isRenamed({ name, declaration }: Export, names: ReadonlyMap<Declaration, string>): boolean {
  return names.get(declaration) !== name;
}

/** The statements for the exports whose names differ from their declarations'. */
export function exportList(exports: readonly Export[], names: ReadonlyMap<Declaration, string>): string {
  if (exports.length === 0) return '\nexport {};\n';
  const statements = exports
    .filter((entry) => isRenamed(entry, names))
    .map(({ name, declaration }) =>
      name === 'default'
        ? `export default ${names.get(declaration)};\n`
        : `export { ${names.get(declaration)} as ${isIdentifier(name) ? name : quote(name)} };\n`,
    );
  return statements.length > 0 ? `\n${statements.join('')}` : '';
}
