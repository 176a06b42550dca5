import type { Condition as Built, Test as BuiltTest } from '../../../sampler/conditions.js';
import type { Call, Subject } from '../../../sampler/tree.js';
import type { Condition, Reference, Test } from '../ast.js';
import { meaningOf } from './meanings.js';
import { readNumberValue } from './needs.js';
import { outcomesOf, valuesOf } from './outcomes.js';
import type { Definition, Names, UnitScope } from './scopes.js';

/** What building a rule needs, once its names are known to be sound. */
export interface Setting {
  scope: UnitScope;
  names: Names;
  callOf(target: Definition, reference: Reference): Call;
}

export function subjectOf(reference: Reference, { scope, names, callOf }: Setting): Subject {
  const { target, field } = meaningOf(reference, scope, names) as { target: Definition; field?: string };
  const { isNumber } = valuesOf(target, field, names);
  const outcomes = outcomesOf(target, names).filter(({ isNever }) => !isNever);
  // One text that is made as it runs makes any text possible.
  const isAnyText =
    outcomes.some(({ word, numbers }) => word === undefined && !numbers) ||
    (outcomes.some(({ numbers }) => numbers) && !valuesOf(target, undefined, names).isNumber);
  const call = callOf(target, reference);
  return {
    name: reference.name,
    call,
    field,
    isNumber,
    outcomes: isAnyText ? outcomes.map(({ fields, place }) => ({ fields, place })) : outcomes,
  };
}

/** Builds the conditions of one choice. `subjects` then holds what they test, each once and in written order. */
export function conditionBuilder(setting: Setting): {
  subjects: Subject[];
  build(condition: Condition): Built;
} {
  const subjects: Subject[] = [];
  const indexes = new Map<string, number>();

  function buildTest(test: Test): Built {
    const { name } = test.subject;
    if (!indexes.has(name)) indexes.set(name, subjects.push(subjectOf(test.subject, setting)) - 1);
    const subject = indexes.get(name) as number;
    const compare = (operator: (BuiltTest & { kind: 'compare' })['operator'], value: number): Built => ({
      kind: 'compare',
      subject,
      operator,
      value,
    });
    if (test.kind === 'compare') return compare(test.operator, test.value);
    if (test.kind === 'flag') return { kind: 'is', subject, words: ['true'] };
    if (!subjects[subject]?.isNumber)
      return { kind: 'is', subject, words: test.values.map(({ text }) => text) };
    const parts = test.values.map((value): Built => {
      const read = readNumberValue(value) as string | [number, number];
      if (typeof read === 'string')
        return { kind: 'form', subject, form: read, locale: setting.scope.locale };
      return read[0] === read[1]
        ? compare('===', read[0])
        : { kind: 'and', parts: [compare('>=', read[0]), compare('<=', read[1])] };
    });
    return parts.length > 1 ? { kind: 'or', parts } : (parts[0] as Built);
  }

  function build(condition: Condition): Built {
    if (condition.kind === 'not') return { kind: 'not', of: build(condition.of) };
    return 'parts' in condition
      ? { kind: condition.kind, parts: condition.parts.map(build) }
      : buildTest(condition);
  }
  return { subjects, build };
}
