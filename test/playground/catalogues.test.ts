import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { findLocale } from '../../playground/page/locale-names.js';
import { TASKS } from '../../playground/worker/tasks.js';
import { textsOf, workOf } from './support.js';

const GERMAN = { id: 'de', name: 'German' };
const SETTING = '@translations "./po"';
const add = (texts) => TASKS.addLocale(workOf(texts), GERMAN, SETTING);
const withCatalogue = (rules, catalogue) =>
  workOf({ 'a.phr': `${SETTING}\n${rules}`, 'po/de.po': catalogue }, { locale: 'de' });
const hasGettext = spawnSync('msgfmt', ['--version']).status === 0;

/** It also holds that gettext takes the result, and that a second update finds nothing to do. */
async function updated(rules, catalogue) {
  const [update] = await TASKS.updateLocales(withCatalogue(rules, catalogue));
  const text = update?.text ?? catalogue;
  expect(await TASKS.updateLocales(withCatalogue(rules, text))).toEqual([]);
  if (hasGettext) expect(spawnSync('msgfmt', ['-o', '-', '-'], { input: text }).status).toBe(0);
  return update;
}

test('a new language gets a catalogue of every rule, and the grammar its setting', async () => {
  const [catalogue, grammar] = await add({ 'a.phr': '{* At the door. }\nmain = "Hi" |\n  {WHO}' });
  expect(grammar.text).toBe(`${SETTING}\n\n{* At the door. }\nmain = "Hi" |\n  {WHO}`);
  expect(catalogue.name).toBe('po/de.po');
  expect(catalogue.text).toContain(
    '#. At the door.\n#. The program supplies {WHO}.\n#: a.phr:4\nmsgid ""\n"main = \\"Hi\\" |\\n"',
  );
  const text = catalogue.text.replace(/msgstr ""\n$/, 'msgstr "main = Grüß dich"\n');
  const work = workOf({ 'a.phr': grammar.text, 'po/de.po': text }, { locale: 'de' });
  expect(await textsOf(work)).toEqual(['Grüß dich']);
  expect(await TASKS.outline(work)).toMatchObject({
    diagnostics: [],
    behind: [],
    choices: { locales: [{ value: 'en' }, { label: 'German' }] },
  });
});

test.each([
  ['game/a.phr', 'main = a', 'game/po/de.po'],
  ['game/a.phr', '@translations "../words/"\nmain = a', 'words/de.po'],
  ['a.phr', '@translations "."\nmain = a', 'de.po'],
])('the catalogue of %s with %j is %s', async (name, text, expected) => {
  expect((await add({ [name]: text }))[0].name).toBe(expected);
});

test('it says why a language cannot be added', async () => {
  await expect(add({ 'a.phr': 'main = {' })).rejects.toThrow('Mend the mistake in line 1 of a.phr');
  await expect(add({ 'a.phr': `${SETTING}\nmain = a`, 'po/DE.po': '' })).rejects.toThrow('in German already');
  await expect(add({ 'a.phr': 'main = a', 'po/de.po': '# mine' })).rejects.toThrow('po/de.po already');
  await expect(add({ 'a.phr': '@translations "../po"\nmain = a' })).rejects.toThrow('outside');
});

test('an update adds, marks and retires entries, and keeps every translation', async () => {
  const entries = [
    '# Mine.\n#: a.phr:9 app.js:1\nmsgid "main = {A}"\nmsgstr "main = {A}!"',
    '#: a.phr:9\nmsgid "A = a"\nmsgstr ""\n"A = x"',
    '#: a.phr:9\nmsgid "GONE = g"\nmsgstr "GONE = y"',
    '#: a.phr:9\nmsgid "BLANK = b"\nmsgstr ""',
    '#~ msgid "BACK = b"\n#~ msgstr "BACK = z"',
  ];
  expect(await updated('main = {A}\nA = a | b\nBACK = b\nNEW = n', entries.join('\n'))).toEqual({
    name: 'po/de.po',
    added: 2,
    changed: 1,
    removed: 2,
    text: [
      '# Mine.\n#: a.phr:2\n#: app.js:1\nmsgid "main = {A}"\nmsgstr "main = {A}!"',
      '#: a.phr:3\n#, fuzzy\n#| msgid "A = a"\nmsgid "A = a | b"\nmsgstr ""\n"A = x"',
      '#~ msgid "GONE = g"\n#~ msgstr "GONE = y"',
      '#: a.phr:4\nmsgid "BACK = b"\nmsgstr "BACK = z"',
      '#: a.phr:5\nmsgid "NEW = n"\nmsgstr ""\n',
    ].join('\n\n'),
  });
});

test('an entry that applies stays, though it is spaced otherwise, holds two rules or has a context', async () => {
  const catalogue =
    '#: a.phr:1\nmsgid "main={A}\\nA=a"\nmsgstr "main = x"\n\nmsgctxt "c"\nmsgid "B = b"\nmsgstr "B = y"';
  expect(await updated('main = {A}\nA = a\nB = b', catalogue)).toBeUndefined();
});

test('the entries of another grammar and of the app are left as they are', async () => {
  const others = [
    '#: b.phr:1\nmsgid "main = b"\nmsgstr "main = x"',
    'msgid "Quit"\nmsgstr "Ende"',
    'msgid "one"\nmsgid_plural "many"\nmsgstr[0] "eins"\nmsgstr[1] "viele"',
  ].join('\n\n');
  expect((await updated('main = a', others)).text).toBe(
    `${others}\n\n#: a.phr:2\nmsgid "main = a"\nmsgstr ""\n`,
  );
  const shared = '#: a.phr:1 b.phr:1\nmsgid "main = b"\nmsgstr "main = x"';
  expect((await updated('main = a', shared)).text).toContain(`${shared}\n\n#: a.phr:2\n#, fuzzy`);
});

test('a language is found by its name, its own name or its code', () => {
  const ids = ['german', ' Deutsch', 'DE', 'pt_br', 'Polski', 'haw', 'Elvish', 'xx', 'de-', ''].map(
    (each) => findLocale(each)?.id,
  );
  expect(ids).toEqual(['de', 'de', 'de', 'pt-BR', 'pl', 'haw', undefined, undefined, undefined, undefined]);
});
