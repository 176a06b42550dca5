import { expect, test } from 'vitest';
import { fragmentIn, fromFragment, isLocal, toFragment } from '../../playground/work/link.js';
import { filesOf, pack } from './support.js';

// People keep links: this one may never change.
const GOLDEN =
  '#v1=eJxFzTEKwjAYxfGrfL5RQjsKgYIOYjvo2sE6xDbSQJqUtmAh5gCeopuncOuFPIIEoe7_93sON6VlD352MKKR4KhV1NYdGAY5DuBwa9qqprXdQAWiWKtrfA9FAfKFaYQylNBYmDSjhFzuGbnT7rj3K_pMryc8W-Rl-sdzSujQze95okqVNT0olVpb-AtDL2UFjg0Y-kF0IU8zMGhbCh28SoKhtOZnOYRbcGQW3n8BI-dF1A';
const WORK = {
  files: filesOf({
    'hi.phr': '{* @import "./lib/w.phr" }\nmain = x\nHI = {W}, {NAME}! 🦉',
    'lib/w.phr': 'W = Grüß dich | Hello',
  }),
  seed: '7',
  start: 'HI',
  locale: 'de',
  context: { NAME: 'Io' },
};
const linkOf = (data) => pack(JSON.stringify(data));
const named = (name) => linkOf({ files: [{ name, text: '' }] });

test('a link of version 1 opens as it always did', async () => {
  expect(await fromFragment(GOLDEN)).toEqual(WORK);
});

test('a link is written in version 1, with characters that survive a chat', async () => {
  const fragment = await toFragment(WORK);
  expect(fragment).toMatch(/^#v1=[\w-]+$/);
  expect(await fromFragment(fragment)).toEqual(WORK);
});

test('only the files are required, and their line ends are made plain', async () => {
  expect(await fromFragment(linkOf({ files: filesOf({ 'a.phr': '\uFEFFa\r\nb\r' }), later: 1 }))).toEqual({
    files: filesOf({ 'a.phr': 'a\nb\n' }),
    ...{ seed: '1', start: '', locale: '', context: {} },
  });
});

test('every cut of a link is found out', async () => {
  for (let length = 1; length < GOLDEN.length; length++) {
    await expect(fromFragment(GOLDEN.slice(0, length))).rejects.toThrow('This link is damaged');
  }
});

test.each([
  ['#top', 'it does not start with a version'],
  ['#v2=abc', 'version 2, and needs a newer playground'],
  ['#v1=%%%', 'cut short or changed'],
  [`${GOLDEN.slice(0, 60)}AA${GOLDEN.slice(62)}`, 'cut short or changed'],
  [pack('{"files'), 'cut short or changed'],
  [linkOf(null), 'it holds no files'],
  [linkOf({ files: [{ name: 'a.phr' }] }), 'a file has no text'],
  [linkOf({ files: [...WORK.files, ...WORK.files] }), 'two files have one name'],
  [linkOf({ files: Array(501).fill(0) }), 'more than 500 files'],
  [linkOf({ ...WORK, context: { a: {} } }), 'a setting is not text'],
  ...['', '../a.phr', '/a.phr', 'a\n.phr', '\ud800.phr'].map((name) => [named(name), 'no proper name']),
])('bad link %# gets a clear message', async (fragment, message) => {
  await expect(fromFragment(fragment)).rejects.toThrow(message);
});

test('a link holds 1 MiB, in both directions', async () => {
  const sized = (bytes) => {
    const empty = { ...WORK, files: filesOf({ 'a.phr': '' }) };
    return { ...empty, files: filesOf({ 'a.phr': 'x'.repeat(bytes - JSON.stringify(empty).length) }) };
  };
  expect(await fromFragment(await toFragment(sized(2 ** 20)))).toEqual(sized(2 ** 20));
  await expect(toFragment(sized(2 ** 20 + 1))).rejects.toThrow('too large for a link');
  await expect(fromFragment(linkOf(sized(2 ** 20 + 1)))).rejects.toThrow('more than the limit of 1 MiB');
});

test.each(['.', ')', ').', '%22', '%E2%80%9D,', '>', '!'])(
  'a link is not spoilt by a %s after it',
  async (end) => {
    const link = pack('{"files": [{"name": "a.phr", "text": "main = a"}]}');
    expect((await fromFragment(link + end)).files[0].text).toBe('main = a');
  },
);

test('a pasted text is a link only if it holds nothing else', () => {
  const texts = [
    ' (https://a.example/p/?x#v1=ab). \n',
    '#v1=ab',
    'main = https://a.example/#v1=ab',
    'a#v1=ab',
    'https://a.example/#top',
  ];
  expect(texts.map(fragmentIn)).toEqual(['#v1=ab).', '#v1=ab', undefined, undefined, undefined]);
});

test('an address of this computer is told from others', () => {
  const hosts = ['127.0.0.1', 'localhost', '[::1]', 'a.localhost', 'a.example', '127.0.0.1.example'];
  expect(hosts.map((hostname) => isLocal({ hostname }))).toEqual([true, true, true, true, false, false]);
});
