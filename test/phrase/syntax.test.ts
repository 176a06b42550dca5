import { describe, expect, test } from 'vitest';
import { evaluate } from '../../compiler/index.js';
import { draws, errorsOf, warningsOf } from '../support/grammar.js';

describe('texts', () => {
  test.each([
    ['main =   two  words \t', 'two  words'],
    ['main = " padded "', ' padded '],
    [`main = 'say "hi"'`, 'say "hi"'],
    ["main = `it's | ~ }`", "it's | ~ }"],
    ['main = "two\nlines"', 'two\nlines'],
    ['main = ""', ''],
    ['main = room 101', 'room 101'],
    ['main = {(}x{)}', '{x}'],
    ['main = a{ }', 'a '],
    ['main = " {"} "', ' " '],
    ['main = {not a name}', 'not a name'],
    ['main {* a } = {* b } x {* c } y {* d } {* e }', 'x  y'],
    ['main =\n  x', 'x'],
    ['main = {= {:= x}}{=\n\n y \n}', 'xy'],
    ['main = {= {_a}}\n_a = local', 'local'],
  ])('%j gives %j', async (source, text) => {
    expect((await evaluate(source)).default({}, draws())).toBe(text);
  });
});

describe('syntax errors', () => {
  test.each([
    ['main = a | | b', '1:12 syntax: Expected a text (write "" for an empty one), but found "|".'],
    ['main = a\nB = "open\nC = c', '2:5 syntax: This " is never closed.'],
    ['main = "open\nB = "b"', '1:8 syntax: This quote is not closed on its line'],
    ['main = x {A', '1:10 syntax: This { is never closed.'],
    ['main = {= a | b\nB = b', '1:8 syntax: This inline rule has no closing }'],
    ['main = a {* note', '1:10 syntax: This comment is never closed.'],
    ['main = a ~ /a/b', '1:12 syntax: This gsub is not closed.'],
    ['main = a ~ /a/b\nB = b ~ /c/d/', '1:12 syntax: This gsub is not closed.'],
    ['# note\nmain = a', '1:1 syntax: A comment is written {* like this }.'],
    ['main = a\n  | b', '2:3 syntax: A line cannot start with |.'],
    ['main = "Hi," she said', '1:14 syntax: Only a weight, fields, and if or else may follow a quoted text.'],
    ['größe = a', '1:3 syntax: A name is made of ASCII letters'],
    ['main = a }', '1:10 syntax: This } closes nothing'],
    ['main = a |\n\n b', '2:1 syntax: A rule cannot go on after a blank line.'],
    [`main = "a" ${'9'.repeat(400)}`, '1:12 syntax: This weight is larger than the limit'],
    ['{* @import names.phr }', '1:1 syntax: An import is written'],
    ['main ＝ a', '1:6 syntax: Found a full-width sign (＝, U+FF1D): type a plain = instead.'],
    ['main\u00a0= a', '1:5 syntax: Found a no-break space (U+00A0): type an ordinary space instead.'],
    ['{* @import “a.phr” }', '1:12 syntax: Found a curly double quote (“, U+201C): type a plain " instead.'],
  ])('%j', async (source, error) => {
    expect((await errorsOf(source))[0]).toContain(error);
  });

  test('one run reports them all, with the other mistakes and no false ones', async () => {
    const errors = await errorsOf('main = {_a}{_b}\n_a = x | | y\nC := | c\nC = d\nE = e ~ /(/x/');
    expect(errors.map((error) => error.split(': ')[0])).toEqual([
      '1:12 unknown-local',
      '2:10 syntax',
      '3:6 syntax',
      '4:1 duplicate-rule',
      '5:10 syntax',
    ]);
  });

  test('a file that is no grammar is given up on', async () => {
    const errors = await errorsOf('a = |\n'.repeat(5000));
    expect(errors).toHaveLength(101);
    expect(errors.at(-1)).toContain('Stopped reading here');
  });
});

describe('valid texts that are likely slips', () => {
  test.each([
    ['main = a |\nB = b', '2:1 suspicious-text: This line is read as an option'],
    ['main = {A\nB = {C}', '1:8 suspicious-text: This { is closed only on a later line'],
    ['main = {a|b}', '1:8 suspicious-text: This is plain text. A choice'],
    ['main = { NAME }', '1:8 suspicious-text: With the spaces'],
    ['main = a ~ /\\w+/x/', '1:13 suspicious-text: In a Lua pattern'],
    ['main = a ~ /(a)/$1$1/', '1:17 suspicious-text: In a replacement'],
    ['main = “a” 2 | b', '1:8 suspicious-text: Found a curly double quote'],
    ['main = 猫｜犬', '1:9 suspicious-text: Found a full-width sign (｜, U+FF5C): type a plain | instead.'],
  ])('%j', async (source, warning) => {
    expect(await warningsOf(source)).toEqual([expect.stringContaining(warning)]);
  });

  test('ordinary typography is left alone', async () => {
    expect(await warningsOf('main = “Well,” she said | 猫、犬！ | 5\u00a0km{|}{ } ~ /km/$5/')).toEqual([]);
  });
});
