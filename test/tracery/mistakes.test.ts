import { expect, test } from 'vitest';
import { compile, evaluate } from '../../compiler/index.js';
import { analyse, memoryHost } from '../../compiler/tools.js';
import { errorsOf, warningsOf } from '../support/grammar.js';
import { file, PETS } from './support.js';

// The text of `origin` starts at column 12.
const saying = (origin, data) => file({ origin, ...PETS, ...data });

test.each([
  ['no. #9', /^1:16 stray-syntax: This # is never closed.*write \\\\#/],
  ['"so" [it', /^1:19 stray-syntax: This \[ is never closed/],
  [':] #pet#', /^1:13 stray-syntax: This \] closes nothing/],
  ['end\\', /^1:15 stray-syntax: This backslash/],
  ['so [they say]', /^1:15 vanishing-text: \[they say\] is an action/],
  ['[see: below]', /^1:13 vanishing-text/],
  ['[pet:pop]', /^1:17 misspelt-pop: .*\[pet:POP\]/],
  ['#Pet# #Pet#', /^1:13 missing-symbol: .*"Pet".*Did you mean pet\?/],
  ['# pet#', /missing-symbol: .*Did you mean pet\?/],
  ['#[#set#]#', /^1:12 missing-symbol: This tag has no name/],
  ['#pet.captialize#', /^1:17 unknown-modifier: .*Did you mean capitalize\?/],
  ['#pet.an#', /unknown-modifier: .*Did you mean a\?/],
  ['#pet.s()#', /unknown-modifier: .*Did you mean s\?/],
  ['#pet.replace(o)#', /^1:17 bad-modifier/],
])('%s gets one warning', async (origin, warning) => {
  expect(await warningsOf(saying(origin))).toEqual([expect.stringMatching(warning)]);
});

test.each([
  ['{ "origin": "a",\n"origin": "b" }', /^2:2 duplicate-rule: origin is already defined at bot.tracery:1:4/],
  ['{ "Origin": "a" }', /no-start: .*Did you mean Origin\?/],
  ['{ "origin": ["a", null] }', /^1:19 empty-option/],
  ['{ "origin": { "deck": ["a"] } }', /deck-of-one/],
  ['{ "origin": { "deck": [1, 2], "x": 1 } }', /^1:31 unknown-property/],
  ['{ "origin": "#a.b#", "a.b": "x" }', /missing-symbol: .*Did you mean a\\\\\.b\?/],
])('%s gets one warning', async (source, warning) => {
  expect(await warningsOf(file(source))).toEqual([expect.stringMatching(warning)]);
});

test('what is meant gets no warning', async () => {
  expect(await warningsOf(saying('[#set# #say#][hero:x][spare:y]#hero.possessive# \\[so\\] {svg}'))).toEqual(
    [],
  );
});

test.each([
  ['["a"]', /^1:1 bad-data: A grammar is one object/],
  ['', /^1:1 json-syntax/],
  ['{ "origin": "a \\\\ \\[b" }', /^1:19 json-syntax: \\\[ is no JSON escape.*as in \\\\\[/],
  ['{ "origin": "#x#", "x": null }', /^1:25 bad-data: x must be a text/],
  ['{ "origin": { "rules": ["a"] } }', /^1:13 bad-data/],
  ['{ "origin": { "deck": "a" } }', /^1:23 bad-data/],
  ['{ "origin": ["a", ["b"]] }', /^1:19 bad-data: A list cannot hold another list/],
  ['{ "origin": "#[a:b] [c:d]a#" }', /^1:26 bad-tag/],
  ['{ "origin": "#origin.replace#" }', /^1:22 bad-modifier/],
])('%s is an error', async (source, error) => {
  expect(await errorsOf(file(source))).toEqual([expect.stringMatching(error)]);
});

test('a fault that the start cannot reach hides the symbols that lead to it', async () => {
  const grammar = file({
    origin: 'a',
    note: { by: 'me' },
    reader: '[x:#note#]',
    loop: ['#loop#', '#reader#'],
  });
  expect(await warningsOf(grammar)).toEqual([expect.stringMatching(/bad-data: .*not exported/)]);
  expect(Object.keys(await evaluate(grammar)).sort()).toEqual(['default', 'origin']);
  expect(await errorsOf(grammar, { start: 'loop' })).toHaveLength(1);
});

test('a wrong option is refused', async () => {
  await expect(compile(saying(''), { tracery: { modifiers: 'old' } })).rejects.toThrow('corrected, original');
});

test('a file with mistakes still has its names, each at its place', async () => {
  const units = [file('{ "a": "\\# \\u12 #b.s# [c:#a#]" "b": ["[c:POP]#gone#", ')];
  const { definitions, references } = await analyse({ host: memoryHost(units), units }, {});
  const shown = (mentions) =>
    mentions.map(
      ({ place, table, key }) => place.file.text.slice(place.offset, place.end) + (table.has(key) ? '' : '?'),
    );
  expect([shown(definitions), shown(references)]).toEqual([
    ['a', 'b', 'c'],
    ['b', 'a', 'c', 'gone?'],
  ]);
});
