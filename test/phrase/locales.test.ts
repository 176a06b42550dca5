import { expect, test } from 'vitest';
import { evaluate, inspect } from '../../compiler/index.js';
import { warningsOf } from '../support/grammar.js';
import { project } from '../support/project.js';
import { startWatching } from '../support/running-cli.js';
import { catalogue, grammar } from './catalogue.js';

const saying = (id) => catalogue(id, ['main = own', `main = ${id}`]);
const IDS = [
  'uz',
  'uz@cyrillic',
  'be@latin',
  'be',
  'ca@valencia',
  'ca_AD',
  'pt',
  'pt_BR.UTF-8',
  'ks@devanagari',
];

test.each([
  ...IDS.map((id) => [id, id]),
  ['uz-Cyrl-UZ', 'uz@cyrillic'],
  ['be_BY.UTF-8@latin', 'be@latin'],
  ['ca', 'ca_AD'],
  ['ca_ES.UTF-8@valencia', 'ca@valencia'],
  ['pt_PT@euro', 'pt'],
  ['pt-BR', 'pt_BR.UTF-8'],
  ['ks', 'ks@devanagari'],
  ['POSIX', 'own'],
  ['pt-', 'own'],
])('the locale %s gets %s, in a grammar and in messages', async (locale, expected) => {
  const { main } = await evaluate([grammar('main = own'), ...IDS.map(saying)]);
  const lang = (head, text) => ({
    filename: `${text}.lang`,
    source: `${head} X\nversion 1\nmessages a\n m ${text}`,
  });
  const { m } = await evaluate([lang('base lang en', 'own'), ...IDS.map((id) => lang(`lang ${id}`, id))]);
  expect([main({}, { locale }), m({}, { locale })]).toEqual([expected, expected]);
});

test('catalogues in LC_MESSAGES are read, take their locale from the folder, and are watched', async () => {
  const entry = (text) => `msgid "main = own"\nmsgstr "main = ${text}"\n`;
  const app = project({
    'a.phr': '@translations "./po"\nmain = own',
    'po/de/LC_MESSAGES/game.po': entry('eigen'),
  });
  expect(app.cli('sample', 'a.phr', '--locale', 'de').stdout).toBe('eigen\n');
  const watcher = startWatching(app, 'build', 'a.phr');
  await watcher.prints('Compiled 1');
  app.write('po/fr/LC_MESSAGES/game.po', entry('propre'));
  await expect.poll(() => app.read('a.ts'), { timeout: 20_000 }).toContain('propre');
});

test('a country for a language, and a header against the name, get a warning', async () => {
  const warnings = (file) => warningsOf([grammar('main = own'), file]);
  expect(await warnings(saying('jp'))).toEqual([
    expect.stringMatching(/^2:9 unknown-language: jp .* mean ja\?$/),
  ]);
  expect(await warnings({ ...saying('en'), filename: 'it.po' })).toEqual([
    expect.stringMatching(/^2:9 locale-mismatch/),
  ]);
  for (const filename of ['iw.po', 'app.po', 'he_IL.po'])
    expect(await warnings({ ...saying('he'), filename })).toEqual([]);
});

test.each(['None', 'none', 'LANGUAGE <LL@li.org>', 'team@example.org'])(
  'the team %s is no name',
  async (team) => {
    const source = `msgid ""\nmsgstr "Language: de\\nLanguage-Team: ${team}\\n"`;
    expect((await inspect([grammar('main = own'), { filename: 'de.po', source }])).locales[1].name).toBe('');
  },
);
