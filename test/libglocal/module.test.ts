import { join } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { expect, test } from 'vitest';
import { compile, compileFile, evaluate, inspect } from '../../compiler/index.js';
import { bundle, bundleStandalone } from '../support/bundle.js';
import { importCode } from '../support/grammar.js';
import { project, ROOT } from '../support/project.js';
import { base, errorCodes, translation } from './support.js';

const FIXTURE = join(ROOT, 'fixtures/libglocal/en_US.lang');

test('the fixture gives the same text in every release', async () => {
  const { code, warnings } = await compileFile(FIXTURE);
  const { logbook } = await importCode(code);
  expect(warnings).toEqual([]);
  expect(logbook().split('\n')).toEqual([
    'Welcome to Gullhaven, Ines! The tide turns at 06:00.',
    '12 crates are aboard. Tea sells for 4.50 crowns.',
    'The Petrel came in 2nd, taking on water.',
    'The lookout calls: a gale from the north!',
  ]);
  expect(logbook({}, { locale: 'de' }).split('\n')).toEqual([
    'Willkommen in Möwenhafen, Ines! Die Tide kippt um 6 Uhr.',
    '12 Kisten sind an Bord. Tea kostet 4.50 Kronen.',
    'The Petrel kam auf Platz 2, leckgeschlagen.',
    'Der Ausguck ruft: Sturm aus Nord!',
  ]);
  expect(logbook({}, { locale: 'pl' })).toContain('Na pokładzie: 12 skrzyń. Tea sells');
});

test('tsc takes right calls and rejects wrong ones, from TypeScript and from declarations', async () => {
  const uses = (path) => `import t, * as m from '${path}';
    m.welcome();
    Array.from({ length: 2 }, m.welcome);
    m['cargo.manifest']({ goods: new Set([{ name: 'tea' }]) });
    t('harbour.logbook');
    t('harbour.cargo.price', { ware: 'tea', price: 1 }, { locale: 'de' });
    ${[
      "m['cargo.count']()",
      "m['cargo.count']({ crates: '1' })",
      "m['cargo.price']({ ware: 'gold', price: 1 })",
      "m['race.entry']({ flag: 'AB-1', rivals: 'text' })",
      "m['race.result']({ ship: {}, place: 1 })",
      "t('harbour.port')",
      "t('harbour.cargo.count')",
      "t('harbour.cargo.count', { crates: true })",
    ]
      .map((call) => `// @ts-expect-error\n${call};`)
      .join('\n')}`;
  const narrowing = base([
    'm ${n @a={${n @b={x}}} @b={y}} ${n @={${1 @a={z}}}} ${x @one={${1}}}',
    ...[
      '  $n int',
      '    @@ =1 <>2',
      '    @a <>1',
      '    @b =2 <>3',
      '  $x float',
      '  $toString = {x}',
      '  $spare',
    ],
  ]);
  const files = {
    'plain.ts': (await compileFile(FIXTURE, { format: 'ts' })).code,
    'html.ts': (await compileFile(FIXTURE, { format: 'ts', libglocal: { spans: 'html' } })).code,
    'declared.d.ts': (await compileFile(FIXTURE, { declarations: true })).declarations,
    'narrowing.ts': (await compile(narrowing, { format: 'ts' })).code,
    'empty.ts': (await compile(base([]), { format: 'ts' })).code,
  };
  for (const spans of ['html', 'ansi', 'minecraft']) {
    files[`bare-${spans}.ts`] = (await compile(base('m x'), { format: 'ts', libglocal: { spans } })).code;
  }
  for (const name of ['plain', 'html', 'declared']) files[`use-${name}.ts`] = uses(`./${name}.js`);
  expect(files['declared.d.ts']).toContain('Shown once, as a ship comes into port.');
  expect(project(files).tsc(...Object.keys(files))).toBe('');
});

test('a message that is not imported is shaken out in every language', async () => {
  const files = [
    base([
      'kept KEPT',
      'gone GONE #{$id} ${n @few={x}}',
      '  $id',
      '    pattern GONE',
      '  $n int',
      '    @few =1',
      '    @few =2',
    ]),
    translation('de', ['kept BLEIBT', 'gone GONE']),
  ];
  const app = project({
    ...Object.fromEntries(files.map(({ filename, source }) => [filename, source])),
    'main.js': "export { kept } from './app.lang';",
    'built.js': (await compile(files, { libglocal: { spans: 'ansi' } })).code,
    'entry.js': "export { kept } from './built.js';",
  });
  for (const code of [(await bundle(app)).code, await bundleStandalone(app, 'entry.js')]) {
    expect(code).toContain('BLEIBT');
    expect(code).not.toMatch(/GONE|few|followReference/);
  }
});

test('a wrong argument maps to the line that declares it', async () => {
  const { code, map } = await compile(base(['a x', 'm ${s} ${n}', '  $s', '  $n int']), { sourceMap: true });
  const lines = code.split('\n');
  const line = lines.findIndex((text) => text.includes('= intArgument('));
  const column = lines[line].indexOf('intArgument');
  expect(originalPositionFor(new TraceMap(map), { line: line + 1, column })).toMatchObject({
    source: 'app.lang',
    line: 7,
  });
  expect(map.sources).toEqual(['app.lang']);
});

test('start makes a message the default export', async () => {
  const file = base(['g.hi Hi ${who}', '  $who', '  $n int = 1', 'lib:no x']);
  for (const start of ['g.hi', 'app.g.hi'])
    expect((await evaluate(file, { start })).default({ who: 'Io' })).toBe('Hi Io');
  expect(await errorCodes(file, { start: 'no' })).toEqual(['1:1 unknown-start']);
  expect((await inspect(file)).exports[0].context).toEqual([
    { name: 'who', type: 'string', required: true },
    { name: 'n', type: 'number', required: false },
  ]);
});

test('text stays text', async () => {
  const text = "*/ '`</script>\u2028";
  const { code } = await compile(
    base([`m ${text}\${s}`, `  * ${text}`, `  $s = {${text}}`, `    enum ${text}`, `    pattern [${text}]`]),
  );
  expect(code).not.toMatch(/<\/script|\u2028/);
  expect((await importCode(code)).m()).toBe(text + text);
});
