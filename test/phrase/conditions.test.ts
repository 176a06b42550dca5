import { describe, expect, test } from 'vitest';
import { compile, enumerate, evaluate, inspect, trace } from '../../compiler/index.js';
import { draws, errorsOf, samples, warningsOf } from '../support/grammar.js';
import { project } from '../support/project.js';

const KEYS = '@context SKY = sun | rain\n@context @number GOLD = 0..9\n';
const SHOP = `${KEYS}main = "Wet?" if SKY is rain | "Buy!" 3 if GOLD >= 5 | "Hm." else`;
const load = async (source) => (await evaluate(source)).default;
const chances = async (source, options) =>
  Object.fromEntries(
    (await enumerate(source, options)).texts.map(({ text, chance }) => [text, Number(chance.toFixed(9))]),
  );

describe('a choice with conditions', () => {
  test('draws one number among the options that hold, and takes else only where no other does', async () => {
    const shop = await load(SHOP);
    expect(shop({ SKY: 'rain', GOLD: 5 }, draws(0.24))).toBe('Wet?');
    expect(shop({ SKY: 'rain', GOLD: 5 }, draws(0.25))).toBe('Buy!');
    expect(shop({ SKY: 'sun', GOLD: 1e9 }, draws(0))).toBe('Buy!');
    expect(shop({ SKY: 'sun', GOLD: 4.5 }, draws(0))).toBe('Hm.');
  });

  test('first draws each key that is not given, in written order', async () => {
    expect((await load(SHOP))({}, draws(0.9, 0.1, 0.99))).toBe('Wet?');
  });

  test.each([
    ['GOLD is 2..4, 9', [2, 3.5, 9], [1.9, 4.1, 8]],
    ['GOLD is not 3', [2, 3.5], [3]],
    ['GOLD is one', [1], [0, 2]],
    ['not GOLD > 2 and GOLD > 0 or GOLD is 7', [1, 2, 7], [0, 3]],
    ['not (GOLD > 2 or\n GOLD <= 0)', [0.1, 2], [0, 3]],
  ])('%s', async (condition, holding, failing) => {
    const main = await load(`${KEYS}main = "y" if ${condition} | "n" else`);
    expect([...holding, ...failing].map((GOLD) => main({ GOLD })).join('')).toBe(
      'y'.repeat(holding.length) + 'n'.repeat(failing.length),
    );
  });

  test('throws no-option with the values that it tested, and bad-context for what is no option', async () => {
    const main = await load(`${KEYS}main = "a" if SKY is sun and GOLD > 1`);
    expect(() => main({ SKY: 'rain', GOLD: 3 })).toThrow(
      expect.objectContaining({ code: 'no-option', message: expect.stringMatching(/SKY.*rain.*GOLD.*3/) }),
    );
    for (const wrong of [{ SKY: 'fog' }, { GOLD: Number.NaN }, { GOLD: 'much' }])
      expect(() => main(wrong)).toThrow(expect.objectContaining({ code: 'bad-context' }));
  });

  test('a long one gives what a plain filter gives, in any order of states', async () => {
    const options = Array.from({ length: 300 }, (_, i) => ({
      sky: i % 3 ? 'sun' : 'rain',
      least: i % 10,
      i,
    }));
    const written = options.map(({ sky, least, i }) => `"${i}" if SKY is ${sky} and GOLD >= ${least}`);
    const main = await load(`${KEYS}main = ${written.join(' | ')}`);
    for (let call = 0; call < 200; call++) {
      const [SKY, GOLD, draw] = [call % 7 > 2 ? 'sun' : 'rain', (call * 0.37) % 11, (call * 0.61) % 1];
      const held = options.filter(({ sky, least }) => sky === SKY && GOLD >= least);
      expect(main({ SKY, GOLD }, draws(draw))).toBe(String(held[Math.floor(draw * held.length)].i));
    }
  });

  test('as a deck, takes back only the cards that hold', async () => {
    const main = await load(
      `${KEYS}@deck main = "a" if SKY is sun | "b" if SKY is sun | "c" if SKY is rain | d`,
    );
    let memory = {};
    const deal = (SKY) => {
      memory = JSON.parse(JSON.stringify(memory));
      return main({ SKY }, { ...draws(0), memory });
    };
    expect(['sun', 'rain', 'rain', 'sun', 'rain', 'sun'].map(deal).join('')).toBe('acdbcd');
  });

  test('as a deck, follows each of several memories, frozen and damaged ones too', async () => {
    const main = await load(`${KEYS}@deck main = "a" if SKY is sun | "b" if SKY is sun | c`);
    const [one, two] = [{}, {}];
    const deal = (memory) => main({ SKY: 'sun' }, { ...draws(0), memory });
    expect([one, one, two].map(deal).join('')).toBe('aba');
    Object.freeze(two.$main);
    expect([two, one, one, one].map(deal).join('')).toBe('bcab');
    one.$main = [one.$main[0], 0, 7];
    expect(deal(one)).toBe('a');
  });

  test.each([1, 20])('with many conditions on %i more keys, keeps every two states apart', async (count) => {
    const keys = Array.from({ length: count }, (_, i) => `K${i}`);
    const towns = Array.from({ length: 40 }, (_, i) => `t${i}`);
    const tests = {
      'GOLD < 2': ({ GOLD }) => GOLD < 2,
      'GOLD <= 2': ({ GOLD }) => GOLD <= 2,
      'GOLD > 5': ({ GOLD }) => GOLD > 5,
      'GOLD is 7': ({ GOLD }) => GOLD === 7,
      'GOLD is one': ({ GOLD }) => Math.abs(GOLD) === 1,
      'SKY is rain': ({ SKY }) => SKY === 'rain',
      ...Object.fromEntries(towns.slice(2).map((town) => [`TOWN is ${town}`, ({ TOWN }) => TOWN === town])),
      ...Object.fromEntries(keys.map((key) => [`${key} is on`, (state) => state[key] === 'on'])),
    };
    const main = await load(`${KEYS}@context TOWN = ${towns.join(' | ')}
      ${keys.map((key) => `@context ${key} = on | off`).join('\n')}
      main = ${Object.keys(tests)
        .map((test) => `"${test}" if ${test} | `)
        .join('')} always`);
    for (const GOLD of [0, 1, 1.5, 2, 3, 5, 6, 7, 8]) {
      for (const [i, TOWN] of ['t0', 't1', 't2', 't39', 't2', 't39'].entries()) {
        const switches = keys.map((key, at) => [key, (at + i) % 3 ? 'on' : 'off']);
        const state = { GOLD, TOWN, SKY: i % 2 ? 'sun' : 'rain', ...Object.fromEntries(switches) };
        const held = [...Object.keys(tests).filter((test) => tests[test](state)), 'always'];
        expect(held.map((_, at) => main(state, draws((at + 0.5) / held.length)))).toEqual(held);
      }
    }
  });
});

describe('@number', () => {
  test.each([
    ['3..5', [0.34], '4'],
    ['7..7', [], '7'],
    ['2d6 * 10 - 1', [0, 0.99], '69'],
    ['-2..2 | "d4" 3', [0.3, 0.5], '3'],
  ])('%s', async (options, numbers, text) => {
    expect((await load(`@number main = ${options}`))({}, draws(...numbers))).toBe(text);
  });

  test('a listing sums dice without following each throw', async () => {
    const { texts, unlisted } = await enumerate('@number main = 30d6');
    expect([texts.length, unlisted, texts[0].text]).toEqual([151, 0, '105']);
  });
});

describe('the proof', () => {
  test.each([
    ['main = "a" if SKY is sun | "b" if GOLD >= 0', /^3:\d+ no-option: .*SKY is rain and GOLD is below 0/],
    ['main = "a" if GOLD <= 1 | "b" if GOLD >= 2', /no-option: .*GOLD is .*1.*2/],
    ['main = "a" if SKY is sun and SKY is rain | b', /^3:8 dead-option/],
    ['main = "{A}" if SKY is sun | b\nA = "x" if SKY is rain | y', /^4:5 dead-option/],
  ])('%s', async (rule, warning) => {
    expect(await warningsOf(KEYS + rule)).toEqual([expect.stringMatching(warning)]);
  });

  test('counts the conditions on the way', async () => {
    expect(await warningsOf(`${KEYS}main = "{A}" if SKY is sun | b\nA = "x" if SKY is sun`)).toEqual([]);
  });
});

test.each([
  ['main = "a" if SKY == sun | b', /^3:\d+ .*\bis\b/],
  ['main = "a" if SKY is snu | b', /^3:22 .*Did you mean sun/],
  ['main = "a" if SKY < 3 | b', /^3:15 .*number/],
  ['main = "a" if X is x | b\nX = x | y', /^3:15 .*@once/],
  ['@number main = 1-6', /1\.\.6/],
])('the slip in %j is named', async (rule, error) => {
  expect(await errorsOf(KEYS + rule)).toEqual([expect.stringMatching(error)]);
});

test.each(['{1-6}', '{2d6}', '{if GOLD > 5}'])('%s in a text stays text, with a warning', async (text) => {
  expect(await warningsOf(`${KEYS}main = ${text}`)).toEqual([expect.stringMatching(/@number|if /)]);
  expect(samples(await load(`${KEYS}main = ${text}`), 1)).toEqual([text.slice(1, -1)]);
});

test.each([
  [
    '@context N = 1..5\nmain = {N}',
    '1:14 suspicious-text: This is plain text. For a number, write @number before N.',
  ],
  [`${KEYS}main = “Wet?” if SKY is rain | Dry.`, 'needs straight quotes: "Wet?" if SKY'],
])('%j gets a warning that says what to write', async (source, warning) => {
  expect(await warningsOf(source)).toContainEqual(expect.stringContaining(warning));
});

test.each([
  ['@context @number N\nmain = a', 'its options: @context @number N = 0..100'],
  ['@context AT = old mill | inn\nmain = "a" if AT is oldmill | b', "old mill'"],
])('%j gets an error that says what to write', async (source, error) => {
  expect(await errorsOf(source)).toEqual([expect.stringContaining(error)]);
});

test('a short key that only rhymes with a rule is no misspelling of it', async () => {
  expect(await warningsOf('main = {NAME} {FAME}\nFAME = great')).toEqual([]);
  expect(await warningsOf('main = {FAMR} {FAME}\nFAME = great')).toEqual([expect.stringContaining('FAME')]);
});

describe('the tools', () => {
  test('a listing ranges over the states that the context leaves open', async () => {
    expect(await chances(SHOP)).toEqual({ 'Wet?': 0.3125, 'Buy!': 0.4375, 'Hm.': 0.25 });
    expect(await chances(SHOP, { context: { SKY: 'sun' } })).toEqual({ 'Buy!': 0.5, 'Hm.': 0.5 });
  });

  test('a trace points at the option that held, and a report has its condition', async () => {
    const traced = await trace(SHOP, { context: { SKY: 'sun', GOLD: 7 } });
    expect(traced).toMatchObject({ text: 'Buy!', line: 3, column: 32 });
    expect(JSON.stringify(await inspect(SHOP))).toContain('"condition":"if GOLD >= 5"');
  });

  test('a trace points at the option that the program names, in each use', async () => {
    const grammar = 'main = "{SKY}" if SKY is sun\n@context SKY = rain |\n  sun';
    const { children } = await trace(grammar, { context: { SKY: 'sun' } });
    expect(children).toMatchObject(Array(2).fill({ rule: 'SKY', line: 3, column: 3 }));
  });

  test('--set gives words and numbers', () => {
    const app = project({ 'a.phr': SHOP });
    expect(app.cli('sample', 'a.phr', '-n', '1', '--set', 'SKY=sun', '--set', 'GOLD=-5').stdout).toBe(
      'Hm.\n',
    );
    expect(app.cli('sample', 'a.phr', '--set', 'SKY=fog').stderr).toMatch(
      /SKY is one of sun, rain, not "fog"/,
    );
  });
});

const usage = (specifier) => `
  import shop, { SKY, SIGN, LOOT } from '${specifier}';
  import { combine, distinct, type Pool, unique } from 'phrasemill/runtime';

  const state = { SKY: SKY(), GOLD: 3 };
  export const sky: 'sun' | 'rain' = SKY();
  export const texts: string[] = [
    shop(state),
    SIGN(),
    SIGN({ OPEN: true }),
    LOOT({}, { memory: {} }),
    ...unique(shop, 1, state),
    ...unique(SIGN, 1),
    ...distinct(shop, state),
    combine([shop, SIGN])({ ...state, OPEN: false }),
    combine([combine([shop]), SIGN])(state),
  ];
  export const pool: Pool<{ OPEN?: boolean }> = combine([SIGN]);
  export const two = <Context>(generator: (context: Context) => string, context?: Context) => unique(generator, 2, context);
  ${[
    'shop()',
    "shop({ SKY: 'sun' })",
    "shop({ SKY: 'fog', GOLD: 1 })",
    "shop({ SKY: 'sun', GOLD: '1' })",
    "SIGN({ OPEN: 'yes' })",
    'unique(shop, 1)',
    "unique(shop, 1, { SKY: 'fog', GOLD: 1 })",
    'distinct(shop)',
    'distinct(shop, { GOLD: 1 })',
    'combine([shop, SIGN])()',
    'combine([shop, SIGN])({ OPEN: true })',
    'unique(combine([SIGN, shop]), 1)',
  ]
    .map((call) => `// @ts-expect-error\n${call};`)
    .join('\n')}`;

test('a wrong or missing value is a type error, also through the runtime', async () => {
  const many = Array.from({ length: 200 }, (_, i) => `"${i}" if SKY is sun and GOLD > ${i}`).join(' | ');
  const source = `${SHOP}
    @optional OPEN = true | false
    SIGN = "Open" if OPEN | "Shut" else
    @fresh LOOT = {_n} {ADJ[_it.kind, _n]} {_it[_n]} {_it.kind}
    @once @number _n = 1..3 | 2d6
    @once _it = "ox" (kind: a, other: oxen) | "axe" (kind: b, other: axes)
    @deck ADJ = "old" (b: olde) if _n > 1 | "new" (b: newe)
    MANY = ${many} | none
    @deck CARDS = ${many} | none`;
  const { code, declarations } = await compile(source, { format: 'ts', declarations: true });
  const app = project({
    'built.ts': code,
    'shop.d.phr.ts': declarations,
    'a.ts': usage('./built.js'),
    'b.ts': usage('./shop.phr'),
  });
  expect(app.tsc('a.ts', 'b.ts')).toBe('');
});
