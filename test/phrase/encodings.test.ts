import { expect, test } from 'vitest';
import { evaluate } from '../../compiler/index.js';
import { errorsOf, warningsOf } from '../support/grammar.js';
import { catalogue, grammar } from './catalogue.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
const withList = (source, main = '{W}') => [
  grammar(Buffer.from(`main = ${main}\n@lines W = w.txt`)),
  { filename: 'w.txt', source },
];

test.each([
  ['windows-1252', latin1('\xe9'), 'é'],
  ['cp932', latin1('\x94\x4c'), '猫'],
  ['cp949', latin1('\xb0\xa1'), '가'],
  ['utf-16le', Buffer.from('猫', 'utf16le'), '猫'],
  ['windows-1252', Buffer.from('éé\n', 'utf16le'), 'éé'],
])('the encoding %s leaves the Unicode files beside it alone', async (encoding, list, word) => {
  expect((await evaluate(withList(list, 'Über – {W}'), { encoding })).main()).toBe(`Über – ${word}`);
});

test('a file that may be either keeps the named encoding, with a warning', async () => {
  const files = withList(latin1('\xc3\xa9'));
  expect((await evaluate(files, { encoding: 'gbk' })).main()).toBe('茅');
  expect(await warningsOf(files, { encoding: 'gbk' })).toEqual([
    expect.stringContaining('doubtful-encoding'),
  ]);
});

test.each([
  ['euc-kr', '\x8c\x63', '똠', 'CP949'],
  ['big5-hkscs', '\x9d\xf2', '嚟', 'HKSCS'],
])('%s gives the right text, or names what is not read', async (encoding, bytes, word, cause) => {
  const isRead = new TextDecoder(encoding).decode(latin1(bytes)) === word;
  const files = withList(latin1(`a\n${bytes}`));
  if (isRead) expect((await evaluate(files, { encoding })).main({}, { random: () => 0.9 })).toBe(word);
  else
    expect(await errorsOf(files, { encoding })).toEqual([
      expect.stringMatching(`^2:1 invalid-encoding: .*${cause}`),
    ]);
});

test('UTF-8 under a Latin-1 header is read as UTF-8, with a warning', async () => {
  const { filename, source } = catalogue('de', ['main = a', 'main = Bär']);
  const files = [
    grammar('main = a'),
    { filename, source: Buffer.from(source.replace('UTF-8', 'ISO-8859-1')) },
  ];
  expect((await evaluate(files)).main({}, { locale: 'de' })).toBe('Bär');
  expect(await warningsOf(files)).toEqual([expect.stringMatching(/^2:\d+ doubtful-encoding/)]);
});

test('bytes are read as gettext reads them', async () => {
  const entry = 'msgid "main = a"\nmsgstr "main = B\\303"\n"\\244r \\x041"';
  expect((await evaluate([grammar('main = a'), catalogue('de', entry)])).main({}, { locale: 'de' })).toBe(
    'Bär A',
  );
});

test('an entry with a msgctxt is not the header', async () => {
  const { source } = catalogue('de', ['main = a', 'main = b']);
  const file = {
    filename: 'game.po',
    source: `msgctxt "x"\nmsgid ""\nmsgstr "Language: fr\\n"\n\n${source}`,
  };
  expect((await evaluate([grammar('main = a'), file])).main({}, { locale: 'de' })).toBe('b');
});

test.each(['PK\x03\x04\x14\0\0\0a\0b\0', '\xd0\xcf\x11\xe0\xa1\0\0'])(
  'a workbook is called one',
  async (bytes) => {
    expect(await errorsOf(withList(latin1(bytes)))).toEqual([expect.stringMatching(/workbook.*CSV UTF-8/)]);
  },
);
