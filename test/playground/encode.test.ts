import { expect, test } from 'vitest';
import { encodeLike } from '../../compiler/tools.js';

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const saved = (text, earlier, encoding, name = 'a.phr') =>
  Buffer.from(encodeLike(name, text, Buffer.from(earlier), encoding));
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['LF', 'a\n', 'a\nb\n'],
  ['CRLF', 'a\r\n', 'a\r\nb\r\n'],
  ['CR', 'a\r', 'a\rb\r'],
  ['mixed ends', 'x\r\na\ny\r\n', 'a\nb\r\n'],
  ['a byte-order mark', '\ufeffa\r\n', '\ufeffa\r\nb\r\n'],
])('a file keeps %s', (_, earlier, expected) => {
  expect(String(saved('a\nb\n', earlier))).toBe(expected);
});

test('a CR and an LF that come to meet stay two line ends', () => {
  expect(String(saved('a\n\nb', 'a\rb\n\n'))).toBe('a\r\rb');
});

test('UTF-16 stays so, in either order, marked or not', () => {
  expect(saved('a = 😀\n', utf16('\ufeffa\r\n'))).toEqual(utf16('\ufeffa = 😀\r\n'));
  expect(saved('a = é', utf16('\ufeffa').swap16())).toEqual(utf16('\ufeffa = é').swap16());
  expect(saved('a = é', utf16('a = b'))).toEqual(utf16('a = é'));
});

test.each([
  ['windows-1252', 'e9', '€é', '80e9'],
  ['koi8-r', 'c1', 'да', 'c4c1'],
  ['shift_jis', '82a0', '猫ｱ', '944cb1'],
  ['shift_jis', 'fa5c', '纊', 'fa5c'],
  ['gb18030', '9439fc36', '中😀', 'd6d09439fc36'],
])('%s stays so', (encoding, earlier, text, expected) => {
  expect(hex(saved(text, Buffer.from(earlier, 'hex'), encoding))).toBe(expected);
});

test('a file that is UTF-8 in spite of the option stays UTF-8', () => {
  expect(String(saved('żé', 'café', 'windows-1252'))).toBe('żé');
});

test('a catalogue is written in the charset that its header names', () => {
  const catalogue = (charset) =>
    `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n"\n# Grüße`;
  const latin = Buffer.from(catalogue('ISO-8859-1'), 'latin1');
  expect(saved(catalogue('ISO-8859-1'), latin, undefined, 'de.po')).toEqual(latin);
  expect(String(saved(catalogue('UTF-8'), latin, undefined, 'de.po'))).toBe(catalogue('UTF-8'));
  expect(() => saved(catalogue('odd'), latin, undefined, 'de.po')).toThrow('ODD is not known');
});

test('what would not read back is refused', () => {
  expect(() => saved('a\ud800', 'a')).toThrow('would not read back');
  expect(() => saved('Ã©', 'a', 'windows-1252')).toThrow('would not read back');
});
