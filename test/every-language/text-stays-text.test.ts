import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile } from '../../compiler/index.js';
import { importCode } from '../support/grammar.js';
import { project } from '../support/project.js';
import { runs } from '../support/runs.js';
import { SAMPLES } from './samples.js';

const TROUBLE = [
  ...[
    "'",
    '"',
    '`',
    '\\',
    '${1}',
    '*/',
    '/*',
    '//',
    '\n',
    '\u2028',
    '\u2029',
    '\0',
    '\ud800',
    '\u202e',
    '🦉',
    ' ',
    'a',
    '$&',
  ],
  ...[
    '</script>',
    '</ScRiPt ',
    '<!--',
    '<script>',
    `//# ${'sourceMappingURL'}=x`,
    '@ts-nocheck',
    '@__PURE__',
    "');throw 1;//",
  ],
];
const EVERYTHING = TROUBLE.join('');
const UNSAFE = /<\/?script|<!--|sourceMappingURL=|[\0\u2028\u2029\u202e\p{Cs}]/iu;

/** Compiles to every output, checks each, and gives the running module. */
async function compileSafely(grammar, options = {}) {
  const script = await compile(grammar, options);
  const typed = await compile(grammar, { ...options, format: 'ts', declarations: true });
  for (const output of [script.code, typed.code, typed.declarations]) expect(output).not.toMatch(UNSAFE);
  expect(project({ 'a.ts': typed.code, 'b.d.ts': typed.declarations }).tsc('a.ts', 'b.d.ts')).toBe('');
  return importCode(script.code);
}

describe.each(SAMPLES)('$name', ({ name, file, saying, options }) => {
  test('any text comes out as it went in', async () => {
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: fc.constantFrom(...TROUBLE), minLength: 1 }), async (text) => {
        const { code } = await compile(file(saying(text)), options);
        expect(code).not.toMatch(UNSAFE);
        expect((await importCode(code)).default()).toBe(text);
      }),
      runs(60),
    );
  });

  test('a file name stays in its comments and messages', async () => {
    const grammar = { filename: `${EVERYTHING.replace(/[/\\]/g, '')}\nthrow 1;`, source: saying(EVERYTHING) };
    expect((await compileSafely(grammar, { ...options, language: name })).default()).toBe(EVERYTHING);
  });
});

const KEYS = TROUBLE.filter((key) => key !== '\ud800').map((key) => [`k${key}k`, ['a']]);

test.each([
  [
    'gsubs',
    'a.phr',
    'main = a{= {S} ~ !</script>[</script>]!</script>!g ~ !%b<>!! ~ #%-%-%a*<!--/*#*/# ~ /S//}',
  ],
  ['exclusions', 'a.ztl', '% "a" - "</script>" | "<!--" | "/" | "\u2028" | "*/"'],
  ['keys', 'a.gmgen', JSON.stringify({ key: 'top', templates: ['a'], values: Object.fromEntries(KEYS) })],
  [
    'variables',
    'a.fountain',
    'Object ::= <. class = "*/</script>" .> <. constructor = 1 .> <. random = 2 .> "a";',
  ],
  [
    'docs and enums',
    'a.lang',
    `base lang en_US */</script>\nversion 1\nmessages app\n\tm a\n\t\t$class = {</script>'}\n\t\t\tenum </script>'\n\t\t* */ throw 1; /* </script> @ts-expect-error \u2028 throw 1`,
  ],
])('%s stay text', async (_, filename, source) => {
  const module = await compileSafely({ filename, source });
  expect((module.m ?? module.default)()).toBe('a');
});
