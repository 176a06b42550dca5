import { describe, expect, test } from 'vitest';
import { compile, enumerate, evaluate, trace } from '../../compiler/index.js';
import { draws, errorsOf, warningsOf } from '../support/grammar.js';
import { project } from '../support/project.js';
import { catalogue, grammar } from './catalogue.js';

const load = async (input) => (await evaluate(input)).default;
const textsOf = async (input, options) =>
  (await enumerate(input, options)).texts.map(({ text }) => text).sort();

describe('fields', () => {
  test.each([
    [
      'main = {A}: {A.cry}\n@once A = "cow" (cry: moo) | "hen" (cry: "cluck, cluck")',
      ['cow: moo', 'hen: cluck, cluck'],
    ],
    ['main = {A.cry}\nA = "{B}" (size: 2) | "ox" (cry: low)\nB = "hen" (cry: cluck)', ['cluck', 'low']],
    ['@modifiers\nmain = {A.s.capitalize}\nA = "ox" (s: oxes) | cat', ['Cats', 'Oxes']],
    ['main = {A} {A.cry}\n@once A = "cow" (cry: moo) ~ /o/0/g', ['c0w moo']],
    ['main = "{A} up" if A.flies | "{A} down" else\n@once A = "hen" (flies) | cow', ['cow down', 'hen up']],
  ])('%j', async (source, texts) => {
    expect(await textsOf(source)).toEqual(texts);
    expect((await load(source)).combinations).toBeGreaterThanOrEqual(texts.length);
  });

  test('a misspelt field is an error with a fix, and a missing one a warning', async () => {
    const rule = '\nA = "cow" (cry: moo) | hen';
    expect(await errorsOf(`main = {A.cri}${rule}`)).toEqual([
      expect.stringMatching(/unknown-field.*Did you mean cry/),
    ]);
    expect(await warningsOf(`main = {A.cry}${rule}`)).toEqual([expect.stringMatching(/^2:24 missing-form/)]);
  });
});

describe('forms', () => {
  const RUSSIAN = `@locale "ru"
    main = {N} {ADJ[IT.gender, N]} {IT[N]}
    @context @number N = 1..30
    @context IT = "меч" (gender: m, few: меча, many: мечей) | "стрела" (gender: f, few: стрелы, many: стрел)
    ADJ = "острый" (f: острая, few: острых, f_few: острые, many: острых)`;

  test.each([
    [21, 'меч', '21 острый меч'],
    [1, 'стрела', '1 острая стрела'],
    [3, 'меч', '3 острых меча'],
    [22, 'стрела', '22 острые стрелы'],
    [11, 'стрела', '11 острых стрел'],
  ])('%i of %s', async (N, IT, text) => {
    expect((await load(RUSSIAN))({ N, IT })).toBe(text);
  });

  test('@fresh picks the locals anew, and then the earlier picks hold again', async () => {
    const main = await load('main = {_x}{F}{F}{_x}\n@fresh F = ({_x}{_x})\n@once _x = a | b | c');
    expect(main({}, draws(0, 0.4, 0.9))).toBe('a(bb)(cc)a');
    expect(main.combinations).toBeGreaterThanOrEqual(27);
  });
});

describe('@table', () => {
  const SOURCE = 'main = {IT}/{IT.long_name}\n@once @table IT = "./it.csv"';
  const withTable = (source, text = SOURCE) => [grammar(text), { filename: 'it.csv', source }];
  const TEXTS = ['Öl/lamp, "oil"', 'axe/hand axe'].sort();
  const COMMAS = 'Text,Weight,Long name\r\naxe,3,hand axe\r\nÖl,1,"lamp, ""oil"""\r\n';
  const TABS = 'text\tweight\tlong name\naxe\t75%\thand axe\nÖl\t25%\tlamp, "oil"';

  test.each([
    ['commas', COMMAS],
    ['a mark of UTF-8, and a title', `\uFEFFMy items,,\r\n,,\r\n${COMMAS},,\r\n`],
    ['semicolons', 'sep=;\ntext;weight;long name\naxe;1,5;hand axe\nÖl;0,5;"lamp, ""oil"""'],
    ['Unicode text', Buffer.from(`\uFEFF${TABS}`, 'utf16le')],
  ])('saved with %s', (_, table) => {
    const { stdout, stderr } = project({ 'a.phr': SOURCE, 'it.csv': table }).cli('list', 'a.phr', '--json');
    expect(stderr).not.toContain('warning');
    expect(JSON.parse(stdout).texts).toEqual([
      { text: TEXTS[0], chance: 0.75 },
      { text: TEXTS[1], chance: 0.25 },
    ]);
  });

  test('has conditions and uses of rules, and ships no column that nothing reads', async () => {
    const files = withTable(
      'text,if,note\n{SKY} hat,SKY is sun,unread\ncloak,else,unread',
      '@context SKY = sun | rain\n@table main = "./it.csv"',
    );
    expect(await textsOf(files)).toEqual(['cloak', 'sun hat']);
    expect((await compile(files)).code).not.toContain('unread');
  });

  test.each([
    ['name,long name\naxe,x', /^1:1 bad-table: .*text/],
    ['text,long name,Long Name\naxe,x,y', /^1:16 /],
    ['text,long name\naxe,x,y', /^2:7 bad-table/],
    ['text,long name,weight\naxe,x,lots', /^2:7 /],
    ['text,long name\n"axe,x', /^2:1 /],
  ])('the mistake in %j is shown in the table', async (table, error) => {
    expect(await errorsOf(withTable(table))).toEqual([expect.stringMatching(error)]);
  });

  test('one that cannot be read brings no warning about its fields', async () => {
    const { diagnostics } = await compile(withTable('text,long name')).catch((error) => error);
    expect(diagnostics).toMatchObject([{ code: 'bad-table' }]);
  });

  test('a long column of forms ships as changes to the ends of the texts', async () => {
    const rows = Array.from({ length: 300 }, (_, i) => [`the ${i}th wolf`, `the ${i}th wolves`]);
    rows.push(['𝒜x', '𝒞x'], ['ox', 'o'], ['a', 'other']);
    const files = withTable(['text,long name', ...rows].join('\n'));
    expect(await textsOf(files)).toEqual(rows.map((row) => row.join('/')).sort());
    expect((await compile(files)).code).not.toContain('th wolves');
  });

  test('a trace points at the row', async () => {
    const { children } = await trace(withTable(COMMAS), draws(0.9));
    expect(children[0]).toMatchObject({ filename: 'it.csv', line: 3, text: 'Öl' });
  });

  test('a trace points at the row that the program names, too', async () => {
    const files = [
      { filename: 'a.phr', source: 'main = {IT}\n@context @table IT = "./it.csv"' },
      { filename: 'it.csv', source: 'text\naxe\nbow\ncap' },
    ];
    const { children } = await trace(files, { context: { IT: 'bow' } });
    expect(children[0]).toMatchObject({ filename: 'it.csv', line: 3, text: 'bow' });
  });

  test('extract writes it as a rule, with the columns that are read', () => {
    const app = project({ 'a.phr': SOURCE, 'it.csv': 'text,long name,note\naxe,hand axe,unread' });
    const { stdout } = app.cli('extract', 'a.phr');
    expect(stdout).toContain('\\"axe\\" (long_name: hand axe)');
    expect(stdout).not.toContain('unread');
  });
});

describe('translations', () => {
  const RULES = ['main = the {IT}', '@context IT = axe | bow'];
  const MAIN = [RULES[0], 'main = {THE[IT.gender]} {IT}\nTHE = "der" (f: die)'];
  const IT = [RULES[1], '@context IT = "Axt" (gender: f) | "Bogen" (gender: m)'];
  const inGerman = (...entries) => [grammar(RULES.join('\n')), catalogue('de', ...entries)];

  test('a @context rule gains fields, and the program keeps the words of the source', async () => {
    const { default: main, IT: item } = await evaluate(inGerman(MAIN, IT));
    expect(['axe', 'bow'].map((IT) => main({ IT }, { locale: 'de' }))).toEqual(['die Axt', 'der Bogen']);
    expect(item({}, { ...draws(0), locale: 'de' })).toBe('axe');
  });

  test('an entry that needs a field of an untranslated rule is passed over', async () => {
    expect(await warningsOf(inGerman(MAIN))).toEqual([expect.stringMatching(/unfit-translation.*gender/)]);
    expect((await load(inGerman(MAIN)))({ IT: 'axe' }, { locale: 'de' })).toBe('the axe');
  });

  test('another count of options is an error', async () => {
    const { diagnostics } = await compile(inGerman([RULES[1], '@context IT = Axt'])).catch((error) => error);
    expect(diagnostics).toMatchObject([{ code: 'bad-translation', message: expect.stringMatching(/has 2/) }]);
  });

  test('the warning names the untranslated rule behind a translated one', async () => {
    const rules = ['main = the {_it}\n@once _it = {IT}', 'IT = axe | bow'];
    const german = 'main = {THE[_it.gender]} {_it}\n@once _it = {IT}\nTHE = "der" (f: die)';
    expect(await warningsOf([grammar(rules.join('\n')), catalogue('de', [rules[0], german])])).toEqual([
      expect.stringContaining('and IT is not translated'),
    ]);
  });

  test('the proof holds for each locale', async () => {
    const files = inGerman([RULES[0], 'main = "die Axt" if IT is axe']);
    expect(await warningsOf(files)).toEqual([expect.stringMatching(/no-option: .*IT is bow/)]);
  });
});
