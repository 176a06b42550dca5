import { at, type Code, type Declaration, js, NOTHING, ts } from './code.js';
import { header } from './header.js';
import { type HelperSpecifier, importHelpers, withTheirHelpers } from './helpers.js';
import { link } from './link.js';
import { docComment, objectLiteral } from './literals.js';
import type { Exported } from './names.js';
import { type Mapper, Writer } from './writer.js';

export interface PrintOptions {
  filename: string;
  /** A `dts` file holds only the exports' types. A `body` is that of a function that returns the exports. */
  format: 'js' | 'ts' | 'dts' | 'body';
  /** Imports the helpers in place of inlining them. */
  helperSpecifier?: HelperSpecifier | undefined;
  mapper?: Mapper | undefined;
}

export function printModule(exports: readonly Exported[], options: PrintOptions): string {
  const { filename, helperSpecifier, mapper } = options;
  const isBody = options.format === 'body';
  const format = options.format === 'body' ? 'js' : options.format;
  const { declarations, names, helpers, exportedInPlace, exportStatements } = link(exports, format);
  const writer = new Writer((declaration) => names.get(declaration) as string, format !== 'js', mapper);

  writer.text(header(filename));
  if (helperSpecifier) for (const line of importHelpers(helpers, helperSpecifier)) writer.text(`${line}\n`);
  else if (format !== 'dts')
    for (const { [format]: code } of withTheirHelpers(helpers)) if (code) writer.text(`\n${code}\n`);

  // A blank line follows each export, which sets a rule's tables and functions apart as one paragraph.
  const paragraphEnds = new Set<Declaration>(exports.map(({ declaration }) => declaration));
  let startsParagraph = true;
  for (const declaration of declarations) {
    if (startsParagraph) writer.text('\n');
    writer.code(statement(declaration, !isBody && exportedInPlace.has(declaration), format));
    startsParagraph = paragraphEnds.has(declaration) || declaration.form === 'type';
  }
  if (isBody) {
    writer.code(js`return ${objectLiteral(exports.map(({ name, declaration }) => [name, declaration]))};`);
    return `'use strict';\n${writer}`;
  }
  // Without an export statement, a declaration file exports its private types too.
  if (exportStatements.length === 0 && (format === 'dts' || exports.length === 0))
    exportStatements.push('export {};');
  if (exportStatements.length > 0) writer.text(`\n${exportStatements.join('\n')}\n`);
  return writer.toString();
}

function statement(declaration: Declaration, exported: boolean, format: PrintOptions['format']): Code {
  const { form, value, type, typeParameters = NOTHING, place, doc } = declaration;
  const head = js`${exported ? js`export ` : NOTHING}${format === 'dts' ? js`declare ` : NOTHING}const ${declaration}${type ? ts`: ${type}` : NOTHING}`;
  let code = format === 'dts' ? js`${head};` : js`${head} = ${value};`;
  if (form === 'type') code = js`type ${declaration}${typeParameters} = ${value};`;
  return js`${doc ? js`${docComment(doc)}\n` : NOTHING}${place ? at(place, code) : code}\n`;
}
