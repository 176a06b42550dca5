import { expect, test } from 'vitest';
import { evaluate } from '../../compiler/index.js';
import { formatDecimal } from '../../runtime/helpers/libglocal/numbers.js';
import { base, message, translation, warningCodes } from './support.js';

test.each([
  [0, {}, '0'],
  [-0, {}, '0'],
  [1e21, {}, '1000000000000000000000'],
  [-1.5e-7, {}, '-0.00000015'],
  [120.5, {}, '120.5'],
  [1.005, { precision: 2 }, '1.01'],
  [-2.5, { precision: 0 }, '-3'],
  [9.996, { precision: 2 }, '10'],
  [0.05, { precision: 1 }, '0.1'],
  [0.009, { precision: 1 }, '0'],
  [-0.04, { precision: 1, rpad: 1 }, '0.0'],
  [500, { precision: -3 }, '1000'],
  [49, { precision: -2 }, '0'],
  [0.000999, { sig: 2 }, '0.001'],
  [98765, { sig: 2 }, '99000'],
  [1.5, { sig: 5 }, '1.5'],
  [-1.5, { lpad: 3, rpad: 2 }, '-001.50'],
  [123.456, { lpad: 1, rpad: 1 }, '123.456'],
])('%d with %j is %s', (number, format, wanted) => {
  expect(formatDecimal(number, format)).toBe(wanted);
});

test('integers side by side are not added up', async () => {
  const m = await message(['m ${n}${n} ${n @={${1}%{b ${n}x}}}', '  $n int']);
  const nested = await message(['m ${n}%{b ${n}x}', '  $n int']);
  expect([m({ n: 1 }), nested({ n: 1 }), (await message(['m ${n}', '  $n int']))({ n: -0 })]).toEqual([
    '11 11x',
    '11x',
    '0',
  ]);
});

test('numbers that are not finite', async () => {
  const m = await message(['m ${x} ${x nan={?} pinf={lots} @={${1} m}}', '  $x float']);
  expect([Infinity, -Infinity, Number.NaN].map((x) => m({ x }))).toEqual(['∞ lots', '-∞ -∞ m', 'N/A ?']);
});

test('${1} keeps the format around it, which an argument may give', async () => {
  const m = await message(['m ${x precision=digits @={${1} or ${1 sig=1}}}', '  $x float', '  $digits int']);
  expect(m({ x: 12.345, digits: 1 })).toBe('12.3 or 10');
  expect(() => m({ x: 1, digits: 1e9 })).toThrow('digits must be an integer from -1,000 to 1,000');
});

test('the first rule that holds names the number, whether or not it has an attribute', async () => {
  const rules = ['@b =0', '@ %100=0', '@c =30', '@a %10=0', '@b %-10=7 <0'].map((rule) => `    ${rule}`);
  const m = await message(['m ${n @a={A} @b={B}}', '  $n int', ...rules]);
  expect([0, 200, 30, 20, -3, 7, 1].map((n) => m({ n }))).toEqual(['B', '200', '30', 'A', 'B', '7', '1']);
});

test('rules come from the argument, then the locale, then CLDR', async () => {
  const text = 'm ${n @one={one} @few={few} @={other}}';
  const { m } = await evaluate([
    base([text, '  $n int'], { meta: ['@few =2'] }),
    translation('pl_PL', text),
    translation('cs_CZ', text, { meta: ['@few >100'] }),
    translation('cy_GB', [text, '  $n', '    @one =22']),
    translation('enws', text),
  ]);
  const forms = (locale) => [1, 2, 22, 101].map((n) => m({ n }, { locale })).join(' ');
  expect(['en', 'pl', 'cs', 'cy', 'enws'].map(forms)).toEqual([
    'one few other other',
    'one few few other',
    'other other other few',
    'other other one other',
    'one other other other',
  ]);
});

test('an attribute for no rule warns', async () => {
  expect(await warningCodes(base(['m ${n @few={x} @={y}}', '  $n int']))).toEqual(['4:9 unknown-rule']);
});

test('the built-in ordinal', async () => {
  const m = await message(['m #{stdlib.ordinal ord=n}', '  $n int']);
  expect([1, 2, 3, 4, 11, 12, 13, 21, 112].map((n) => m({ n })).join(' ')).toBe(
    '1st 2nd 3rd 4th 11th 12th 13th 21st 112th',
  );
});
