import { expect, test } from 'vitest';
import { compileFile } from '../../compiler/index.js';
import { isCompanion } from '../../compiler/languages/libglocal/parse/glance.js';
import { loadGrammar } from '../../compiler/node/index.js';
import { errorsOf, importCode } from '../support/grammar.js';
import { project } from '../support/project.js';
import { base, translation } from './support.js';

test('files beside the base are found, and overrides win', async () => {
  const app = project({
    'text/en.lang': base(['a A #{kit.ok}', 'b B'], { meta: ['require kit'] }).source,
    'text/kit.lang': base('ok OK', { module: 'kit' }).source,
    'text/de.LANG': translation('de', ['a Ad', 'b Bd']).source,
    'mine/a.lang': translation('de', 'b mine').source,
  });
  const { printed, watched } = await loadGrammar(app.path('text/en.lang'), {
    libglocal: { overrides: ['../mine'] },
  });
  const m = await importCode(printed.code);
  expect([m.a(), m.a({}, { locale: 'de' }), m.b({}, { locale: 'de' })]).toEqual(['A OK', 'Ad', 'mine']);
  expect(watched.listings.map(({ folder }) => folder)).toEqual([app.path('text'), app.path('mine')]);
  expect(printed.warnings).toEqual([]);
});

test('unrelated files do not fail the build, and likely slips warn', async () => {
  const app = project({
    'en.lang': base('m text', { module: 'harbour' }).source,
    'other.lang': base('m \\q ${', { module: 'other' }).source,
    'game.lang': Buffer.from('tile.stone.name=St\xe9\xff', 'latin1'),
    '._en.lang': translation('de', 'm }', { module: 'harbour' }).source,
    'copy.lang': base('m }', { module: 'harbour' }).source,
    'slip.lang': translation('de', 'm x', { module: 'harbor' }).source,
    'stray.lang': translation('de', 'm x', { module: 'port' }).source,
    'theirs.lang': translation('de', 'm x', { module: 'other' }).source,
  });
  const { warnings } = await compileFile(app.path('en.lang'));
  expect(warnings.map(({ filename, code }) => [filename, code])).toEqual([
    [app.path('copy.lang'), 'file-passed-over'],
    [app.path('slip.lang'), 'file-passed-over'],
    [app.path('stray.lang'), 'file-passed-over'],
  ]);
});

test('a translation that is not UTF-8 is an error', async () => {
  const app = project({
    'en.lang': base('m x').source,
    'de.lang': Buffer.from(translation('de', 'm \xe4 x').source, 'latin1'),
  });
  await expect(compileFile(app.path('en.lang'))).rejects.toThrow(/de\.lang:4:5.*encoding/);
});

test('a translation is a companion, and importing it says what to do', async () => {
  const companions = [translation('de', 'm x'), base('lang x')].map(({ filename, source }) =>
    isCompanion({ filename, text: source }),
  );
  expect(companions).toEqual([true, false]);
  expect(await errorsOf(translation('de', 'm x'))).toEqual([
    expect.stringMatching(/^1:1 not-a-base: .*Use the base file of app/),
  ]);
});
