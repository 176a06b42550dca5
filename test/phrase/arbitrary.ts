import fc from 'fast-check';

const NAMES = ['main', 'class', 'a.b', '_local', 'Math'];
const GSUBS = [
  '/a/b/',
  '/%a+ /<%0>/g',
  '/(.)%1/%1/2',
  '/%b()//g',
  '/()o/%1/',
  '/^%s*(.-)%s*$/%1/',
  '/%f[%w]/$/g',
];

const weight = fc.constantFrom('', '', ' 0', ' 2', ' 0.3', ' 70');

function production(names, depth) {
  const part = fc.oneof(
    fc.constantFrom('a', 'foo ', '(o)', "it's", '\\', '$', '🦉', '{(}', '{* note }', '{WHO}', '{valueOf}'),
    ...(names.length > 0 ? [fc.constantFrom(...names).map((name) => `{${name}}`)] : []),
    ...(depth > 0 ? [production(names, depth - 1).map((inner) => `{= ${inner}}`)] : []),
  );
  const option = fc
    .tuple(fc.array(part, { maxLength: 3 }), weight)
    .map(([parts, w]) => `"${parts.join('')}"${w}`);
  return fc
    .tuple(
      fc.array(option, { minLength: 1, maxLength: depth > 0 ? 10 : 3 }),
      fc.subarray(GSUBS, { maxLength: 2 }),
    )
    .map(([options, gsubs]) => [options.join(' | '), ...gsubs].join(' ~ '));
}

export const grammars = fc
  .tuple(
    ...NAMES.map((_, i) => fc.tuple(fc.constantFrom('=', ':=', '3 ='), production(NAMES.slice(i + 1), 1))),
  )
  .map((rules) => ({
    files: [
      { filename: 'any.phr', source: rules.map((rule, i) => `${NAMES[i]} ${rule.join(' ')}`).join('\n') },
    ],
    context: { WHO: 'a $& b' },
  }));
