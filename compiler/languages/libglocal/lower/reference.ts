import { type Declaration, helper, join, js, ts } from '../../../emit/code.js';
import type { Place } from '../../../source/source-file.js';
import { wordingFor } from '../catalog/fallback.js';
import { type Message, typeName } from '../catalog/model.js';
import { plainText, type Reference } from '../read/ast.js';
import { STDLIB_MODULE } from '../read/stdlib.js';
import { writtenText } from './literal.js';
import { lowerPath, objectLiteral } from './operand.js';
import { passArguments, passUnchecked } from './pass-arguments.js';
import { OPTIONS, type Scope } from './scope.js';
import { NO_TEXT, type Text } from './text.js';

const LONGEST_INLINED = 16;

/** `#{.greet who=name}` becomes `greet({ who: $name }, options)`. */
export function lowerReference(reference: Reference, scope: Scope): Text {
  if (reference.isDynamic) return lowerDynamic(reference, scope);
  const target = scope.lowering.resolve(reference, scope.wording);
  const { key, language, id } = scope.wording.file.locale;
  if (target?.id === `${STDLIB_MODULE}.ordinal` && language !== 'en' && !wordingFor(target, key)) {
    const message = `No file translates ${target.id} into ${id}, so it gives English endings such as "2nd".`;
    scope.lowering.reporter.warning('english-ordinal', reference.place, message);
  }
  return target ? call(target, reference.place, scope, reference) : NO_TEXT;
}

/** A message of stdlib, such as `bool.true`. */
export function standardText(name: string, place: Place, scope: Scope): Text {
  return call(scope.lowering.catalog.shared.get(`${STDLIB_MODULE}.${name}`) as Message, place, scope);
}

function call(target: Message, place: Place, scope: Scope, reference?: Reference): Text {
  scope.calls.push({ target, place, reference });
  const passed = passArguments(reference?.attributes ?? [], target, place, scope);
  const isFixed = target.wordings.length === 1 && target.parameters.size === 0;
  const { text: parts } = target.original.entry;
  const text = isFixed && parts.length <= LONGEST_INLINED ? plainText(parts) : undefined;
  if (text !== undefined && text.length <= LONGEST_INLINED) return writtenText(text, scope);

  // The types have been checked here, and a string may go to an enum, which the message checks.
  const args = passed.length > 0 ? js`${objectLiteral(passed)}${ts` as never`}` : js`undefined`;
  return { code: js`${scope.lowering.functions.get(target) as Declaration}(${args}, ${OPTIONS})` };
}

function lowerDynamic({ name, attributes, place }: Reference, scope: Scope): Text {
  const { dynamic, reporter, spans } = scope.lowering;
  const { code, type } = lowerPath(name, place, scope);
  if (type.kind !== 'string' && type.kind !== 'unknown') {
    reporter.error(
      'wrong-type',
      place,
      `The id of a message is a string, but ${name} has the type ${typeName(type)}.`,
    );
  }
  const passed = passUnchecked(attributes, place, scope);
  const { site, tables } = dynamic.add(
    scope.message,
    scope.wording.file,
    passed.map(([key]) => key),
  );
  const id = spans ? js`${helper('dropSpanMarks')}(${code})` : code;
  return {
    code: js`${helper('followReference')}(${site}, [${join(tables)}], ${id}, ${objectLiteral(passed)}, ${OPTIONS})`,
  };
}
