import { expect, test } from 'vitest';
import { base, errorCodes, message, warningCodes } from './support.js';

test.each([
  ['string', 'x', [1, null, {}]],
  ['int', 3, [1.5, '1', 2 ** 53, Number.NaN]],
  ['float', 1.5, ['1', 1n]],
  ['bool', false, [0, 'true']],
  ['list:int', new Set([1]), ['12', [1.5], {}, new Array(1)]],
  ['string\n      enum red\n      ienum Blue\n      pattern ^#\\\\d+$', 'bLUE', ['Red', '#', '#1\n']],
  ['float\n      @@ >=0\n      @@ <>5', 0, [-1, 5, Infinity, Number.NaN]],
  ['int\n      @@ %2=1', -3, [2]],
  ['list:string\n      min 1\n      max 2\n      enum a', ['a'], [[], ['a', 'a', 'a'], ['b']]],
  ['object\n      $f int', { f: 1 }, [1, {}, { f: 'x' }]],
])('an argument of the type %j is checked even where it is not shown', async (type, good, bad) => {
  const m = await message(['m ok', `  $value ${type}`]);
  expect(m({ value: good })).toBe('ok');
  for (const value of [...bad, undefined]) {
    expect(() => m({ value })).toThrow(
      expect.objectContaining({
        name: 'GenerateError',
        code: 'bad-argument',
        message: expect.stringContaining('app.m: The argument value'),
      }),
    );
  }
});

test('defaults may be values, other arguments and messages', async () => {
  const m = await message([
    'm ${a} ${b} ${n} ${on} ${o.f}',
    ...['  $a = b', '  $b = {<${n}>}', '  $n float = -3.140', '  $on bool = 0', '  $o', '    $f = #.word'],
    'word hi',
  ]);
  expect(m()).toBe('<-3.14> <-3.14> -3.14 no hi');
  expect(m({ b: '', n: 0, on: true, o: { f: 'x' } })).toBe('  0 yes x');
  expect(Array.from({ length: 1 }, m)).toEqual([m()]);
});

test('a bare word as a default is text, with a warning', async () => {
  const lines = ['m ${a}', '  $a = word'];
  expect((await message(lines))()).toBe('word');
  expect(await warningCodes(base(lines))).toEqual(['5:10 bare-default']);
});

test('names that JavaScript has uses for are ordinary', async () => {
  const m = await message([
    'm ${constructor}${__proto__}${class}${a-b}${a_b}',
    '  $constructor = {c}',
    '  $__proto__',
    '  $class',
    '  $a-b',
    '  $a_b',
  ]);
  expect(m({ ['__proto__']: 'p', class: 'k', 'a-b': '1', a_b: '2' })).toBe('cpk12');
});

test('case', async () => {
  const m = await message([
    'm ${s case=upper} ${s case={lower}} ${s case=ucfirst} ${s case=how}',
    '  $s',
    '  $how',
    '    enum upper',
  ]);
  expect(m({ s: '𐐨É', how: 'upper' })).toBe('𐐀É 𐐨é 𐐀É 𐐀É');
});

test('lists', async () => {
  const m = await message([
    'm ${l}|${l case=upper delim={+}}|${l map={${0}:${1}} delim=sep}|${grid delim={;} lpad=2}|${rows.cells.v}',
    ...[
      '  $l list:string',
      '  $sep',
      '  $grid list:list:int',
      '  $rows list:object',
      '    $cells list:object',
      '      $v bool',
    ],
  ]);
  const rows = [{ cells: [{ v: true }, { v: false }] }, { cells: [{ v: true }] }];
  expect(m({ l: ['a', 'b'].values(), sep: '/', grid: [[1, 2], [3]], rows })).toBe(
    'a, b|A+B|0:a/1:b|01, 02;03|yes, no, yes',
  );
});

test.each([
  ['^[[:alpha:]]+\\\\z', 'abc', 'ab1'],
  ['(?i)\\\\Aab\\\\-c', 'AB-C', 'xab-c'],
  ['^\\\\Qa.b\\\\E$', 'a.b', 'axb'],
  ['^(?P<x>.)(?P=x)$', '😀😀', 'ab'],
  ['^[]\\\\w-.]+$', 'a]-.', 'a b'],
  ['^\\\\p{Greek\\}\\\\pL\\\\x{41\\}\\\\h$', 'αbA ', 'abA '],
  ['^a{2\\}{x\\}$', 'aa{x}', 'aax'],
])('the pattern %s', async (pattern, good, bad) => {
  const m = await message(['m ${s}', '  $s', `    pattern ${pattern}`]);
  expect(m({ s: good })).toBe(good);
  expect(() => m({ s: bad })).toThrow('must be a match');
});

test.each(['a++', '(?>a)', '(?R)', 'a(?i:b)', 'a\\\\Kb', '(*FAIL)', '(a', '[a', '(?x) a'])(
  'the pattern %s is refused',
  async (pattern) => {
    expect(await errorCodes(base(['m x', '  $s', `    pattern ${pattern}`]))).toEqual(['6:7 bad-pattern']);
  },
);

test.each([
  [['m ${nmae}', '  $name'], '4:5 unknown-argument'],
  [['m ${1}'], '4:5 unknown-argument'],
  [['m ${o}', '  $o', '    $f'], '4:5 wrong-type'],
  [['m ${o.g}', '  $o', '    $f'], '4:5 unknown-field'],
  [['m ${s @one={x}}', '  $s'], '4:9 bad-attribute'],
  [['m ${s case=title}', '  $s'], '4:14 bad-attribute'],
  [['m ${n sig=0}', '  $n float'], '4:13 bad-attribute'],
  [['m ${n}', '  $n flaot'], '5:8 unknown-type'],
  [['m x', '  $n', '  $n'], '6:5 duplicate-argument'],
  [['m x', '  $o object'], '5:8 empty-object'],
  [['m x', '  $l list:int = 1'], '5:19 bad-default'],
  [['m x', '  $n int = 1.5'], '5:14 wrong-type'],
  [['m x', '  $n int = 1', '    @@ >1'], '5:14 bad-value'],
  [['m x', '  $a = a'], '5:5 cycle'],
  [['m x', '  $n int', '    enum 1'], '6:7 misplaced-line'],
  [['m x', '  $l list:int', '    min few'], '6:7 bad-constraint'],
])('%j is an error', async (lines, wanted) => {
  expect(await errorCodes(base(lines))).toEqual([wanted]);
});

test('a delimiter that loses its space warns', async () => {
  expect(await warningCodes(base(['m ${l delim={, }}', '  $l list:int']))).toEqual(['4:15 trimmed-space']);
});
