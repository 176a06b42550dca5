import { expect, test } from 'vitest';
import { errors } from './support.js';

test.each([
  ['', '1:1 no-main: Zatlin 1000'],
  ['% "a"\n% "b"', '2:1 duplicate-main: Zatlin 1001: There is already a main pattern at words.ztl:1:1.'],
  [
    'vowel = "a"\n% "x" - vowl',
    '2:9 unknown-variable: Zatlin 1100: No variable is called vowl. Did you mean vowel?',
  ],
  ['% a', 'No variable is called a. A text is written in quotes: "a".'],
  ["% 'a'", '1:3 syntax: A string is written in double quotes.'],
  ['% constructor', '1:3 unknown-variable'],
  ['% a\na = "x" - b\nb = a', '3:5 cycle: Zatlin 1101: Recursion is not allowed: a -> b -> a.'],
  ['a = "x"\na = "y"\n% a', '2:1 duplicate-rule: Zatlin 1102: a is already defined at words.ztl:1:1.'],
  ['% "a" 0', '1:3 zero-weight: Zatlin 1104'],
  ['% "a" - "b" 0 | "c" .0', '1:9 zero-weight'],
  [`% "a" ${'9'.repeat(308)} | "b" ${'9'.repeat(308)}`, '1:3 weight-too-large'],
  ['% "a" &0', '1:7 bad-back-reference: Zatlin 1105'],
  ['% "a" "b" &3', 'Here that is &1 to &2.'],
  ['% "a" (&1)', '1:8 bad-back-reference'],
  ['% "a" ^ "b"', '1:7 syntax: A ^ can stand only at the start or the end'],
  ['% "a" - ^', '1:10 syntax: Expected a pattern'],
  ['% "a" - "b" - "c"', '1:13 syntax: A pattern takes one exclusion.'],
  ['% "a" |\n', '1:8 syntax: Expected a pattern, but found the end of the line.'],
  ['% "a"\n  | "b"', '2:3 syntax: A pattern ends with its line'],
  ['% ("a"', '1:7 syntax: Expected ")"'],
  ['% "a" & 1', '1:8 syntax: Expected the number of an earlier part'],
  ['% "a\\n"', '1:5 syntax: The only escapes are'],
  ['% "\\u12"', '1:4 syntax: The only escapes are'],
  ['% "a" "b', '1:7 syntax: This " is never closed.'],
  ['a = "x\n% "y" | "z"', '1:5 syntax: This " is not closed on its line'],
  ['a = "x\nb = "é"\n% a b', '1:5 syntax: This " is not closed on its line'],
  ['% “a”', '1:3 syntax: Found a curly double quote'],
  ['% "a”', '1:5 syntax: Found a curly double quote'],
  ['% "a" – "b"', '1:7 syntax: Found a typographic dash'],
  ['％ "a"', '1:1 syntax: Found a full-width sign'],
  ['a ＝ "x"\n% a', '1:3 syntax: Found a full-width sign'],
])('%j', async (source, expected) => {
  expect(await errors(source)).toEqual([expect.stringContaining(expected)]);
});

test('one run reports every mistake, and none that only follows from another', async () => {
  const found = await errors('a = "x" | ; b = "y" 0\nc = (\n% a b c d &9');
  expect(found.map((error) => error.split(': ')[0])).toEqual([
    '1:11 syntax',
    '1:17 zero-weight',
    '2:6 syntax',
    '3:9 unknown-variable',
    '3:11 bad-back-reference',
  ]);
});

test('start must name a variable', async () => {
  expect(await errors('word = "a"\n% word', { start: 'wort' })).toEqual([
    '1:1 unknown-start: There is no variable wort to start at. Did you mean word?',
  ]);
});
