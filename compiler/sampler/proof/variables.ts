import { remember } from '../../remember.js';
import type { Outcome, Test } from '../conditions.js';
import { passes } from '../conditions.js';
import type { Rule, Subject } from '../tree.js';
import { givenOf, isLocalPick } from '../tree.js';
import type { Formula, State, Variable } from './formula.js';
import { isIn } from './formula.js';
import { sampleNumbers } from './numbers.js';

/** One value of a pick, which stands for all that its tests cannot tell from it. */
interface Value {
  value: string | number | undefined;
  words: string;
  fields: Outcome['fields'];
}

/** A remembered pick, with one value of each class. */
export interface PickVariable extends Variable {
  rule: Rule;
  values: Value[];
  /** The fields that are tested, with `undefined` for the pick itself. */
  tested: Set<string | undefined>;
}

/** The variables of these tests, and for each test the formula that says that it passes. */
export function formulasOf(tests: [Test, Subject][]): Map<Test, Formula> {
  const byRule = new Map<Rule, [Test, Subject][]>();
  for (const each of tests) remember(byRule, each[1].call.rule, () => []).push(each);
  const formulas = new Map<Test, Formula>();

  for (const [rule, own] of byRule) {
    const values = valuesOf(own);
    const tested = new Set(own.map(([, { field }]) => field));
    const variable: PickVariable = {
      rule,
      values,
      tested,
      count: values.length,
      isLocal: isLocalPick(rule),
    };
    const byWord = new Map<string | undefined, Map<unknown, bigint>>();
    const known = new Map<string, Formula>();

    function setOf(test: Test, field: string | undefined): bigint {
      const read = (each: Value): Value['value'] =>
        field === undefined ? each.value : each.fields.get(field);
      if (test.kind !== 'is')
        return BigInt(
          `0b0${values
            .map((each) => Number(passes(test, read(each))))
            .reverse()
            .join('')}`,
        );
      const sets = remember(byWord, field, () => {
        const all = new Map<unknown, bigint>();
        for (const [i, each] of values.entries())
          all.set(read(each), (all.get(read(each)) ?? 0n) | (1n << BigInt(i)));
        return all;
      });
      return test.words.reduce((set, word) => set | (sets.get(word) ?? 0n), 0n);
    }
    for (const [test, { field }] of own)
      formulas.set(
        test,
        remember(known, JSON.stringify([field, { ...test, subject: 0 }]), () =>
          isIn(variable, setOf(test, field)),
        ),
      );
  }
  return formulas;
}

function valuesOf(tests: [Test, Subject][]): Value[] {
  const own = tests.flatMap(([test, { field }]) => (field === undefined ? test : []));
  const words = new Set(own.flatMap((test) => (test.kind === 'is' ? test.words : [])));
  const bounds = [...new Set(own.flatMap((test) => (test.kind === 'compare' ? test.value : [])))].sort(
    (a, b) => a - b,
  );
  const locales = [...new Set(own.flatMap((test) => (test.kind === 'form' ? test.locale : [])))];
  const fields = [...new Set(tests.flatMap(([, { field }]) => field ?? []))];
  const isByValue = bounds.length + locales.length > 0;
  const distinct = new Map<string, Value>();

  for (const outcome of (tests[0] as [Test, Subject])[1].outcomes) {
    const { word, numbers } = outcome;
    let texts: Omit<Value, 'fields'>[] = [{ value: word, words: word ?? 'some other text' }];
    if (numbers && isByValue) texts = sampleNumbers(numbers, bounds, locales);
    else if (word === undefined) texts.push(...Array.from(words, (each) => ({ value: each, words: each })));
    for (const text of texts) {
      const key = JSON.stringify([
        isByValue || words.has(text.value as string) ? text.value : null,
        fields.map((name) => outcome.fields.get(name)),
      ]);
      if (!distinct.has(key)) distinct.set(key, { ...text, fields: outcome.fields });
    }
  }
  return [...distinct.values()];
}

/** "TIME is night and FAME is below 0", and the context that gives it. `named` are the variables to speak of first. */
export function describeState(
  state: State,
  order: readonly Variable[],
): { words: string; context: Record<string, string> } {
  const phrases: string[] = [];
  const context: [string, string][] = [];
  for (const variable of new Set([...order, ...state.keys()])) {
    const { rule, values, tested } = variable as PickVariable;
    const set = state.get(variable);
    if (set === undefined) continue;
    const { value, words, fields } = values[(set & -set).toString(2).length - 1] as Value;
    for (const field of tested)
      phrases.push(
        field === undefined
          ? `${rule.name} is ${words || '""'}`
          : `${rule.name}.${field} is ${fields.get(field) ?? 'missing'}`,
      );
    if (givenOf(rule)) context.push([rule.name, String(value)]);
  }
  return { words: phrases.join(' and '), context: Object.fromEntries(context) };
}
