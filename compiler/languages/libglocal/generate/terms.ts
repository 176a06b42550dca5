// Texts and values, which hold each other.

import type { Code, Declaration, Local } from '../../../emit/code.js';
import { helper, join, js, local, NOTHING, ts } from '../../../emit/code.js';
import { literal, member, objectLiteral } from '../../../emit/literals.js';
import { LIMITS } from '../../../limits.js';
import type { ListTerm, NotFinite, NumberTerm, Operand, Passed, Term } from '../analyse/terms.js';
import { describeDigitCount, MOST_DIGITS } from '../analyse/terms.js';
import { intlTag } from '../parse/locales.js';
import type { Branch, Text } from './chains.js';
import { choose, concatenate, constantText, stringOf } from './chains.js';
import { checked } from './constraints.js';
import { conditions } from './math-rules.js';
import type { Scope } from './scope.js';
import { OPTIONS, observedWording, variable } from './scope.js';

const LANGUAGES_WITH_CASE_RULES = ['az', 'el', 'lt', 'nl', 'tr'];
const NOT_FINITE_TESTS: Record<NotFinite, (number: Code) => Code> = {
  pinf: (number) => js`${number} >= Infinity`,
  ninf: (number) => js`${number} <= -Infinity`,
  nan: (number) => js`Number.isNaN(${number})`,
};

/** `Hello, ${name}!` becomes `'Hello, ' + $name + '!'`. */
export function emitText(terms: readonly Term[], scope: Scope): Text {
  return concatenate(terms.map((term) => emitTerm(term, scope)));
}

function emitTerm(term: Term, scope: Scope): Text {
  switch (term.kind) {
    case 'text':
      return term.from && scope.isObserved
        ? { code: observedWording(term.from, literal(term.text), scope) }
        : constantText(term.text);
    case 'span':
      return {
        code: js`${helper('markSpan')}(${literal(term.name)}, ${stringOf(emitText(term.terms, scope))})`,
      };
    case 'string': {
      const value = emitOperand(term.value, scope);
      if (!term.mode) return { code: value };
      const { language } = scope.file.locale;
      const tag = LANGUAGES_WITH_CASE_RULES.includes(language) ? js`, ${literal(language)}` : NOTHING;
      return { code: js`${helper('changeCase')}(${value}, ${emitOperand(term.mode, scope)}${tag})` };
    }
    case 'bool':
      return choose([[emitOperand(term.value, scope), emitText(term.yes, scope)]], emitText(term.no, scope));
    case 'number':
      return emitNumber(term, scope);
    case 'list':
      return emitList(term, scope);
    case 'call': {
      // The types have been checked, and a string may go to an enum, which the message checks.
      const args =
        term.passed.length > 0 ? js`${emitPassed(term.passed, scope)}${ts` as never`}` : js`undefined`;
      return { code: js`${scope.functions.get(term.target) as Declaration}(${args}, ${OPTIONS})` };
    }
    case 'dynamic': {
      const { site, tables } = scope.dynamic.add(
        scope.message,
        scope.file,
        term.passed.map(([name]) => name),
      );
      const id = scope.spans
        ? js`${helper('dropSpanMarks')}(${emitOperand(term.id, scope)})`
        : emitOperand(term.id, scope);
      return {
        code: js`${helper('followReference')}(${site}, [${join(tables)}], ${id}, ${emitPassed(term.passed, scope)}, ${OPTIONS})`,
      };
    }
  }
}

/** `${n @one={a file} @={${1} files}}` becomes `(Math.abs($n) === 1 ? 'a file' : $n + ' files')`. */
function emitNumber({ value, notFinite, forms, rest, standard, isNested }: NumberTerm, scope: Scope): Text {
  const exact = emitOperand(value, scope);
  const format = [...(value.format ?? [])];
  const ifNotFinite = (texts: NumberTerm['notFinite']): Branch[] =>
    texts.map(([key, text]) => [NOT_FINITE_TESTS[key](exact), emitText(text, scope)]);

  function named({ rules, texts }: NonNullable<NumberTerm['forms']>): Branch[] {
    const rounding = rules.isOwn ? [] : format.filter(([key]) => key === 'precision' || key === 'sig');
    const rpad = rules.isOwn ? undefined : value.format?.get('rpad');
    const tested = {
      number:
        rounding.length > 0 ? js`${helper('shownNumber')}(${exact}, ${emitPassed(rounding, scope)})` : exact,
      rpad: rpad && emitOperand(rpad, scope),
      isNarrowed: isNested || value.kind === 'constant',
    };
    return conditions(rules, [...texts.keys()], tested, scope).map(([test, name]) => [
      test,
      emitText(texts.get(name) as Term[], scope),
    ]);
  }

  function digits(): Text {
    if (value.type.kind === 'int' && format.length === 0 && !value.isLocalised)
      return { code: exact, isNumber: true };
    const decimal = js`${helper('formatDecimal')}(${exact}${format.length > 0 ? js`, ${emitPassed(format, scope)}` : NOTHING})`;
    const code = value.isLocalised
      ? js`${helper('localiseDecimal')}(${decimal}, ${literal(intlTag(scope.file.locale))})`
      : decimal;
    return choose(ifNotFinite(standard), { code });
  }

  return choose(
    [...ifNotFinite(notFinite), ...(forms ? named(forms) : [])],
    rest ? emitText(rest, scope) : digits(),
  );
}

function emitList({ value, depth, item: shown, joiner, isCounted }: ListTerm, scope: Scope): Text {
  const [list, item, text] = [emitOperand(value, scope), listLocal('item', depth), emitText(shown, scope)];
  const isItself =
    text.code.kind === 'local' &&
    text.code.name === item.name &&
    !(text.isNumber && typeof joiner === 'string');
  let texts = isItself ? list : js`${list}.map((${item}) => ${stringOf(text)})`;
  if (isCounted) {
    const counting = js`${literal(scope.message.id)}, ${OPTIONS}, ${LIMITS.defaultMaxSteps}`;
    texts = js`${helper('mapItems')}(${list}, ${counting}, (${item}, ${listLocal('index', depth)}, ${OPTIONS}) => ${stringOf(text)})`;
  }
  if (typeof joiner !== 'string') return { code: js`${texts}.join(${stringOf(emitText(joiner, scope))})` };
  return {
    code: js`${helper('joinList')}(${texts}, ${literal(joiner)}, ${literal(intlTag(scope.file.locale))})`,
  };
}

function listLocal(name: 'item' | 'index', depth: number): Local {
  return local(`${name}${depth || ''}`);
}

function emitPassed(passed: Passed, scope: Scope): Code {
  return objectLiteral(passed.map(([name, value]) => [name, emitOperand(value, scope)]));
}

export function emitOperand(operand: Operand, scope: Scope): Code {
  switch (operand.kind) {
    case 'constant':
      return literal(operand.value);
    case 'argument':
      return variable(operand.name);
    case 'item':
    case 'index':
      return listLocal(operand.kind, operand.depth);
    case 'field': {
      let holder = emitOperand(operand.of, scope);
      if (operand.lists === 0) return member(holder, operand.name);
      for (let lists = operand.lists; lists > 1; lists--) holder = js`${holder}.flat()`;
      return js`${holder}.map((each) => ${member(js`each`, operand.name)})`;
    }
    case 'object':
      return emitPassed(operand.fields, scope);
    case 'text':
      return js`${helper('limitValue')}(${stringOf(emitText(operand.terms, scope))}, ${literal(scope.message.id)})`;
    case 'digit-count': {
      const holds = js`(count) => count >= ${operand.least} && count <= ${MOST_DIGITS}`;
      return checked(
        emitOperand(operand.of, scope),
        operand.path,
        describeDigitCount(operand.least),
        holds,
        scope,
      );
    }
  }
}
