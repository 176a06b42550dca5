import { readFileSync } from 'node:fs';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { expect, test } from 'vitest';
import { compile, evaluate } from '../../compiler/index.js';
import { bundle, bundleStandalone } from '../support/bundle.js';
import { importCode, samples } from '../support/grammar.js';
import { project } from '../support/project.js';
import { codeOf, file, story } from './support.js';

const TAVERN = file(readFileSync(new URL('../../fixtures/gmgen/tavern.gmgen', import.meta.url), 'utf8'));

test('a seed gives the same taverns in every release', async () => {
  expect((await compile(TAVERN)).warnings).toEqual([]);
  expect(samples((await evaluate(TAVERN)).default, 4)).toMatchInlineSnapshot(`
    [
      "A cold drizzle drives you into The Three-legged Mule, in the hull of a beached ferry. Ysolde the Elder keeps the bar, and is wary. "Mind the wyvern," says Ysolde the Elder. The slate reads SMOKED HERRING, 5 coppers with a jug of porter.",
      "A cold drizzle drives you into The Merry Heron, in the hull of a beached whaler. Fenn Saltwick keeps the bar, and is cheerful. "Sit anywhere," says Fenn Saltwick. The slate reads EEL PIE, a silver with a pint of porter.",
      "A cold drizzle drives you into The Drowsy Pike, under an enormous oak. Odile the Younger keeps the bar, and is cheerful. "Boots off," says Odile the Younger. The slate reads MUSHROOM STEW, 4 coppers with a jug of brown ale, and 10% off for bards.",
      "A cold drizzle drives you into The Merry Pike, on stilts above the harbour. Odile Thorncombe keeps the bar, and is cheerful. "Sit anywhere," says Odile Thorncombe. The slate reads SMOKED HERRING, 5 coppers with a pint of brown ale.",
    ]
  `);
});

test.each([
  ['{a|b} %pet% ^{side}^ @pct5%pet% @if:flag{a b} @repeat:9(%side%) {, and %pet%}', []],
  ['@k%side%%k% @if:k=left{a|b}', ['store']],
  ['{@k{a}|@k{b}}%k%@k{c}', ['store']],
  ['@pct50@k{a}%k%', ['store']],
  ['@side%side%%side%', ['store']],
  ['@compose(%pet%_call)', ['switch']],
  ['%k%@k{a}', ['store', 'gaps']],
  ['{a|%story%}', ['meter']],
  ['@repeat:1000000(%pet%)', ['meter']],
])('%s pays only for %j', async (template, used) => {
  const code = await codeOf(template);
  expect(['store', 'switch', 'gaps', 'meter'].filter((word) => code.includes(word))).toEqual(used);
});

test('a table of names holds only the keys that can fit', async () => {
  const values = { a_x: 'x', a_y: 'y', b_x: 'z', a_: 'w', a: 'v' };
  expect((await codeOf('@compose(a_%k%)', { values })).match(/(?<=case ')\w+/g)).toEqual([
    'a_x',
    'a_y',
    'a_',
  ]);
});

test('what is not imported is shaken out', async () => {
  const rooms = Object.fromEntries(Array.from({ length: 20 }, (_, i) => [`room${i}`, 'attic|cellar|hall']));
  const grammar = story('%k% @compose(room%k%)@k{1}', { values: { ...rooms, pet: 'cat|owl|elk' } });
  const app = project({
    'story.gmgen': grammar.source,
    'compiled.js': (await compile(grammar)).code,
    'main.js': "export { pet } from './story.gmgen';",
    'plain.js': "export { pet } from './compiled.js';",
  });
  for (const code of [(await bundle(app)).code, await bundleStandalone(app, 'plain.js')]) {
    expect(code).not.toMatch(/attic|room|fillGaps/);
    expect((await importCode(code)).pet({}, { random: () => 0.5 })).toBe('owl');
  }
});

test('text never becomes code', async () => {
  const odd = '\'"\\ */ </script> $' + '\u2028 #';
  const grammar = file({
    key: odd,
    values: { [`${odd}x`]: [odd] },
    templates: [`@compose(${odd}%k%)@if:k=${odd}{a}`],
  });
  const { code, declarations } = await compile(grammar, { declarations: true });
  expect(code + declarations).not.toContain('</script');
  expect((await importCode(code))[odd]({ k: 'x' })).toBe(odd);
});

test('the types accept what the grammar reads, and nothing else', async () => {
  const app = project({
    'tavern.ts': (await compile(TAVERN, { format: 'ts' })).code,
    'tavern.d.gmgen.ts': (await compile(TAVERN, { declarations: true })).declarations,
    'main.ts': ['./tavern.js', './tavern.gmgen']
      .map(
        (path, i) => `import tavern${i} from '${path}';
          interface Choices${i} { keeper: string }
          tavern${i}({ keeper: 'Ada' } as Choices${i});
          tavern${i}({ region: 'fen', site_fen: ['on a raft', { value: 'in the reeds', weight: 2 }], price: 3 });
          Array.from({ length: 2 }, tavern${i});
          // @ts-expect-error
          tavern${i}({ keper: 'Ada' });
          // @ts-expect-error
          tavern${i}({ keeper: true });`,
      )
      .join('\n'),
  });
  expect(app.tsc('main.ts')).toBe('');
});

test('an error at call time maps to the line that caused it', async () => {
  const source = '{ "key": "k", "templates": [\n"fine:0",\n"@repeat:99999999(a)"\n]}';
  const { code, map } = await compile(file(source), { sourceMap: true });
  const app = project({ 'k.js': code, 'main.js': "import k from './k.js'; k({}, { maxSteps: 9 });" });
  const { stderr } = app.node(['main.js']);
  const lines = [...stderr.matchAll(/k\.js:(\d+):(\d+)/g)].map(
    ([, line, column]) => originalPositionFor(new TraceMap(map), { line: +line, column: column - 1 }).line,
  );
  expect(lines.find(Boolean)).toBe(3);
  expect(stderr).toContain('story.gmgen:3:2: The call took more than maxSteps (9)');
});

test.each([
  ['owl', 'a owl b'],
  ['', 'a b'],
  [' owl', 'a owl b'],
  ['owl\t', 'a owl b'],
  ['an  owl', 'a an owl b'],
  [[], 'a b'],
  [[{ value: 'owl ' }], 'a owl b'],
])('the context value %j leaves no double space', async (pet, text) => {
  const { default: generate } = await evaluate(story('a %pet% b', { values: { pet: 'cat|elk' } }));
  expect(generate({ pet })).toBe(text);
});
