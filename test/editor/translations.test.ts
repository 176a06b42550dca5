import { expect, test } from 'vitest';
import { inMemory, overStdio } from './client.js';

const FILES = {
  'inn.phr': '@modifiers\n@translations "./po"\nmain = {PET.a} for {WHO}\n@deck @lines PET = "./pets.txt"\n',
  'pets.txt': 'otter\nowl\n',
  'po/de.po': `msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\\nLanguage: de\\n"

# A comment
msgid "main = {PET.a} for {WHO}"
msgstr ""
"main = \\"😀 {PET}\\" |\\n"
"\\"für {WHO}\\" 0"
`,
};

test('a catalogue is checked with its grammar, which is not open', async () => {
  const editor = await overStdio(FILES);
  editor.open('po/de.po', FILES['po/de.po'].replaceAll('\n', '\r\n'));
  editor.replace('po/de.po', '😀 {PET}', '😀 {_gone}');
  await expect.poll(editor.diagnostics, { timeout: 20_000 }).toEqual(['po/de.po:7 {_gone} [unknown-local]']);
});

test('a rename keeps the entries of a catalogue applying', async () => {
  const editor = await inMemory(FILES);
  const renamed = (name) => FILES[name].replaceAll('PET', 'BEAST');
  expect(await editor.rename('po/de.po', '😀 {‸PET', 'BEAST')).toEqual({
    'inn.phr': renamed('inn.phr'),
    'po/de.po': renamed('po/de.po'),
  });
});

test('a hover in a catalogue is in its language, and a word list gives its unsaved words', async () => {
  const editor = await inMemory(FILES);
  editor.replace('pets.txt', 'owl', 'yak');
  expect((await editor.at('hover', 'po/de.po', '"‸main = \\"')).contents.value).toMatch(/- 😀 yak/);
  expect((await editor.at('hover', 'inn.phr', 'main')).contents.value).toMatch(/- a yak for WHO/);
});

test('a catalogue has completion and colours, and a word list has neither', async () => {
  const editor = await inMemory({ ...FILES, 'pets.txt': 'a = {P\nb' });
  const labels = async (name, piece) =>
    (await editor.at('completion', name, piece))?.items.map(({ label }) => label) ?? [];
  expect(await labels('po/de.po', '😀 {P‸')).toEqual(['PET']);
  expect(await labels('pets.txt', '{P‸')).toEqual([]);
  expect(await editor.tokens('po/de.po')).toEqual(
    expect.arrayContaining(['comment # A comment', 'keyword msgid', 'function PET', 'parameter WHO']),
  );
  expect(await editor.tokens('inn.phr')).toEqual(
    expect.arrayContaining(['keyword @translations', 'keyword @deck', 'function PET', 'method .a']),
  );
  expect(await editor.ask('textDocument/semanticTokens/full', 'pets.txt')).toBeNull();
});
