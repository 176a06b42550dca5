import {
  type Code,
  type Declaration,
  declareConstant,
  declareFunction,
  declareType,
  helper,
  join,
  js,
  lines,
  NOTHING,
  ts,
} from '../../../emit/code.js';
import { OPTIONS_TYPE } from '../../../emit/generator-types.js';
import { literal } from '../../../emit/literals.js';
import { type Export, exportName } from '../../../emit/module.js';
import type { Catalog, Message } from '../catalog/model.js';
import type { LineOf } from '../read/ast.js';
import { STDLIB } from '../read/stdlib.js';
import { messageTable, TABLE_TYPE } from './dynamic-targets.js';
import type { Body } from './message.js';
import { ARGS, CLEAN, type Lowering, OPTIONS } from './scope.js';
import { type Signature, signatureOf } from './signature.js';

/** A public message, as the outside calls it. */
export interface Entrance {
  message: Message;
  signature: Signature;
  declaration: Export['declaration'];
}

/** The id without the module's name. */
export function shortId({ id, original }: Message): string {
  return id.slice(original.file.moduleLine.name.length + 1);
}

export function declareMessage(message: Message, { base }: Catalog, hasSpans: boolean): Declaration {
  const { file, entry } = message.original;
  const name = file.moduleLine.name === base.moduleLine.name ? shortId(message) : message.id;
  return declareFunction(
    hasSpans ? `marked_${name}` : name,
    NOTHING,
    file.source === STDLIB ? {} : { place: entry.place },
  );
}

/** Writes the function of a message. With spans, that gives marked text, and the export is a second one around it. */
export function defineMessage(message: Message, body: Body, { functions, spans }: Lowering): Entrance {
  const { code, parameterCount } = body;
  const { place, docLines } = message.original.entry;
  const inner = functions.get(message) as Declaration;
  const signature = signatureOf(shortId(message), message.parameters);
  const outward = { type: signature.type, doc: docOf(docLines) };
  if (!spans) {
    inner.value = signature.arrow(parameterCount, code);
    return { message, signature, declaration: Object.assign(inner, outward) };
  }

  const cleans = parameterCount === 3;
  inner.type = js`(${signature.parameters}, clean?: (text: string) => string) => string`;
  inner.value = js`(${join([ARGS, OPTIONS, js`${CLEAN} = String`].slice(0, parameterCount))}) => ${code}`;
  const marked = js`${inner}(${join([ARGS, OPTIONS, ...(cleans ? [spans.clean] : [])])})`;
  const outer = declareFunction(shortId(message), signature.arrow(2, spans.render(marked)), { place });
  return { message, signature, declaration: Object.assign(outer, outward) };
}

/** Doc lines run together, and an empty one starts a new line. */
function docOf(docLines: readonly LineOf<'doc'>[]): string {
  const paragraphs = docLines
    .map(({ text }) => text || '\n')
    .join(' ')
    .split('\n');
  return paragraphs
    .map((paragraph) => paragraph.trim())
    .filter(Boolean)
    .join('\n');
}

export function exportMessage(
  { message, signature, declaration }: Entrance,
  name = exportName(shortId(message)),
): Export {
  return { name, declaration, role: 'generator', context: signature };
}

/** The default export, `(id, args, options)`, whose arguments are typed by the id. */
export function exportLookup(entrances: readonly Entrance[]): Export {
  const rows = entrances.map(
    ({ message, signature }) => js`${literal(message.id)}: [${signature.parameters}];`,
  );
  const byId = declareType(
    'MessageParameters',
    js`{
      ${lines(rows)}
    }`,
  );
  const table = messageTable(
    entrances.map(({ message, declaration }): [string, Code] => [message.id, declaration]),
  );
  const messages = declareConstant('MESSAGES', table, { type: TABLE_TYPE });
  const value = js`(id${ts`: string`}, args${ts`?: unknown`}, options${ts`?: ${OPTIONS_TYPE}`}) => ${helper('findMessage')}(${messages}, id)(args, options)`;
  const type = js`<Id extends keyof ${byId}>(id: Id, ...rest: ${byId}[Id]) => string`;
  const declaration = declareFunction('translate', js`${ts`(`}${value}${ts`) as never`}`, { type });
  return { name: 'default', declaration, role: 'lookup', context: { fields: [] } };
}
