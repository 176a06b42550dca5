import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, evaluate } from '../../compiler/index.js';
import { makeDeck } from '../../runtime/helpers/decks.js';
import { combine, distinct, seeded, unique } from '../../runtime/index.js';
import { draws, warningsOf } from '../support/grammar.js';
import { project } from '../support/project.js';
import { runs } from '../support/runs.js';
import { catalogue, grammar } from './catalogue.js';

const first = (memory) => ({ memory, random: () => 0 });
const saved = (memory) => JSON.parse(JSON.stringify(memory));
const rolls = fc.array(
  fc.oneof(
    fc.double({ min: 0, max: 1, maxExcluded: true, noNaN: true }),
    fc.nat(63).map((n) => n / 64),
    fc.constant(1 - 2 ** -53),
  ),
  { minLength: 80, maxLength: 100 },
);
const weightsOf = (weight) =>
  fc.array(weight, { minLength: 1, maxLength: 70, size: 'max' }).filter((all) => all.some(Boolean));

test('no option comes twice in a round, or twice running, with any weights', () => {
  const anyWeight = fc.oneof(fc.nat(3), fc.double({ min: 0, max: 1e300, noNaN: true }));
  fc.assert(
    fc.property(weightsOf(anyWeight), rolls, (weights, numbers) => {
      const [deal, memory] = [makeDeck('$A', 1, weights), {}];
      const dealt = numbers.map((number) => deal(memory, number));
      const cards = [...weights.keys()].filter((card) => weights[card] > 0);
      for (let i = 0; i + cards.length <= dealt.length; i += cards.length) {
        expect(dealt.slice(i, i + cards.length).sort((a, b) => a - b)).toEqual(cards);
      }
      expect(dealt.some((card, i) => card === dealt[i - 1])).toBe(cards.length === 1);
    }),
    runs(200),
  );
});

test('memories that take turns, and are saved, each deal as a scan of the hand does', () => {
  fc.assert(
    fc.property(weightsOf(fc.nat(9)), rolls, fc.nat(), (weights, numbers, seed) => {
      const [deal, random] = [makeDeck('$A', 1, weights), seeded(seed)];
      const players = [0, 1].map(() => ({ memory: {}, hand: [], last: -1 }));
      for (const number of numbers) {
        const player = players[Number(random() < 0.3)];
        if (random() < 0.2) player.memory = saved(player.memory);
        if (player.hand.length === 0) player.hand = [...weights.keys()].filter((card) => weights[card]);
        const open = player.hand.filter((card) => card !== player.last || player.hand.length === 1);
        const roll = number * open.reduce((total, card) => total + weights[card], 0);
        let running = 0;
        player.last = open.find((card) => {
          running += weights[card];
          return running > roll;
        });
        player.hand = player.hand.filter((card) => card !== player.last);
        expect(deal(player.memory, number)).toBe(player.last);
      }
    }),
    runs(150),
  );
});

test('the format of a memory is the same in every release', async () => {
  const { main } = await evaluate([
    {
      filename: '/any/a.phr',
      source:
        '{* @import "x/n.phr" }\n{* @import "y/n.phr" }\nmain = {A}{A}{_d}{X}{Y}{W}\n@deck A = a | "b" 2 | c\n@deck _d = d | e\n@deck @lines W = w.txt',
    },
    { filename: '/any/x/n.phr', source: 'X = {_d}\n@deck _d = d | e' },
    { filename: '/any/y/n.phr', source: 'Y = {_d}\n@deck _d = d | e' },
    { filename: '/any/w.txt', source: 'd\r\n e\r\n' },
  ]);
  const memory = {};
  expect(main({}, { memory, ...draws(0.9, 0, 0, 0, 0.5, 0) })).toBe('cadded');
  expect(JSON.stringify(memory)).toBe(
    '{"$A":[1583922401,2,0],"$_d":[2782839440,0],"$n.phr/_d":[2782839440,0],"$n.phr/2/_d":[2782839440,1],"$W":[2782839440,0]}',
  );
  expect(main({}, first(structuredClone(memory)))).toBe('baeede');
});

test('an edited deck starts afresh, and the others go on', async () => {
  const memory = {};
  (await evaluate('main = {A}{B}\n@deck A = a | b | c\n@deck B = x | y | z')).main({}, first(memory));
  const { main } = await evaluate('@deck B =\n  x  |\n  y|z\nmain = {A}-{B}\n@deck A = a | B | c');
  expect(main({}, first(saved(memory)))).toBe('a-y');
});

test('a damaged entry starts afresh, and the others go on', async () => {
  const { main } = await evaluate('main = {A}{B}\n@deck A = a | b | "never" 0 | c\n@deck B = x | y');
  const memory = {};
  main({}, first(memory));
  const [stamp] = memory.$A;
  const cards = [[0, 0], [2], [4], [-1], [-3], [0.5], ['0'], [null], [[0]], [{ valueOf: 1, toString: 1 }]];
  for (const $A of [
    null,
    7,
    'abc',
    {},
    [],
    [stamp + 1, 0],
    { 0: stamp, length: 1 },
    ...cards.map((each) => [stamp, ...each]),
  ]) {
    const damaged = saved({ ...memory, $A });
    expect([main({}, first(damaged)), damaged.$A]).toEqual(['ay', [stamp, 0]]);
  }
});

test('rules may have the names of Object.prototype', async () => {
  const { main } = await evaluate(
    'main = {__proto__}{constructor}{toString}{toString}\n@deck __proto__ = a | b\n@deck constructor = c | d\n@once toString = e | f',
  );
  const memory = {};
  expect([main({}, first(memory)), main({}, first(saved(memory)))]).toEqual(['acee', 'bdee']);
  expect(Object.keys(memory)).toEqual(['$__proto__', '$constructor']);
});

test('a call that throws leaves the memory usable', async () => {
  const { main } = await evaluate('main = {A}{A}\n@deck A = a | b | c');
  const memory = {};
  expect(() => main({}, { memory, ...draws(0) })).toThrow('Drew more');
  expect(main({}, first(saved(memory)))).toBe('bc');
});

test('exports share a memory, also through combine, unique and distinct', async () => {
  const { A, B } = await evaluate('@deck A = a | b | c | d | e\nB = {A}');
  const options = first({});
  const texts = [
    B({}, options),
    combine([A])({}, options),
    unique(A, 2, {}, options),
    distinct(B, {}, options).next().value,
  ];
  expect(texts.flat().join('')).toBe('abcde');
});

test('a deck with nothing to choose still gives its text', async () => {
  const source = 'main = {A}{A}{B}\n@deck A = {= a | b}\n@deck B = "x" 0 | "y" 0';
  expect((await evaluate(source)).main({}, draws(0, 0, 0, 0, 0))).toBe('aay');
  expect(await warningsOf(source)).toEqual([
    expect.stringMatching(/^2:7 deck-of-one/),
    expect.stringMatching(/zero-weight/),
  ]);
});

test('TypeScript takes a memory just where there is a deck', async () => {
  const typed = async (source) => (await compile(source, { format: 'ts' })).code;
  const app = project({
    'deck.ts': await typed('@modifiers\nmain = {A.s} {WHO.a}\n@once @deck A = a | b{WHO} | c'),
    'plain.ts': await typed('main = a | b'),
    'main.ts': `import { combine, distinct } from 'phrasemill/runtime';
      import deck from './deck.js';
      import plain from './plain.js';
      export const texts: string[] = [...distinct(combine([deck, plain]), { WHO: 1 }, { memory: {} }), deck({}, { memory: {} })];
      // @ts-expect-error
      plain({}, { memory: {} });`,
  });
  expect(app.tsc('main.ts')).toBe('');
});

test.each([
  ['a.phr', 'main = {X}{Y}\nY = {X}{X}\n@deck X = a | "b" 5 | c | d'],
  ['a.tracery', '{ "origin": "[k:#X#]#X##k##X#", "X": { "deck": ["a", "b", "c", "d"] } }'],
])('with a memory, a text of %s repeats no card while there is another', async (filename, source) => {
  const { default: generate } = await evaluate({ filename, source });
  const options = { memory: {}, random: seeded(1) };
  for (let i = 0; i < 200; i++) expect(new Set(generate({}, options)).size).toBe(3);
});

test('a second number is drawn only for a card that came in this text', async () => {
  const { main, X } = await evaluate('main = {X}{X}{X}\n@deck X = a | b | c | d');
  const memory = {};
  X({}, first(memory));
  X({}, first(memory));
  expect(main({}, { memory: saved(memory), ...draws(0, 0, 0) })).toBe('cda');
  expect(main({}, { memory: saved(memory), ...draws(0, 0, 0.9, 0.9) })).toBe('cdb');
  expect((await compile('main = {X} | {X}!\n@deck X = a | b')).code).not.toContain('avoidRepeats');
});

test.each([undefined, 'de'])("a pool keeps its members' decks apart, in the locale %s", async (locale) => {
  const load = async (cards) => {
    const rule = `@deck main = ${[...cards].join(' | ')}`;
    return (await evaluate([grammar(rule), catalogue('de', [rule, rule])])).main;
  };
  const [one, other] = [await load('abcd'), await load('wxyz')];
  const pool = combine([one, combine([other])]);
  // What a call outside a pool leaves is what release 0.2 saved.
  let memory = {};
  one({}, { ...first(memory), locale });
  const texts = [0.9, 0, 0.9, 0, 0.9, 0].map((member) => {
    memory = saved(memory);
    return pool({}, { memory, locale, ...draws(member, 0) });
  });
  expect(texts.join('')).toBe('wbxcyd');
  expect(Object.keys(memory['@de'] ?? memory)).toHaveLength(2);
});

test.each([undefined, 'de'])('frozen entries are copied, in the locale %s', async (locale) => {
  const rule = '@deck main = a | b | c';
  const { main } = await evaluate([grammar(rule), catalogue('de', [rule, rule])]);
  const freeze = (value) => {
    if (typeof value === 'object') Object.values(Object.freeze(value)).forEach(freeze);
  };
  let memory = {};
  const texts = [1, 2, 3, 4].map(() => {
    freeze(memory);
    memory = { ...memory };
    return main({}, { ...first(memory), locale });
  });
  expect(texts.join('')).toBe('abca');
});

test("a deck's stamp does not depend on other catalogues, and the one of release 0.2 still opens", async () => {
  const rule = '@deck main = a | b | c';
  const german = catalogue('de', [rule, '@deck main = x | y | z']);
  const french = catalogue('fr', [rule, '@deck main = "x" | "y" | "z"']);
  const [alone, both] = [{}, {}];
  (await evaluate([grammar(rule), french])).main({}, { ...first(alone), locale: 'fr' });
  const { main } = await evaluate([grammar(rule), german, french]);
  for (const locale of ['fr', 'de']) main({}, { ...first(both), locale });
  expect(both['@fr']).toEqual(alone['@fr']);
  expect(main({}, { ...first({ '@fr': both['@de'] }), locale: 'fr' })).toBe('y');
});
