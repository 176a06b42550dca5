import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { TASKS } from '../../playground/worker/tasks.js';
import { workOf } from './support.js';

const OPEN = workOf({ 'a.phr': '@translations "./po"\n{* @import "./b.phr" }', 'words/w.txt': 'w' });
const unpack = (contents) =>
  TASKS.unpack(
    OPEN,
    Object.entries(contents).map(([name, content]) => ({ name, content: new Blob([content]) })),
  );
const zip = (texts) =>
  zipSync(Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, strToU8(text)])));
const GAME = { 'names.phr': 'N = n', 'game.phr': '@translations "./lang"\n{* @import "./names.phr" }' };

test.each([
  ['files, the grammar first', { ...GAME, 'de.po': '' }, true, 'game.phr names.phr lang/de.po'],
  ['a folder', { 'g/x/a.ztl': '', 'g/x/run.js': '' }, true, 'a.ztl'],
  [
    'a zip of a folder',
    { 'a.zip': zip({ 'g/po/de.po': '', 'g/a.phr': '', '__MACOSX/g/._a.phr': '', 'g/a.png': '' }) },
    true,
    'a.phr po/de.po',
  ],
  [
    'a base and its translation',
    { 'de.lang': 'lang de Deutsch', 'en.lang': 'base lang en English' },
    true,
    'en.lang de.lang',
  ],
  ['JSON', { 'bot.json': '{"origin": ["a"]}' }, true, 'bot.tracery'],
  ['what the open grammar imports', { 'b.phr': '' }, false, 'b.phr'],
  [
    'a catalogue, a list and a table',
    { 'fr.po': '', 'w.txt': '', 't.csv': '' },
    false,
    'po/fr.po words/w.txt t.csv',
  ],
])('it opens %s', async (_, contents, isGrammar, names) => {
  const unpacked = await unpack(contents);
  expect([unpacked.isGrammar, unpacked.files.map(({ name }) => name).join(' ')]).toEqual([isGrammar, names]);
});

test('it decodes a file, and says which it leaves out', async () => {
  const { files, skipped } = await unpack({
    'c.phr': Buffer.from('\ufeffmain = é\r\n', 'utf16le'),
    'old.txt': Buffer.from('é', 'latin1'),
    'items.xlsx': zip({}).fill(3, 2, 3).fill(4, 3, 4),
  });
  expect(files).toEqual([{ name: 'c.phr', text: 'main = é\n' }]);
  expect(skipped).toEqual([
    expect.stringMatching(/^old\.txt: .*Save the file as UTF-8\.$/),
    expect.stringContaining('CSV UTF-8'),
  ]);
});

test('what cannot be opened is told plainly', async () => {
  await expect(unpack({ 'a.zip': 'not a zip' })).rejects.toThrow('a.zip is damaged');
  await expect(unpack({ 'a.zip': zip({ '../a.phr': '' }) })).rejects.toThrow('nothing to open');
  await expect(unpack({ 'a.md': 'text' })).rejects.toThrow('ends in one of .phr');
  await expect(unpack({ 'a.zip': zip({ 'a.phr': ' '.repeat(2 ** 25) }) })).rejects.toThrow('32 MiB');
});

test.each([
  ['a.phr', '{"origin": ["#a#"], "a": "b"}', 'Tracery'],
  ['a.phr', '{\n  "origin": ["a",],\n}', 'Tracery'],
  ['a.ztl', '{"key": "k", "templates": ["a"]}', 'gmgen'],
  ['a.gmgen', '{"origin": "a"}', 'Tracery'],
  ['a.gmgen', '{"key": "k", "templates": [', undefined],
  ['a.phr', 'main = {', undefined],
])('in %s, %j is taken for %s', async (name, text, title) => {
  expect((await TASKS.outline(workOf({ [name]: text }))).otherLanguage?.title).toBe(title);
});
