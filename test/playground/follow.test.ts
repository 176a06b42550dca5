import { expect, test } from 'vitest';
import { mergeBoth } from '../../playground/work/differences.js';
import { follow, unsavedOf } from '../../playground/work/origin.js';

const MAIN = { name: 'a.phr', text: '', version: '' };
const holding = (text) => (text === null ? [MAIN] : [MAIN, { name: 'b', text, version: text }]);

test.each([
  ['old', 'old', 'old', 'old'],
  ['old', 'old', 'theirs', 'theirs'],
  ['old', 'mine', 'old', 'mine, unsaved'],
  ['old', 'same', 'same', 'same'],
  ['old', 'mine', 'theirs', 'mine, unsaved, clash'],
  ['old', 'old', null, ''],
  ['old', 'mine', null, 'mine, unsaved'],
  [null, null, 'theirs', 'theirs'],
  [null, 'mine', null, 'mine, unsaved'],
  [null, 'mine', 'theirs', 'mine, unsaved, clash'],
])('a file that was %s, is %s in the page and %s on disk, becomes: %s', (was, page, disk, expected) => {
  const { files, base, clashes } = follow(holding(page), holding(was), {
    files: holding(disk),
    unreadable: [],
  });
  const state = [
    files[1]?.text,
    unsavedOf(files, { base }).length > 0 && 'unsaved',
    clashes.length > 0 && 'clash',
  ];
  expect(state.filter(Boolean).join(', ')).toBe(expected);
});

test('the grammar stays open when it is gone from the disk, and so does a file that cannot be read', () => {
  const { files, base } = follow(holding('b'), holding('b'), { files: [], unreadable: ['b'] });
  expect([files, unsavedOf(files, { base })]).toEqual([holding('b'), [MAIN]]);
});

test.each([
  ['X b c', 'a b Y Z', 'X b Y Z'],
  ['a b c d', 'b c', 'b c d'],
  ['X b c', 'a Y c', 'X Y c'],
  ['a X c', 'a Y c', undefined],
  ['a b c X', 'a b c Y', undefined],
  ['X b Z', 'a Y c', undefined],
])('from the lines a b c, %s and %s merge to %s', (one, other, expected) => {
  const [base, a, b, merged] = ['a b c', one, other, expected].map((text) => text?.replaceAll(' ', '\n'));
  expect([mergeBoth(base, a, b), mergeBoth(base, b, a)]).toEqual([merged, merged]);
});
