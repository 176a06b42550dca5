import { dropSpanMarks } from '../../../../runtime/helpers/libglocal/spans.js';
import type { Place } from '../../../source/source-file.js';
import type { Reference } from '../ast.js';
import { plainText } from '../ast.js';
import { STDLIB_MODULE } from '../parse/stdlib.js';
import type { Message, Wording } from './catalog.js';
import { typeName } from './catalog.js';
import { wordingFor } from './fallback.js';
import { checkPath } from './operand.js';
import { passArguments, passUnchecked } from './pass-arguments.js';
import type { Scope } from './scope.js';
import type { Term } from './terms.js';

/** A message of so few characters that has no other wording is written where it is used. */
const LONGEST_INLINED = 16;

export function writtenText(text: string, { hasSpans, passedIds }: Scope, from?: Wording): Term[] {
  if (/^[\w.-]+$/.test(text)) passedIds.texts.add(text);
  return [{ kind: 'text', text: hasSpans ? dropSpanMarks(text) : text, from }];
}

export function checkReference(reference: Reference, scope: Scope): Term[] {
  if (reference.isDynamic) return [checkDynamic(reference, scope)];
  const target = scope.resolve(reference, scope.wording);
  const { key, language, id } = scope.wording.file.locale;
  if (target?.id === `${STDLIB_MODULE}.ordinal` && language !== 'en' && !wordingFor(target, key)) {
    const message = `No file translates ${target.id} into ${id}, so it gives English endings such as "2nd".`;
    scope.reporter.warning('english-ordinal', reference.place, message);
  }
  return target ? call(target, reference.place, scope, reference) : [];
}

/** A message of stdlib, such as `bool.true`. */
export function standardText(name: string, place: Place, scope: Scope): Term[] {
  return call(scope.catalog.shared.get(`${STDLIB_MODULE}.${name}`) as Message, place, scope);
}

function call(target: Message, place: Place, scope: Scope, reference?: Reference): Term[] {
  scope.called.push({ target, place, reference });
  const passed = passArguments(reference?.attributes ?? [], target, place, scope);
  const isFixed = target.wordings.length === 1 && target.parameters.size === 0;
  const { text: parts } = target.original.entry;
  const text = isFixed && parts.length <= LONGEST_INLINED ? plainText(parts) : undefined;
  return text !== undefined && text.length <= LONGEST_INLINED
    ? writtenText(text, scope, target.original)
    : [{ kind: 'call', target, passed }];
}

function checkDynamic(reference: Reference, scope: Scope): Term {
  const { name, attributes, place } = reference;
  scope.passedIds.isRead = true;
  const id = checkPath(name, reference, scope);
  if (id.type.kind !== 'string' && id.type.kind !== 'unknown') {
    scope.reporter.error(
      'wrong-type',
      place,
      `The id of a message is a string, but ${name} has the type ${typeName(id.type)}.`,
    );
  }
  return { kind: 'dynamic', id, passed: passUnchecked(attributes, place, scope) };
}
