// Reading .po files.
import { expect, test } from 'vitest';
import { evaluate } from '../../compiler/index.js';
import { errorsOf } from '../support/grammar.js';
import { catalogue, grammar } from './catalogue.js';

const HI = grammar('main = Hi');
const read = async (source, locale = 'de', filename = `${locale}.po`) =>
  (await evaluate([HI, { filename, source }])).main({}, { locale });
const inCharset = (charset, ...bytes) =>
  Buffer.concat([
    Buffer.from(
      `msgid ""\nmsgstr ""\n"Content-Type: text/plain; "\n"charset=${charset}\\n"\n\nmsgid "main = Hi"\nmsgstr "main = `,
    ),
    Buffer.from(...bytes),
    Buffer.from('"\n'),
  ]);

const BUSY = String.raw`# A translator's note
#, fuzzy
msgid ""
msgstr ""
"Language: de\n"

domain "game"

#: ui.c:3
#, c-format
msgid "%d file = many"
msgid_plural "%d files"
msgstr[0] "{"
msgstr[1] "}"

#, fuzzy
#~| msgid "main = Ho"
#~ msgid "main = Hi"
#~ msgstr "main = Alt"

#. For the translator
#, no-fuzzy-thing
#| msgid "main = Hey"
msgctxt "rules"
msgid ""
"main "
  "= Hi\r\n"
msgstr "main = '\"Gr\303\274\xc3\x9f" "\t\\ \"'\r\n"

#~ msgid "last"
`;

test.each([
  ['as it is', BUSY],
  ['with CRLF and a byte-order mark', Buffer.from(`\ufeff${BUSY.replaceAll('\n', '\r\n')}`)],
  ['as UTF-16', Buffer.from(`\ufeff${BUSY}`, 'utf16le')],
])("all that gettext's tools write is read %s", async (_, source) => {
  expect(await read(source, 'de', 'messages.po')).toBe('"Grüß\t\\ "');
});

test.each([
  ['ISO-8859-1', [[0x47, 0xfc]], 'Gü'],
  ['ISO-8859-1', ['G\\374'], 'Gü'],
  ['ISO-8859-2', [[0xb3]], 'ł'],
  ['EUC-JP', [[0xa4, 0xe4, 0xa4, 0xa2]], 'やあ'],
  // Its second byte is a backslash.
  ['CP932', [[0x95, 0x5c]], '表'],
  ['CHARSET', ['é'], 'é'],
])('the header names the charset %s', async (charset, bytes, text) => {
  expect(await read(inCharset(charset, ...bytes))).toBe(text);
});

test.each([
  ['sr@latin', 'sr-Latn'],
  ['de_DE.UTF-8', 'de'],
  ['nb', 'no-NO'],
])('without a header, %s.po serves %s', async (name, locale) => {
  expect(await read('msgid "main = Hi"\nmsgstr "main = Ho"', locale, `${name}.po`)).toBe('Ho');
});

test('a wrong charset is an error at its place', async () => {
  const errors = (source) => errorsOf([HI, { filename: 'de.po', source }]);
  expect(await errors(inCharset('UTF-8', [0xfc]))).toEqual([
    expect.stringMatching(/^7:16 invalid-encoding: .*Content-Type/),
  ]);
  expect(await errors(inCharset('EUC-XX', 'a'))).toEqual([
    expect.stringMatching(/^4:2 invalid-encoding: .*EUC-XX/),
  ]);
});

test.each([
  ['msgid "a\nmsgstr "b"', '4:7 syntax: This string is not closed'],
  ['msgid "a"\nmsgstr "say "hi""', '5:13 syntax: This quote ends the string'],
  ['msgid "a"\nmsgstr "\\q"', '5:9 syntax: This is no escape'],
  ['msgid "a"\nmsgstr "\\374"', '5:9 syntax: These bytes are no text'],
  ['msgid "a"\n\nmsgid "b"\nmsgstr ""', '6:1 syntax: Expected'],
  ['<<<<<<< HEAD', '4:1 syntax: This line marks a conflict'],
  ['msgid "main = Hi"\nmsgstr ""\n"main = \\"a\\" |\\n"\n"  \\"b\\" "\n"| | c"', '8:4 syntax'],
  ['msgid "main = Hi"\nmsgstr "main = a |"', '5:19 syntax'],
  ['msgid "main = Hi"\nmsgstr "main = a ~ /\\"/\\"\\\\"\n"%2/"', '6:2 bad-replacement'],
  [['main = Hi', 'main = {_x}'], '5:16 unknown-local'],
  [['main = Hi', 'main = a\nmain = b'], '5:19 duplicate-rule: main is already defined at de.po:5:9.'],
  [['main = Hi', '@dekc main = a | b'], '5:9 unknown-mark'],
  [['main = Hi', '{* @import "./a.phr" }\nmain = a'], '5:9 translation-reads-file'],
  [['main = Hi', '@translations "."\nmain = a'], '5:9 translation-reads-file'],
  [['main = Hi', '@lines main = a.phr'], '5:9 translation-reads-file'],
])('%j is an error at its place', async (entry, error) => {
  expect(await errorsOf([HI, catalogue('de', entry)])).toEqual([expect.stringContaining(error)]);
});
