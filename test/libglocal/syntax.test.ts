import { expect, test } from 'vitest';
import { compile, evaluate } from '../../compiler/index.js';
import { errorsOf } from '../support/grammar.js';
import { base, errorCodes, message, warningCodes } from './support.js';

const file = (source) => ({ filename: 'app.lang', source });
const HEADER = 'base lang en_US English\nversion 1\n';

test.each([
  ['\\s\\\\ \\} \\#{ \\${ \\%{ # $ 5% {', ' \\ } #{ ${ %{ # $ 5% {'],
  ['a\\nb\\.c\\0 \\s', 'a\nbc  '],
  ['\\0', ''],
  ['no // comment', 'no // comment'],
  ['one  \n| two\n\n  // skipped\n\t!  three \n \\ fold', 'one two\nthreefold'],
  ['\n    | starts below', 'starts below'],
  ['[%{b  trimmed  }]', '[trimmed]'],
  ['= 5', '= 5'],
])('the text %j', async (text, wanted) => {
  expect((await message(`m ${text}`))()).toBe(wanted);
});

test('groups and dots both make ids, and a group may be opened again', async () => {
  const m = await evaluate(base(['a', '  b:', '    c 1', 'a.d 2', 'a', '  e 3', 'default 4', 'then 5']));
  expect(Object.keys(m).sort()).toEqual(['$default', '$then', 'a.b.c', 'a.d', 'a.e', 'default']);
  expect([m['a.b.c'](), m.default('app.a.e'), m.$default()]).toEqual(['1', '3', '4']);
});

test('the module spelling', async () => {
  const m = await evaluate(
    file(
      'base lang en_US= English\nversion 1\nauthor= Us\nmodule app\nauthor= ${n @one{me} @{us}}\n\t$n int\ng=\n\tlib:a = b\n\tc= #{.a}',
    ),
  );
  expect([m.author({ n: 1 }), m['g.c']()]).toEqual(['me', 'b']);
  expect(await errorCodes(file(`${HEADER}module app\nm text`))).toEqual(['4:1 syntax']);
});

test('trailing spaces, blank lines and the last newline change nothing', async () => {
  const { source } = base([
    'm a ${n',
    '  lpad=2}',
    '  | b',
    '  $n int = 1',
    '    @@ >0',
    '  * Doc.',
    '  ~1',
    'g',
    '  k v',
  ]);
  const { code } = await compile(file(source));
  for (const variant of [
    source.replaceAll('\n', ' \t\n'),
    source.replaceAll('\n', '\n\n \n'),
    source.trimEnd(),
  ]) {
    expect((await compile(file(variant))).code).toBe(code);
  }
});

test('one run reports each mistake, and none that only follows from another', async () => {
  const lines = [
    'a \\q',
    'b }',
    'c ${x',
    'd %{b x',
    'e ${n}',
    '  $n int =',
    'f #{.a} #{.e n=1}',
    'g ${x y}',
    'top:h x',
    'f again',
  ];
  expect(await errorCodes(base(lines))).toEqual([
    ...['4:5 syntax', '5:5 syntax', '6:5 syntax', '7:5 syntax'],
    ...['9:13 syntax', '11:10 syntax', '12:3 bad-flag', '13:3 duplicate-message'],
  ]);
});

test.each([
  ['version 1\nmessages app', '1:1 missing-meta'],
  ['base lang en English\nmessages app', '1:1 missing-meta'],
  [HEADER, '1:1 missing-meta'],
  [`${HEADER}version 2\nmessages app`, '3:1 duplicate-meta'],
  [`${HEADER}mesages app\n\ta b\n\tc d`, '3:1 syntax'],
  [`${HEADER}@one %0=1\nmessages app`, '3:6 syntax'],
  [`${HEADER}@one\nmessages app`, '3:5 syntax'],
  [`${HEADER}@@ >1\nmessages app`, '3:1 misplaced-line'],
  [`${HEADER}messages app\nm text`, '4:1 misplaced-line'],
  [`${HEADER}messages app\n\ta x\n\t\tb y`, '5:3 misplaced-line'],
  [`${HEADER}messages app\n\ta\n\t\t$x`, '5:3 misplaced-line'],
  [`${HEADER}messages app\n\ta x\n    b y\n\tc z`, '5:5 indentation'],
  [`${HEADER}messages app\n\ta= x`, '4:3 syntax'],
])('the file %j', async (source, wanted) => {
  expect(await errorCodes(file(source))).toEqual([wanted]);
});

test.each([
  ['m\u00a0text', 'no-break space'],
  ['m ${a｝', 'full-width sign'],
  ['m ${a case＝upper}', 'full-width sign'],
  ['m ${a true=“x”}', 'curly double quote'],
  ['m %{b\u3000x}', 'full-width space'],
  ['m x\n    ＄a', 'full-width sign'],
  ['m x\n    $a int\n      @@ >−1', 'typographic dash'],
])('a look-alike in %j is named', async (line, name) => {
  expect(await errorsOf(base(line))).toEqual([expect.stringContaining(name)]);
});

test('a line with no text warns', async () => {
  expect(await warningCodes(base('m'))).toEqual(['4:3 empty-group']);
});
