import { expect, test } from 'vitest';
import { inspect } from '../../compiler/index.js';
import { warningsOf } from '../support/grammar.js';
import { story, tell } from './support.js';

test.each([
  ['<{fir:3 \t| yew}>', [0.7], '<fir >'],
  ['<{fir | yew:3 }>', [0.3], '< yew >'],
  ['a} b', [], 'a b'],
  ['a {b|c:3', [0.3], 'a c'],
  ['@pct.5{rare}', [0.004], 'rare'],
  ['^ﬂint^ ^^ქვა ǉeto^', [], 'Flint ქვა ǈeto'],
])('%s', async (template, rolls, expected) => {
  expect(await tell(template, { rolls })).toBe(expected);
});

test.each([
  ['%a% %b% %a% @if:a{x}', ['key a', 'key b']],
  ['%job is @job{cook}', ['%job%']],
  ['{by 10:30|later}', ['10:30']],
  ['{1:10|2:20}', []],
  ['a {b|{c}', ['{ is never closed']],
  ['{a|b｝', ['a full-width sign']],
  ['me@pet.com me@example.com', ['@pet']],
])('the warnings of %s', async (template, texts) => {
  expect(await warningsOf(story(template))).toEqual(texts.map((text) => expect.stringContaining(text)));
});

test('inspect shows a condition as it is written', async () => {
  const { rules } = await inspect(story('@if:pet=x{yes} @if:pet=y%side%'));
  expect(rules.find(({ name }) => name === 'story').options[0].text).toBe('@if:pet=x{yes} @if:pet=y%side%');
});
