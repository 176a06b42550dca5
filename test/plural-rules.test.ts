import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { pluralFormFunction } from '../compiler/emit/plural-form.js';
import { printModule } from '../compiler/emit/print-module.js';
import { pluralFormOf, pluralFormsOf } from '../compiler/model/plural-rules.js';
import { project } from './support/project.js';

const CLDR = createRequire(import.meta.url)('cldr-core/supplemental/plurals.json').supplemental[
  'plurals-type-cardinal'
];
const IDS = Object.keys(CLDR).filter((id) => id !== 'und');
const exported = IDS.map((id) => ({
  name: id.replace('-', '_'),
  declaration: pluralFormFunction(id.toLowerCase()),
}));
const emitted = new Function(printModule(exported, { filename: 'a', format: 'body' }))();
const formsFrom = (id, ...values) => [
  pluralFormOf(id.toLowerCase(), ...values),
  emitted[id.replace('-', '_')](...values),
];

/** Each of a rule's samples as a value and its decimal places. Compact ones, such as 1c6, are never shown. */
function samplesOf(rule) {
  return (rule.replace(/^[^@]*/, '').match(/[\d.~c]+(?=,| |$)/g) ?? [])
    .filter((sample) => /^[\d.~]+$/.test(sample))
    .flatMap((sample) => {
      const [low, high = low] = sample.split('~');
      const places = low.split('.')[1]?.length ?? 0;
      const [from, to] = [low, high].map((each) => Number(each.replace('.', '')));
      return Array.from({ length: to - from + 1 }, (_, i) => [Number(`${from + i}e-${places}`), places]);
    });
}

test("every language gives CLDR's own samples their forms, in the compiler and in emitted code", () => {
  const wrong = [];
  let count = 0;
  for (const id of IDS) {
    const forms = Object.entries(CLDR[id]).map(([key, rule]) => [key.replace('pluralRule-count-', ''), rule]);
    expect(pluralFormsOf(id.toLowerCase())).toEqual(forms.map(([form]) => form));
    for (const [form, rule] of forms) {
      for (const [value, places] of samplesOf(rule)) {
        count++;
        const got = [...formsFrom(id, value, places), ...formsFrom(id, -value, places)];
        if (got.some((each) => each !== form)) wrong.push({ id, value, places, form, got });
      }
    }
  }
  expect(count).toBeGreaterThan(10_000);
  expect(wrong).toEqual([]);
});

test('emitted code agrees with the compiler on odd numbers, and what is not finite is other', () => {
  for (const id of IDS) {
    for (const value of [1e-7, 2.1e-9, 0.1 + 0.2, 2 ** 60, 1e21, 1e23, Number.MAX_VALUE, Number.MIN_VALUE]) {
      const [compiled, run] = formsFrom(id, value);
      expect(run, `${id} ${value}`).toBe(compiled);
    }
    expect(
      [NaN, Infinity, -Infinity].flatMap((value) => formsFrom(id, value)),
      id,
    ).toEqual(Array(6).fill('other'));
  }
});

test.each([
  ['hr', 1e-7, 'one'],
  ['hr', 0.30000000000000004, 'few'],
  ['fr', 1e23, 'many'],
  // It prints as 18014398509481990, though its remainder by 10 is 2.
  ['pl', 2 ** 54 + 8, 'many'],
  ['pt-br', 0, 'one'],
  ['pt-pt', 0, 'other'],
  ['iw', 2, 'two'],
  ['sr-latn-rs', 3, 'few'],
  ['enws', 1, 'one'],
  ['zz', 2, 'other'],
])('in %s, %d is %s', (tag, value, form) => expect(pluralFormOf(tag, value)).toBe(form));

test('locales with the same rules share a function, and each is strict TypeScript', () => {
  expect(pluralFormFunction('ru')).toBe(pluralFormFunction('uk-ua'));
  const app = project({ 'a.ts': printModule(exported, { filename: 'a', format: 'ts' }) });
  expect(app.tsc('a.ts')).toBe('');
});
