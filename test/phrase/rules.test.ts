import { describe, expect, test } from 'vitest';
import { compile, evaluate, inspect } from '../../compiler/index.js';
import { draws, errorsOf, warningsOf } from '../support/grammar.js';

const chancesOf = async (source) =>
  (await inspect(source)).rules.find(({ name }) => name === 'main').options.map(({ chance }) => chance);

describe('weights', () => {
  test.each([
    ['main = a | {B}\nB = b | c | d', [0.25, 0.75], 4, 4],
    ['main := a | {B}\nB = b | c | d', [0.5, 0.5], 4, 4],
    ['main = a | {B}{B}\nB 2 = b | c | d', [0.2, 0.8], 5, 10],
    ['main = a | "{B}" 1\nB = b | c | d', [0.5, 0.5], 2, 4],
    ['main 7 = "a" .5 | {= "b" 1.5}', [0.25, 0.75], 7, 2],
    ['main = "a" 0 | b', [0, 1], 1, 2],
  ])('%j', async (source, chances, weight, combinations) => {
    expect(await chancesOf(source)).toEqual(chances);
    expect({ ...(await evaluate(source)).default }).toEqual({ weight, combinations });
  });

  test.each(['x | y', '"x" 0.25 | "y" 0.25'])(
    'stay in proportion past the range of a double: %s',
    async (base) => {
      const doublings = Array.from({ length: 12 }, (_, i) => `s${i + 1} = {s${i}}{s${i}}`).join('\n');
      expect(await chancesOf(`main = {s12} | {s12}{= a | b | c}\ns0 = ${base}\n${doublings}`)).toEqual([
        0.25, 0.75,
      ]);
    },
  );

  test('where all weigh 0, one number is drawn and the last is taken', async () => {
    const source = 'main = {= "a" 0 | "b" 0}{= x | y}';
    expect((await evaluate(source)).default({}, draws(0, 0.9))).toBe('by');
    expect(await warningsOf(source)).toEqual([expect.stringContaining('1:8 zero-weight')]);
  });
});

describe('context', () => {
  test('fills what no rule defines, and falls back to the name', async () => {
    const { default: generate } = await evaluate('main = {A}{B}{C}{D}{E}\nC = rule');
    expect(generate({ A: 1, B: 0, C: 'no', D: '' })).toBe('10ruleE');
    expect(generate()).toBe('ABruleDE');
  });

  test('gives a string even for a lone number', async () => {
    expect((await evaluate('main = {A}')).default({ A: 5 })).toBe('5');
  });

  test('has none of the members of Object.prototype', async () => {
    const { default: generate } = await evaluate('main = {constructor} {valueOf}');
    expect(generate({ valueOf: 'mine' })).toBe('constructor mine');
  });

  test.each([
    ['{GREETNG}', true],
    ['{greeting}', true],
    ['{GERETING}', true],
    ['{GRETNIG}', false],
    ['{ITEM2}', false],
  ])('%s is a near miss: %s', async (slot, warns) => {
    expect(await warningsOf(`main = ${slot}\nGREETING = a\nITEM1 = b`)).toHaveLength(Number(warns));
  });
});

describe('exports', () => {
  test('are the global rules, under any name', async () => {
    const names = [
      'class',
      'Math',
      'Object',
      'random',
      'context',
      'sample_class',
      'findOption',
      '9.a',
      'undefined',
    ];
    const rules = names.map((name) => `${name} = "${name}" 0.3 | "${name}" 0.4 | "${name}" 0.9`);
    const module = await evaluate(`${rules.join('\n')}\ndefault = d\nthen = t\n_own = o\nmain = m`);
    expect(Object.keys(module).sort()).toEqual([...names, '$default', '$then', 'default', 'main'].sort());
    expect(names.map((name) => module[name]())).toEqual(names);
  });

  test('serve as the callback of Array.from', async () => {
    expect(Array.from({ length: 2 }, (await evaluate('main = {A} | {A}')).default)).toEqual(['A', 'A']);
  });

  test('start anywhere', async () => {
    expect((await evaluate('main = a\nother = b', { start: 'other' })).default()).toBe('b');
    expect(await errorsOf('main = a', { start: 'mian' })).toEqual([
      '1:1 unknown-start: There is no global rule mian to start at. Did you mean main?',
    ]);
  });

  test('have no default without main', async () => {
    expect(Object.keys(await evaluate('A = a'))).toEqual(['A']);
    expect(await warningsOf('')).toEqual([expect.stringContaining('no-start')]);
  });
});

describe('cycles', () => {
  test('are errors where the start reaches them', async () => {
    expect(await errorsOf('main = {A}\nA = {B}\nB = x | {= {A}}')).toEqual([
      '3:12 cycle: Recursion is not allowed: A -> B -> A.',
    ]);
  });

  test('otherwise hide the rules that lead into them', async () => {
    const source = 'main = a\nloop = {loop}\nuser = {loop}';
    expect(Object.keys(await evaluate(source))).toEqual(['default', 'main']);
    expect(await warningsOf(source)).toEqual([expect.stringContaining('loop -> loop')]);
  });
});

describe('units', () => {
  const files = (sources) => Object.entries(sources).map(([filename, source]) => ({ filename, source }));

  test('keep their locals, and later ones replace rules', async () => {
    const units = files({
      'a.phr': 'main = {_x}{B}{C}\n_x = a\nC = old',
      'b.phr': 'B = {_x}\n_x = b\nC = new',
    });
    expect((await evaluate(units)).default()).toBe('abnew');
    expect(await warningsOf(units)).toEqual(['3:1 replaced-rule: This C replaces the one at a.phr:3:1.']);
  });

  test('an import comes earlier, and only once', async () => {
    const units = files({
      'app/main.phr': '{* @import "./left.phr" }\nmain = {L}{S}\n{* @import "../lib/shared.phr" }\nL = mine',
      'app/left.phr': '{* @import "../lib/shared.phr" }\nL = left',
      'lib/shared.phr': 'S = shared',
    });
    expect((await evaluate(units)).default()).toBe('mineshared');
    expect((await compile(units)).warnings).toHaveLength(1);
  });

  test('an import cycle and a missing file are errors', async () => {
    const units = files({
      'a.phr': '{* @import "b.phr" }\nmain = a',
      'b.phr': '{* @import "a.phr" }\n{* @import "c.phr" }',
    });
    expect(await errorsOf(units)).toEqual([
      '1:1 import-cycle: These files import each other: a.phr -> b.phr -> a.phr.',
      expect.stringContaining('2:1 unreadable-file: Cannot read c.phr'),
    ]);
  });

  test('an import inside an assignment is only a comment, so it is warned of', async () => {
    expect(await warningsOf('main = a {* @import "b.phr" }')).toEqual([
      expect.stringContaining('1:10 misplaced-import'),
    ]);
  });
});
