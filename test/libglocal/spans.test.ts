import { expect, test } from 'vitest';
import { compile } from '../../compiler/index.js';
import { base, errorCodes, message } from './support.js';

const LINES = ['m %{error <${s}> #{.inner t={%{i ${s}}}}}!', '  $s', 'inner %{b ${t case=ucfirst}}', '  $t'];

test.each([
  ['plain', 'a&§\x1b', '<a&§\x1b> A&§\x1b!'],
  [
    'html',
    'a&\'"\ufdef',
    '<span class="error">&lt;a&amp;&#39;&quot;&gt; <b><i>A&amp;&#39;&quot;</i></b></span>!',
  ],
  ['minecraft', 'a§k\ufdd0', '§r§c<ak> §r§c§l§oAk§r!'],
  ['ansi', 'a\x1b\x9b\r\t\n', '\x1b[0;91m<a\t\n> \x1b[0;91;1;3mA\t\n\x1b[0m!'],
])('spans nest through references and their arguments as %s', async (spans, s, wanted) => {
  expect((await message(LINES, { spans }))({ s })).toBe(wanted);
});

test.each([
  ['plain §a text', 'plain §a text'],
  ['%{s %{u %{i %{b x}}}}', '§r§l§o§n§mx§r'],
  ['%{b a}%{b b}%{i \\0}c', '§r§lab§rc'],
  ['%{hl3 a}%{hl4 b}', '§r§6a§r§bb§r'],
  ['%{warn %{hl3 a}}', '§r§ba§r'],
  ['%{warn %{hl3 a%{b %{notice b}}}}', '§r§ca§r§b§lb§r'],
  ['%{notice %{hl4 a%{error b}}}', '§r§ea§r§cb§r'],
  ['%{hl4 a%{hl4 b}}', '§r§ba§r§cb§r'],
])('%s for Minecraft', async (text, wanted) => {
  expect((await message(`m ${text}`, { spans: 'minecraft' }))()).toBe(wanted);
});

test('colours can be changed', async () => {
  const colors = { error: 'dark_red', hl3: ['dark_red', 'blue'] };
  const m = await message('m %{hl3 a}%{error %{hl3 b}}', { spans: 'minecraft', colors });
  expect(m()).toBe('§r§4a§r§9b§r');
  await expect(compile(base('m x'), { libglocal: { colors: { error: 'pink' } } })).rejects.toThrow(
    'libglocal.colors.error',
  );
});

test("a caller's text is cleaned in lists and objects too", async () => {
  const m = await message(['m ${l.f}', '  $l list:object', '    $f'], { spans: 'minecraft' });
  expect(m({ l: [{ f: '§a' }] })).toBe('a');
});

test('an unknown span is an error', async () => {
  expect(await errorCodes(base('m %{blink x}'))).toEqual(['4:5 unknown-span']);
});
