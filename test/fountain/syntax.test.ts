import { expect, test } from 'vitest';
import { compile, evaluate } from '../../compiler/index.js';
import { errorsOf, samples, warningsOf } from '../support/grammar.js';
import { times } from '../support/times.js';
import { file, generate, load, VOYAGE } from './support.js';

test.each([
  ['Goal ::= ;', ''],
  ['Goal::=W<.n=1.>W<>;W<>::="w";', 'ww'],
  ['Goal // one\n (*) ::= W < a , b > // two\n; W<x,y> ::= "//";// three', '//'],
  ['Goal ::= "a\\" #34 #0010 "b\nc";', 'a\\"\nb\nc'],
  ['Été ::= <. größe = 1 .> <. gr_ße2 = 2 .> "é";', 'é'],
])('%j is read', async (source, text) => {
  expect(await generate(source)).toBe(text);
});

test('trailing spaces, blank lines and line ends change nothing', async () => {
  const logs = async (source) => samples((await load(source)).default, 5);
  expect(await logs(`\ufeff\n${VOYAGE.replaceAll('\n', ' \t\r\n\r\n').trimEnd()}`)).toEqual(
    await logs(VOYAGE),
  );
});

test.each([
  ['', /^1:1 no-production/],
  ['A ::= "a"\nB ::= "b";', /^1:10 syntax: Expected ";" at the end/],
  ['A ::= "a" // no end', /^1:10 syntax: Expected ";" at the end/],
  ['A ::= "a;\nB ::= "b";', /^1:7 syntax: This quote is not closed/],
  ['A ::= "a;', /^1:7 syntax: This string is never closed/],
  ['A ::= { "a"\n;', /^1:7 syntax: This \{ has no closing \}/],
  ['A ::= ( "a" };', /^1:7 syntax: This \( has no closing \)/],
  ['A ::= "a" | ;', /^1:13 syntax: Expected .*a string.*, but found ";"/],
  ['A ::= { };', /^1:9 syntax: Expected .*a string/],
  ['goal ::= "a";', /^1:1 syntax: Expected .*capital first letter/],
  ["A ::= 'a';", /^1:7 syntax: A string is written in double quotes/],
  ['A ::= ["a"];', /^1:7 syntax: Expected .*a group in \( \) or \{ \}/],
  ['A = "a";', /^1:3 syntax: Expected .*"::="/],
  ['A ::= <. n != 1 .>;', /^1:12 syntax: Expected an operator/],
  ['A ::= <. n = 9007199254740992 .>;', /^1:14 syntax: An integer must lie within/],
  ['A ::= #1114112;', /^1:7 syntax: No character has/],
  ['A ::= #55296;', /^1:7 syntax: No character has/],
  ['A<n> ::= A<3>;', /^1:12 syntax: Only variables go between/],
  ['A ::= “a”;', /^1:7 syntax: Found a curly double quote/],
  ['A ::= "a”;', /^1:9 syntax: Found a curly double quote/],
  ['A ::=\u00a0"a";', /^1:6 syntax: Found a no-break space/],
  ['A ::= "a"；', /^1:10 syntax: Found a full-width sign/],
  ['A ::= <. n = −1 .>;', /^1:14 syntax: Found a typographic dash/],
  ['A ::= Wrod; Word ::= "w";', /^1:7 unknown-production: .*Did you mean Word\?/],
  ['A<n> ::= A;', /^1:10 argument-count: A takes 1 argument, but gets 0/],
  ['A<n, n> ::= "a";', /^1:6 duplicate-parameter/],
  ['A ::= "a";\nA ::= "b";', /^2:1 duplicate-production: .*g.fountain:1:1/],
])('%j is refused', async (source, error) => {
  expect(await errorsOf(file(source))).toEqual([expect.stringMatching(error)]);
});

test('one run reports every mistake, and no false one', async () => {
  const errors = await errorsOf(file('A ::= B<x> C D E;\nB ::= | ; C ::= "c"\nD ::= <. 1 .>;\n'));
  expect(errors.map((error) => error.split(':', 2).join(':'))).toEqual([
    '1:16 unknown-production',
    '2:7 syntax',
    '2:20 syntax',
    '3:10 syntax',
  ]);
});

test('an unknown start is an error, and (!) alone a warning', async () => {
  expect(await errorsOf(file('Goal ::= ;'), { start: 'goal' })).toEqual([
    expect.stringContaining('Did you mean Goal?'),
  ]);
  expect(await warningsOf(file('Goal(!) ::= ;'))).toEqual([expect.stringMatching(/^1:1 idle-mark/)]);
});

test('several sources are one grammar', async () => {
  const module = await evaluate([file('A ::= B B;'), { filename: 'b.fountain', source: 'B ::= "b";' }]);
  expect(module.default()).toBe('bb');
});

test('nesting and variables work up to their limits', async () => {
  const nested = (depth) => `Goal(*) ::= ${'(<. n > 0 .> | "a" '.repeat(depth)}${')'.repeat(depth)};`;
  expect(await generate(nested(200))).toBe('a'.repeat(200));
  expect(await errorsOf(file(nested(201)))).toEqual([expect.stringContaining('nesting-too-deep')]);
  const wide = (count) => `Goal ::= ${times(count / 2, (i) => `<. a${i} = b${i} .>`).join('')} "x";`;
  expect(await generate(wide(10_000))).toBe('x');
  expect(await errorsOf(file(wide(10_002)))).toEqual([expect.stringContaining('too-many-variables')]);
});

test('text stays text', async () => {
  const text = "</script>'`${x}\\*/\u2028";
  const source = `Error ::= <. s = "${text}" .> "${text}" Math; Math(*) ::= "${text}" | "${text}";`;
  const unit = { filename: "'</script>.fountain", source };
  expect((await compile(unit)).code).not.toContain('</script');
  expect((await evaluate(unit)).Error({ s: text })).toBe(text + text);
});
