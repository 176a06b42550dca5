import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../../compiler/index.js';
import { errorsOf } from '../support/grammar.js';
import { runs } from '../support/runs.js';

const gsub = async (rule, text, options = {}) =>
  (await evaluate(`main = {S} ~ ${rule}`, options)).default({ S: text });

test.each([
  ['/a/b/', 'aaa', 'baa'],
  ['/a/b/2', 'aaa', 'bba'],
  ['/a/b/0', 'aaa', 'aaa'],
  ['/a/$&%%/g', 'aa', '$&%$&%'],
  ['/^a/b/g', 'aaa', 'baa'],
  ['/a$/b/', 'aaa', 'aab'],
  ['/a^$b/x/', 'a^$b', 'x'],
  ['/*a/x/', 'a*a', 'ax'],
  ['/a*/x/g', 'ab', 'xxbx'],
  ['/x*/-/3', '🦉🦉🦉', '-🦉-🦉-🦉'],
  ['/<.->/_/g', '<a><b\n>', '__'],
  ['/<(.-)🦉/%1/g', '<a🦉<b🦉<c<', 'ab<c<'],
  ['/<[^>]*()>/%1/g', 'a<b', 'a<b'],
  ['/colou?r/c/g', 'color colour', 'c c'],
  ['/./%1%0/g', 'é🦉', 'éé🦉🦉'],
  ['/(%w+) (%w+)/%2 %10/', 'één twee', 'twee één0'],
  ['/(.)%1/<%1>/g', 'aabcc', '<a>b<c>'],
  ['/(a)%12/x/', 'aa2', 'x'],
  ['/()b()/%1-%2/g', '🦉b🦉b', '🦉2-3🦉4-5'],
  ['/()%1/x/g', 'a', 'a'],
  ['/%b()/#/g', 'a(b(c))d((e)', 'a#d(#'],
  ['/%b""/#/g', '"a" b "c" "', '# b # "'],
  ['/(%a+)%b「」(%d?)/%2%1/g', 'ab「c「d」」7', '7ab'],
  ['/%f[%w]%w/X/g', 'one two', 'Xne Xwo'],
  ['/%f[%W]/|/g', 'one two', 'one| two|'],
  ['/[]%-x-z]/_/g', 'a]-y', 'a___'],
  ['/[^]a]/_/g', 'a]b', 'a]_'],
  ['/[a-]/_/g', 'a-b', '__b'],
  ['/[z-a]/_/g', 'amz', 'amz'],
  ['/[%W%d]/_/g', 'a1 b', 'a__b'],
  ['/[^%W%d]/_/g', 'a1 b', '_1 _'],
  ['/%g/_/g', 'a é\u0301\t', '_ __\t'],
  ['/%p/_/g', 'a+¿$', 'a___'],
  ['/%u%l/_/g', 'ΑβÉé', '__'],
  ['!/!\\!g ~ 🦉\\🦉|🦉', 'a/b/c', 'a|b\\c'],
])('%s on %j gives %j', async (rule, text, result) => {
  expect(await gsub(rule, text)).toBe(result);
});

test('the ascii option gives the classes of the C locale', async () => {
  expect(await gsub('/%a/_/g', 'aé', { phrase: { ascii: true } })).toBe('_é');
  expect(await gsub('/%p/_/g', 'a[`~¿', { phrase: { ascii: true } })).toBe('a___¿');
});

test.each([
  ['/a[b/x/', '1:14 syntax: This [ is never closed.'],
  ['/a(b/x/', '1:14 syntax: This ( is never closed.'],
  ['/a)/x/', '1:14 syntax: This ) closes nothing.'],
  ['/a%/x/', '1:14 syntax: A pattern cannot end in %.'],
  ['/(a%1)/x/', '1:15 syntax: %1 refers to no capture'],
  ['/%fa/x/', '1:13 syntax: %f needs a set'],
  ['/%b(/x/', '1:13 syntax: %b needs two characters'],
  ['//x/', '1:13 syntax: The pattern of a gsub cannot be empty.'],
  ['/(a)/%2/', '1:17 bad-replacement: The pattern has no capture 2.'],
  ['/a/50%/', '1:17 bad-replacement: In a replacement, % is followed by a digit'],
  [`/${'(a)'.repeat(33)}/x/`, 'limit of 32 captures'],
  [`/${'.'.repeat(1001)}/x/`, 'limit of 1,000 characters'],
])('%s is an error', async (rule, error) => {
  expect(await errorsOf(`main = a ~ ${rule}`)).toEqual([expect.stringContaining(error)]);
});

test('a RegExp, a guarded RegExp and the step matcher all agree', async () => {
  const single = fc.tuple(
    fc.constantFrom('a', 'b', '.', '%a', '%s', '[^a]', '🦉'),
    fc.constantFrom('', '', '*', '+', '-', '?'),
  );
  const item = fc.oneof(
    { weight: 6, arbitrary: single.map((pair) => pair.join('')) },
    fc.constantFrom('%f[a]', '%f[^b]'),
  );
  const pattern = fc.tuple(fc.array(item, { minLength: 1, maxLength: 4 }), fc.constantFrom('', '', '$'));
  const subject = fc.string({ unit: fc.constantFrom('a', 'a', 'b', ' ', '🦉'), maxLength: 10 });

  await fc.assert(
    fc.asyncProperty(
      pattern,
      fc.array(subject, { minLength: 8 }),
      fc.constantFrom('', '2', 'g'),
      async ([items, end], texts, count) => {
        const source = items.join('') + end;
        const module = await evaluate(`guarded = {S} ~ /${source}/<%0>/${count}
        stepped = {S} ~ /()${source}/<%0>%1/${count} ~ /%d//g
        ${texts.map((text, i) => `plain${i} = "${text}" ~ /${source}/<%0>/${count}`).join('\n')}`);
        for (const [i, S] of texts.entries()) {
          expect([module.guarded({ S }), module.stepped({ S })]).toEqual(
            Array(2).fill(module[`plain${i}`]()),
          );
        }
      },
    ),
    runs(200),
  );
});
