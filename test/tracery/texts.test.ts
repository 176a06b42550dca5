import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, enumerate, evaluate, inspect, trace } from '../../compiler/index.js';
import { seeded } from '../../runtime/index.js';
import { samples } from '../support/grammar.js';
import { project } from '../support/project.js';
import { runs } from '../support/runs.js';
import { grammars } from './arbitrary.js';
import { file, PETS, tell } from './support.js';

test.each([
  ['#say#!', 'I see owl!', 2],
  ['#gone.s# #Pet#', '((gone))s ((Pet))', 0],
  ['#gone.capitalize#', '((gone))', 0],
  ['[hero:#pet#]#hero# and #hero#', 'owl and owl', 3],
  ['[hero:#pet#,#say#]', '', 3],
  ['[pet:big #pet#]#pet#', 'big owl', 2],
  ['[hero:]<#hero#>', '<>', 1],
  ['[#set#]#pet#', 'fox', 2],
  ['[pet:ram][pet:ewe]#pet#[pet:POP]#pet#[pet:POP]#pet#[pet:POP]#pet#', 'eweramowl((pet))', 3],
  ['[pet:POP][pet:POP][pet:ram]#pet#[pet:POP]#pet#', 'ram((pet))', 1],
  ['[never:POP]on', 'on', 0],
  ['#[pet:ram]say#; #say[pet:ewe]#; #say#', 'I see ram; I see ewe; I see owl', 6],
  ['#[#set#]say#; #say#', 'I see fox; I see fox', 5],
  // The undoing takes what is on top, which here is the push of `set`.
  ['#[pet:ram]set##pet#', 'ram', 2],
  ['[pet:#set#ram]#pet#[pet:POP]#pet#', 'ramfox', 3],
  ['[at:9:30]#at# [to:a\\,b]#to# [p:\\POP]#p#', '9:30 a,b POP', 3],
  ['[x:#[pet:ram,ewe]say#]#x#', 'I see ram', 3],
  ['[x:\\#pet\\#\\!][y:#x#]#y#', '#pet#!', 2],
  ['\\[\\\\\\] \\\\ \\n', '[\\] \\ n', 0],
  ['#__proto__#[valueOf:v]#valueOf#', '((__proto__))v', 1],
  ['no. #9 [pet:x]', 'no. 9 [pet:x]', 0],
  ['so [it #pet#', 'so it #pet#', 0],
  [':] #pet# [ #pet#', ':] #pet# [ owl', 1],
  ['[x:no. #9,b]#x#', 'no. 9', 1],
  ['#[x:y]#', '((undefined))', 0],
  ['#pet.replace(w,$&$&)# #pet.replace(,\\.)# #pet.replace(o,\\$&)#', 'owwl .o.w.l. $&wl', 3],
  ['#pet.loud(1).s# #pet.s(x)y#', 'owl((.loud))s owls', 2],
])('%s', async (origin, text, draws) => {
  expect(await tell(origin)).toEqual([text, draws]);
});

test('a read draws among the values of the last push', async () => {
  expect(await tell('[x:a,b,c]#x#[x:d]#x#', { roll: 0.5 })).toEqual(['bd', 2]);
});

test('every list draws one number, whatever it holds', async () => {
  const data = { none: [], n: 7, yes: [true], odd: [null], 'a.b': 'dot' };
  expect(await tell('#none##n##yes##odd##a\\.b#', { data })).toEqual(['7truedot', 5]);
});

test('a context value is text, and lies at the bottom of its stack', async () => {
  const context = { who: '#pet#', n: 0, pet: 'unused' };
  expect(await tell('#who#[who:x]#who#[who:POP]#who#[who:POP]#who# #n# #pet#', { context })).toEqual([
    '#pet#x#pet#((who)) 0 owl',
    5,
  ]);
});

test('each call starts afresh', async () => {
  const { default: generate } = await evaluate(file({ origin: '#pet##set#', ...PETS, pet: 'owl' }));
  expect([generate(), generate()]).toEqual(['owl', 'owl']);
});

test("the caller's modifiers get the text and the parameters, and replace no built-in one", async () => {
  const modifiers = { wrap: (text, open, close) => open + text + close, s: () => 'mine' };
  const [text] = await tell('#pet.s.wrap(<,>)# #pet.toString#', { modifiers });
  expect(text).toBe('<owls> owl((.toString))');
});

test('a deck deals every option in a round, across the calls that share a memory', async () => {
  const { default: generate } = await evaluate(
    file({ origin: 'a #card#', card: { deck: ['x', 'y', '#z#'] }, z: 'z' }),
  );
  const options = { random: seeded(1), memory: {} };
  for (let round = 0; round < 20; round++)
    expect([1, 2, 3].map(() => generate({}, options)).sort()).toEqual(['a x', 'a y', 'a z']);
});

test('a later source replaces a symbol, with no warning', async () => {
  const sources = [
    file({ origin: '#x#', x: '#old#' }),
    { filename: 'more.tracery', source: '{ "x": "new" }' },
  ];
  expect((await compile(sources)).warnings).toEqual([]);
  expect(samples((await evaluate(sources)).default, 1)).toEqual(['new']);
});

test('a module holds only the stacks, modifiers and meter that it needs', async () => {
  const { code } = await compile(file({ origin: 'two #pet.s#, #who.a#', pet: ['wolf', 'ox'] }));
  expect(code).toContain("'two wolves, ' : 'two oxen, '");
  expect(code).toContain('withArticle');
  expect(code).not.toMatch(/plural|stacks|meter|pastTense/);
});

test('the copies of much-used symbols stay small', async () => {
  const word = Array.from({ length: 100 }, (_, i) => `word${i}`);
  const origin = Array.from({ length: 200 }, (_, i) => `#word#${i}`).join('');
  expect((await compile(file({ origin, word }))).code.match(/word99/g).length).toBeLessThan(6);
});

test('a module gives the text of its trace, which copies no symbol', async () => {
  await fc.assert(
    fc.asyncProperty(grammars, async ({ files, options }) => {
      const { default: generate } = await evaluate(files, options);
      for (const seed of [1, 2]) {
        const { text } = await trace(files, { ...options, random: seeded(seed) });
        expect(generate({}, { random: seeded(seed) })).toBe(text);
      }
    }),
    runs(100),
  );
});

test.each(['corrected', 'original'])(
  '%s modifiers give the same, whole or carried into a symbol',
  async (modifiers) => {
    const data = {
      phrase: ['#w# #w#', 'old #w#', '#w##w#', '#w#-#w# y', ' #safe#', '#safe# #w#', '(#w#', '\n#safe#.'],
      w: ['', 'hour', 'y', 'u', 'man', '(', 'élan', "'s"],
      safe: ['hon', 'unit', 'elf'],
    };
    const options = { tracery: { modifiers } };
    const phrases = samples((await evaluate(file(data), options)).phrase, 300);
    for (const name of ['a', 's', 'capitalize', 'capitalizeAll']) {
      // Without a start, nothing is copied.
      const { whole } = await evaluate(file({ whole: `#text.${name}#` }), options);
      const { default: carried } = await evaluate(file({ origin: `#phrase.${name}#`, ...data }), options);
      const next = seeded('test');
      for (const text of phrases) {
        let isFirst = true;
        const random = () => {
          const number = isFirst ? 0 : next();
          isFirst = false;
          return number;
        };
        expect(carried({}, { random })).toBe(whole({ text }));
      }
    }
  },
);

test('a listing follows pushes, and inspect shows them', async () => {
  const grammar = file({ origin: '#[x:a,#pet#]pair#', pair: '#x##x#', pet: ['b', 'a'] });
  const { texts } = await enumerate(grammar);
  expect(Object.fromEntries(texts.map(({ text, chance }) => [text, chance * 8]))).toEqual({
    aa: 5,
    ab: 1,
    ba: 1,
    bb: 1,
  });
  expect((await inspect(grammar)).rules[0].options).toEqual([{ text: '[x:a,{pet}]{pair}', chance: 1 }]);
});

test("the types name the context's keys and the caller's modifiers", async () => {
  const { code } = await compile(file({ origin: '#who.wrap(a)# #pet.s#', ...PETS }), { format: 'ts' });
  const app = project({
    'bot.ts': code,
    'main.ts': `import bot from './bot.js';
      bot({ who: 1 }, { modifiers: { wrap: (text, mark) => mark + text } });
      bot({ pet: 'x' });
      bot({}, { modifiers: { s: (text: string) => text } });`,
  });
  expect(app.tsc('main.ts').match(/(?<=^main\.ts\()\d+/gm)).toEqual(['3', '4']);
});
