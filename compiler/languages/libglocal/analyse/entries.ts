import type { Entry, Field, ValueType } from '../../../model/exports.js';
import type { LineOf } from '../ast.js';
import { STDLIB } from '../parse/stdlib.js';
import type { Catalog, Message, Parameters, Type } from './catalog.js';
import { onlyValues } from './catalog.js';
/** The id without the module's name. */
export function shortId({ id, original }: Message): string {
  return id.slice(original.file.moduleLine.name.length + 1);
}

/** A message as a function, whether or not it is exported. */
export function entryOf(message: Message, { base }: Catalog): Entry {
  const { file, entry } = message.original;
  return {
    role: 'generator',
    hint: file.moduleLine.name === base.moduleLine.name ? shortId(message) : message.id,
    // The built-in file is on no disk, so source maps leave it out.
    place: file.source === STDLIB ? undefined : entry.place,
    doc: docOf(entry.docLines),
    context: { hint: `Args_${shortId(message)}`, fields: fieldsOf(message.parameters) },
  };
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

function fieldsOf(parameters: Parameters): Field[] {
  return [...parameters.values()].map(({ name, type, isRequired }) => ({
    name,
    type: typeOf(type),
    required: isRequired,
  }));
}

function typeOf(type: Type): ValueType {
  if (type.kind === 'string') return { kind: 'string', only: onlyValues(type) };
  if (type.kind === 'object') return { kind: 'object', fields: fieldsOf(type.fields) };
  if (type.kind === 'list') return { kind: 'list', item: typeOf(type.item) };
  return { kind: type.kind === 'bool' ? 'boolean' : type.kind === 'unknown' ? 'unknown' : 'number' };
}
