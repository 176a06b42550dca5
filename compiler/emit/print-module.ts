import { at, type Code, type Declaration, js, lines, NOTHING, ts } from './code.js';
import { header } from './header.js';
import { type HelperSpecifier, importHelpers, withTheirHelpers } from './helpers.js';
import { link } from './link.js';
import { docComment } from './literals.js';
import type { Exported } from './names.js';
import { type Packaging, wrap } from './packaging.js';
import { type Mapper, Writer } from './writer.js';

export interface PrintOptions {
  filename: string;
  /** A `dts` file holds only the exports' types. */
  format: 'js' | 'ts' | 'dts';
  /** The default is an ES module. */
  packaging?: Packaging;
  /** Imports the helpers in place of inlining them. */
  helperSpecifier?: HelperSpecifier | undefined;
  mapper?: Mapper | undefined;
}

export function printModule(exports: readonly Exported[], options: PrintOptions): string {
  const { filename, format, packaging = { kind: 'module' }, helperSpecifier, mapper } = options;
  const { declarations, names, helpers } = link(exports, format);
  const { opening, exportedInPlace, closing } = wrap(exports, names, packaging, format === 'dts');
  const writer = new Writer((declaration) => names.get(declaration) as string, format !== 'js', mapper);

  writer.text(header(filename));
  writer.code(opening);
  if (helperSpecifier) for (const line of importHelpers(helpers, helperSpecifier)) writer.text(`${line}\n`);
  else if (format !== 'dts')
    for (const { [format]: code } of withTheirHelpers(helpers)) if (code) writer.text(`\n${code}\n`);

  // A blank line follows each export, which sets a rule's tables and functions apart as one paragraph.
  const paragraphEnds = new Set<Declaration>(exports.map(({ declaration }) => declaration));
  let startsParagraph = true;
  for (const declaration of declarations) {
    if (startsParagraph) writer.text('\n');
    writer.code(statement(declaration, exportedInPlace.has(declaration), format));
    startsParagraph = paragraphEnds.has(declaration) || declaration.form === 'type';
  }
  if (closing.length > 0) {
    writer.text('\n');
    writer.code(lines(closing));
    writer.text('\n');
  }
  return writer.toString();
}

function statement(declaration: Declaration, exported: boolean, format: PrintOptions['format']): Code {
  const { form, value, type, typeParameters = NOTHING, place, doc } = declaration;
  const head = js`${exported ? js`export ` : NOTHING}${format === 'dts' ? js`declare ` : NOTHING}const ${declaration}${type ? ts`: ${type}` : NOTHING}`;
  let code = format === 'dts' ? js`${head};` : js`${head} = ${value};`;
  if (form === 'type') code = js`type ${declaration}${typeParameters} = ${value};`;
  return js`${doc ? js`${docComment(doc)}\n` : NOTHING}${place ? at(place, code) : code}\n`;
}
