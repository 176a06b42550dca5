import { expect, test } from 'vitest';
import { compile, compileFile, evaluate, inspect } from '../../compiler/index.js';
import { draws, errorsOf, warningsOf } from '../support/grammar.js';
import { project } from '../support/project.js';
import { file, story, tell } from './support.js';

test.each([
  ['a|b:3'],
  [['a', 'b:3']],
  [{ a: 1, b: 3 }],
  [[['a'], ['b', 3]]],
  [
    [
      { value: 'a', weight: 0.5 },
      { value: 'b', weight: 1.5 },
    ],
  ],
])('values may be written %j', async (v) => {
  expect(await tell('%v%%v%', { values: { v }, rolls: [0.24, 0.25] })).toBe('ab');
});

test('pipes and weights are syntax only in the forms that have them', async () => {
  const values = { listed: ['a|b'], paired: [['c:2', 1]], piped: '{d|e}|f`|g\\:2', numbers: [7] };
  expect(await tell('%listed% %paired% %piped% %numbers%', { values, rolls: [0.5] })).toBe('a|b c:2 f|g:2 7');
});

test('data objects merge, and the first with templates is the default', async () => {
  const module = await evaluate(
    file([
      { key: 'lists', templates: [], values: { v: 'a', 'odd key': 'o', default: 'd', later: [] } },
      { key: 'main', templates: ['%v%'] },
      { key: 'v', templates: ['b'], values: { v: 'c' } },
    ]),
  );
  expect(Object.keys(module).sort()).toEqual(['$default', 'default', 'later', 'main', 'odd key', 'v']);
  expect([0, 0.4, 0.7].map((roll) => module.default({}, draws(roll)))).toEqual(['a', 'b', 'c']);
  expect([module['odd key'](), module.$default(), module.later({ later: 1 })]).toEqual(['o', 'd', '1']);
});

test('start picks the default export', async () => {
  expect((await evaluate(story('x'), { start: 'pet' })).default()).toBe('cat');
  expect(await errorsOf(story('x'), { start: 'sied' })).toEqual([
    '1:1 unknown-start: There is no key sied to start at. Did you mean side?',
  ]);
});

test('a file that is given, named twice and named in a circle counts once', async () => {
  const { rules } = await inspect([
    file(['./parts/b.json', { key: 'v', templates: ['a'] }, 'parts/../parts/b.json']),
    file([{ key: 'v', templates: ['b'] }, '../story.gmgen'], 'parts/b.json'),
  ]);
  expect(rules[0].options.map(({ text }) => text)).toEqual(['b', 'a']);
});

test('compileFile follows paths, and places mistakes in the file that has them', async () => {
  const app = project({ 'a.gmgen': '["./b.json"]', 'b.json': '{"key": "b",\n"templates": ["%gone%"]}' });
  const { dependencies, warnings } = await compileFile(app.path('a.gmgen'));
  expect(dependencies).toEqual([app.path('a.gmgen'), app.path('b.json')]);
  expect(warnings).toMatchObject([{ filename: app.path('b.json'), line: 2, column: 16 }]);
});

test('plain JSON compiles when the language is named', async () => {
  const { default: generate } = await evaluate(file({ key: 'k', templates: 'x' }, 'a.json'), {
    language: 'gmgen',
  });
  expect(generate()).toBe('x');
});

test('comments, trailing commas and spare white space change nothing', async () => {
  const loose = '\ufeff// A note.\r\n\r\n{ "key": "k", /* here */  \r\n"templates": ["{a|b}",],}  ';
  expect((await compile(file(loose))).code).toBe(
    (await compile(file({ key: 'k', templates: ['{a|b}'] }))).code,
  );
});

test.each([
  ['', '1:1 json-syntax: Expected a JSON value.'],
  ['{"key": "k"\n"values": {}}', '2:1 json-syntax: Expected a comma before this.'],
  ['{“key”: "k"}', '1:2 json-syntax: Found a curly double quote'],
  ['{"key": "k”,\n"values": {}}', '1:11 json-syntax: Found a curly double quote'],
  ['{"key"："k"}', '1:7 json-syntax: Found a full-width sign'],
  ['{"key":\u00a0"k"}', '1:8 json-syntax: Found a no-break space'],
  ['{"key": "a\\:b"}', '1:11 json-syntax: \\: is no JSON escape'],
  ['7', '1:1 bad-data'],
  ['[[]]', '1:2 bad-data'],
  ['["names.txt"]', '1:2 bad-path'],
  ['["/names.json"]', '1:2 bad-path'],
  ['["./gone.json"]', '1:2 unreadable-file'],
  ['{"values": {}}', '1:1 bad-key'],
  ['{"key": "k", "key": "j"}', '1:14 bad-key'],
  ['{"key": "k", "values": {"pct": "a"}}', '1:25 bad-key: pct is a reserved word'],
  ['{"key": "k", "values": {"": "a"}}', '1:25 bad-key'],
  ['{"key": "k", "values": []}', '1:24 bad-data'],
  ['{"key": "k", "templates": [null]}', '1:28 bad-data'],
  ['{"key": "k", "templates": [{"weight": 1}]}', '1:28 bad-data'],
  ['{"key": "k", "templates": [["a", 1, 2]]}', '1:28 bad-data'],
  ['{"key": "k", "templates": {"a": -1}}', '1:33 bad-weight'],
  ['{"key": "k", "templates": {"a": 1e999}}', '1:33 bad-weight'],
  ['{"key": "k", "templates": "\\ud83d\\ude00\\"@compose("}', '1:50 syntax'],
])('%j is refused', async (source, start) => {
  expect((await errorsOf(file(source)))[0].slice(0, start.length)).toBe(start);
});

test('doubtful data gets warnings', async () => {
  const source = `[
{"key": "a", "definitions": {"hero": "x"}, "template": "y"},
{"key": "b", "definitions": {"hero": "z", "Hero": "w"}}]`;
  expect(await warningsOf(file(source))).toEqual([
    '1:1 no-start: No data object has templates, so the module has no default export.',
    expect.stringMatching(/^2:44 unknown-property: .* Did you mean templates\?$/),
    '3:30 overlapping-definition: hero is already defined at story.gmgen:2:30, and that definition stays.',
    '3:43 similar-keys: Hero and hero (story.gmgen:2:30) differ only in case. They are two keys.',
  ]);
});

test.each([{ maxIterations: 0 }, { maxIterations: 1.5 }, { trim: 'no' }, { Trim: true }])(
  'the options %j are refused by name',
  async (gmgen) => {
    await expect(compile(story('x'), { gmgen })).rejects.toThrow(`gmgen.${Object.keys(gmgen)[0]}`);
  },
);

test('inspect tells what each export reads, and the chances of each key', async () => {
  const templates = ['^@repeat:3(%side%)^:3', '@k{a}@if:k=a{%pet%_call}'];
  const { exports, rules } = await inspect(story('', { templates }));
  const contextOf = (wanted) => exports.find(({ name }) => name === wanted).context.map(({ name }) => name);
  expect(contextOf('default')).toEqual(['story', 'side', 'k', 'pet', 'cat_call']);
  expect(contextOf('pet')).toEqual(['pet']);
  expect(rules.map(({ name }) => name)).toEqual(['story', 'pet', 'side', 'cat_call']);
  expect(rules[0]).toEqual({
    name: 'story',
    combinations: '10',
    isGuide: true,
    options: [
      { text: '^@repeat:3(%side%)^', chance: 0.75 },
      { text: '@k{a}@if:k=a{%pet%_call}', chance: 0.25 },
    ],
  });
  for (const endless of ['x%story%', '@repeat:999999999999(%side%)']) {
    expect((await inspect(story(endless))).rules[0].combinations).toBe(null);
  }
});
