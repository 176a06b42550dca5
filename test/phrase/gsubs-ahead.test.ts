import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, evaluate } from '../../compiler/index.js';
import { samples } from '../support/grammar.js';
import { runs } from '../support/runs.js';

const codeOf = async (source) => (await compile(source)).code;

test('gsubs on a plain list are done as it compiles', async () => {
  const code = await codeOf('main = {_PET} ~ /^%l/X/ ~ /t/dd/g\n_PET = cat | stoat | owl');
  expect(code).toContain("['Xadd', 'Xddoadd', 'Xwl']");
  expect(code).not.toContain('replace');
});

test.each([
  ['a class that a later Unicode may change', 'main = ƛ | b | c ~ /%u/x/'],
  ['a deck', '@deck _D = a | b | c\nmain = {_D} ~ /a/x/'],
  ['a list that would grow much', `main = a | b | c ~ /$/${'x'.repeat(80)}/`],
])('gsubs on %s are left to run time', async (_, source) => {
  expect(await codeOf(source)).toContain('replace');
});

test('they give what they would at run time', async () => {
  const gsub = fc
    .tuple(
      fc.constantFrom('a', '^a', 'b*', '(%l)%1', '.$', '%u', '^', '(a?)(.)', '%s+', '%f[%w]%w'),
      fc.constantFrom('', 'x', '%0%0', '$&', '<%1>'),
      fc.constantFrom('', 'g', '2'),
    )
    .map(([pattern, replacement, count]) => `~ /${pattern}/${replacement}/${count}`);
  const list = 'aab | "" | "Ba é" 2 | 🦉a | bb';
  await fc.assert(
    fc.asyncProperty(fc.array(gsub, { minLength: 1, maxLength: 3 }), async (gsubs) => {
      const textsOf = async (text) =>
        samples((await evaluate(`main = ${text} ${gsubs.join(' ')}\n_L = ${list}`)).default, 12, {
          NONE: '',
        });
      expect(await textsOf('{_L}')).toEqual(await textsOf('{_L}{NONE}'));
    }),
    runs(60),
  );
});
