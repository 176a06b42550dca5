// What a rule's tests, fields and brackets need of the rules that they name.

import { pluralFormsOf } from '../../../model/plural-rules.js';
import { isModifierName } from '../../../sampler/modifiers.js';
import type { Fix } from '../../../source/fixes.js';
import { nearMissFinder, SHORTEST_IN_CLOSED_SET, suggestion } from '../../../source/near-miss.js';
import type { Place } from '../../../source/source-file.js';
import type { Option, Reference, Test, Value } from '../ast.js';
import { isRemembered, literalOf } from '../ast.js';
import { quoteValueInCell } from '../quote-value.js';
import { areActive, type Meaning, meaningOf } from './meanings.js';
import { fieldsOf, isDecimal, valuesOf } from './outcomes.js';
import type { Brackets, Definition, Names } from './scopes.js';
import { isLocal, lookUp } from './scopes.js';

export interface Fault {
  code: string;
  place: Place;
  message: string;
  fix?: Fix | undefined;
  /** Where it comes of what another rule lacks: that thing, the rule if there is one, and an option that would supply it. */
  need?: { what: string; of: Definition | undefined; isMetBy?(option: Option): boolean };
  /** Such a one is no error. It matters only to whether a translation fits. */
  isSoft?: boolean;
}

const ALL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'];
const WORDS_SHOWN = 12;

/** A value of a test on a number: a form, or the ends of a range. */
export function readNumberValue({ text, isQuoted }: Value): string | [low: number, high: number] | undefined {
  if (!isQuoted && ALL_FORMS.includes(text)) return text;
  const [low, high = low, more] = text.split('..');
  return more === undefined && isDecimal(low) && isDecimal(high) && Number(low) <= Number(high)
    ? [Number(low), Number(high)]
    : undefined;
}

export function listed(words: Iterable<string>, most = WORDS_SHOWN): string {
  const all = [...words];
  return all.slice(0, most).join(', ') + (all.length > most ? ` and ${all.length - most} more` : '');
}

/** `keys` are those of the context that the source reads, which are no fields whatever their dots. */
export function findFaults(from: Definition, names: Names, keys?: ReadonlySet<string>): Fault[] {
  const { scope, references, tests, brackets } = from;
  const faults: Fault[] = [];
  const add = (fault: Fault): undefined => void faults.push(fault);
  const fieldNeed = (name: string, field: string, of: Definition): Fault['need'] => ({
    what: `the field ${field} of ${name}`,
    of,
    isMetBy: ({ fields }) => fields?.some((each) => each.name === field) ?? false,
  });

  /** Tells whether the field is there. */
  function checkField({ name, target, field }: Meaning, place: Place): boolean {
    const fields = target && field !== undefined && fieldsOf(target, names);
    if (!fields || fields.has(field)) return true;
    const fix = suggestion(field, nearMissFinder(fields, SHORTEST_IN_CLOSED_SET)(field));
    const hint = isModifierName(field)
      ? ` For the modifier .${field}, put @modifiers on a line of its own.`
      : fix
        ? ''
        : ` It has ${listed(fields)}.`;
    add({
      code: 'unknown-field',
      place,
      message: `${name} has no field ${field}.${hint}`,
      fix,
      need: fieldNeed(name, field, target),
    });
    return false;
  }

  /** `A.f`, where `A` is a rule with no fields at all. */
  function fieldless(name: string): Fault['need'] {
    const dot = name.lastIndexOf('.');
    const owner = dot > 0 ? lookUp(name.slice(0, dot), scope, names).target : undefined;
    return owner && fieldNeed(owner.name, name.slice(dot + 1), owner);
  }

  function checkPick(reference: Reference, earlier?: Test): (Meaning & { target: Definition }) | undefined {
    const { name, place } = reference;
    const meaning = meaningOf(reference, scope, names);
    const { target, table } = meaning;
    if (!target) {
      const need = fieldless(name);
      if (need)
        return add({ code: 'unknown-field', place, message: `${need.of?.name} has no fields.`, need });
      const fix = suggestion(name, table.nearMiss(name));
      const advice =
        earlier?.kind === 'is'
          ? ` For several values, write ${earlier.subject.name} is ${earlier.values.map(({ text }) => text).join(', ')}, ${name}.`
          : ` ${isLocal(name) ? `Write @once ${name}` : `If the program sets it, write @context ${name}`} = … with its values.`;
      return add({
        code: 'bad-condition',
        place,
        message: `No rule is called ${name}.${fix ? '' : advice}`,
        fix,
        need: { what: `the rule ${name}`, of: undefined },
      });
    }
    if (!target.assignment.production || !checkField(meaning, place)) return undefined;
    if (isRemembered(target.assignment)) return { ...meaning, target };
    const message = `${target.name} gives another text at each use, so nothing can depend on it. Mark it @once${isLocal(name) ? '' : ', or @context if the program sets it'}.`;
    return add({
      code: 'bad-condition',
      place,
      message,
      need: { what: `${target.name} to be marked @once`, of: target },
    });
  }

  function checkTest(test: Test, earlier: Test | undefined): void {
    const { name, place } = test.subject;
    const pick = checkPick(test.subject, test.kind === 'flag' ? earlier : undefined);
    if (!pick) return;
    const { target, field } = pick;
    const { words, isNumber } = valuesOf(target, field, names);
    if (test.kind === 'compare') {
      const message = `${name} is no number, so ${test.operator} cannot test it. Its rule needs the mark @number, or only numbers as values.`;
      if (!isNumber)
        add({ code: 'bad-condition', place, message, need: { what: `${name} to be a number`, of: target } });
      return;
    }
    for (const value of test.kind === 'is' ? test.values : [{ text: 'true', isQuoted: false, place }]) {
      const { text } = value;
      const isMetBy = (option: Option): boolean =>
        (field === undefined
          ? literalOf(option)
          : option.fields?.find((each) => each.name === field)?.value) === text;
      const fault = {
        code: 'bad-condition',
        place: value.place,
        need: { what: `${name} to have the value ${text}`, of: target, isMetBy },
      };
      const read = isNumber ? readNumberValue(value) : undefined;
      const forms = typeof read === 'string' && pluralFormsOf(scope.locale);
      if (forms && !forms.includes(text)) {
        const digit = ['zero', 'one', 'two'].indexOf(text);
        add({
          code: fault.code,
          place: fault.place,
          message: `Numbers have no form ${text} in ${scope.locale}, only ${forms.join(', ')}.${digit < 0 ? '' : ` For the number, write ${name} is ${digit}.`}`,
          fix: digit < 0 ? undefined : { wrote: text, text: String(digit) },
        });
      } else if (isNumber && !read)
        add({
          ...fault,
          message: `${name} is a number. Test it as in ${name} > 0, ${name} is 3, ${name} is 2..4 or ${name} is one.`,
        });
      else if (!isNumber && words && !words.has(text)) {
        const near = test.kind === 'is' ? nearMissFinder(words, SHORTEST_IN_CLOSED_SET)(text) : undefined;
        const fix = suggestion(text, near && !value.isQuoted ? quoteValueInCell(near) : near);
        add({
          ...fault,
          message: `${name} is never ${text}.${fix ? '' : ` It is one of ${listed(words)}.`}`,
          fix,
        });
      }
    }
  }

  function checkBrackets(each: Brackets): void {
    const { inflected, selectors, modifiers, place } = each;
    const { target, field } = meaningOf(inflected, scope, names);
    if (!areActive(each, scope, names)) {
      const lacking = selectors
        .map(({ name }) => (meaningOf({ name }, scope, names).target ? undefined : fieldless(name)))
        .find(Boolean);
      const areRules =
        target &&
        selectors.length > 0 &&
        selectors.every((selector) => meaningOf(selector, scope, names).target || fieldless(selector.name));
      const message = `This is plain text, since ${inflected.name} has no fields, and what is in the brackets is no field, number or @context rule.`;
      if (areRules)
        add({
          code: 'suspicious-text',
          place,
          message,
          isSoft: true,
          need: lacking ?? { what: `fields on ${inflected.name}`, of: target },
        });
      return;
    }
    const fault = { code: 'bad-brackets', place };
    const unknown = modifiers?.find((name) => !scope.hasModifiers || !isModifierName(name));
    const picks = modifiers ? selectors.map((selector) => checkPick(selector)) : [];
    const [, last] = picks;
    if (!modifiers || field !== undefined)
      add({
        ...fault,
        message:
          'Brackets are written {A[B]} or {A[B, N]}: a rule, then a remembered rule or a field of one, and then perhaps a number.',
      });
    else if (!target)
      add({
        ...fault,
        message: `No rule is called ${inflected.name}, and only a rule has forms.`,
        fix: suggestion(inflected.name, lookUp(inflected.name, scope, names).table.nearMiss(inflected.name)),
        need: { what: `the rule ${inflected.name}`, of: undefined },
      });
    else if (unknown)
      add({
        ...fault,
        message: isModifierName(unknown)
          ? `For the modifier .${unknown}, put @modifiers on a line of its own.`
          : `Only modifiers may follow brackets, and ${unknown} is none.`,
      });
    else if (last && !valuesOf(last.target, last.field, names).isNumber) {
      const { name } = selectors[1] as Reference;
      add({
        ...fault,
        message: `The second name in brackets is a number, and ${name} is none.`,
        need: { what: `${name} to be a number`, of: last.target },
      });
    }
  }

  for (const reference of references) {
    if (reference.isBare || !reference.name.includes('.')) continue;
    const meaning = meaningOf(reference, scope, names);
    const need = !meaning.target && keys?.has(meaning.name) === false && fieldless(meaning.name);
    if (need) add({ code: '', place: reference.place, message: '', need, isSoft: true });
    else checkField(meaning, reference.place);
  }
  for (const [i, test] of tests.entries()) checkTest(test, tests[i - 1]);
  brackets.forEach(checkBrackets);
  return faults;
}
