import fc from 'fast-check';

// Every message takes the same arguments, so that one context suits them all, and refers only to those after it.
const ARGUMENTS = [
  '$name',
  '$kind = {tea}',
  '  enum tea',
  '  ienum Salt',
  '  pattern ^[a-z]+\\\\d?$',
  '$other = name',
  '$id',
  '$count int',
  '  @@ >-1000',
  '$size float = 2.5',
  '$is-on bool',
  '$tags list:string',
  '  max 9',
  '$ship object',
  '  $name',
  '  $crew list:object',
  '    $age int = 30',
];
const OWN_RULES = ['$count', '  @one %10=1 %100<>11', '  @ =0', '  @few >=2 <=4', '  @one <0'];
const SPANS = ['b', 'i', 'u', 's', 'info', 'success', 'notice', 'warn', 'error', 'hl1', 'hl2', 'hl3', 'hl4'];
const NAMES = ['first', 'shop.sold-out', 'default', 'shop.constructor', 'then'];

const text = fc.constantFrom(
  ...['a', 'two words', 'é☃😀', '<b>&"\'', '</script>', '`*/', '§', '5% $ # {', '\\\\', '\\}', '\\${'],
  ...['\\n', '\\s', '\\0', 'x\n\t| y', 'x\n! y', 'x\n  \\ y'],
);

const simpleUses = fc.constantFrom(
  ...['${name}', '${other case=upper}', '${kind, case={ucfirst}}', '${count}', '${count lpad=3}', '${size}'],
  ...[
    '${size sig=2}',
    '${size precision=1 rpad=2}',
    '${is-on}',
    '${tags}',
    '${tags case=lower delim=#app.word}',
  ],
  ...['${ship.name}', '${ship.crew.age}', '#{$id}', '#{stdlib.ordinal ord=count}', '#{app.word}', '#{short}'],
);

function literal(later, depth = 2) {
  if (depth === 0) return fc.oneof(text, simpleUses);
  const inner = literal(later, depth - 1);
  const pair = fc.tuple(inner, inner);
  const references = later.map((id) =>
    fc.oneof(
      inner.map((a) => `#{app.${id} .=. name={${a}} size=count}`),
      inner.map((a) => `#{app.${id} .=.,\n ship.name={${a}} is-on=true count=-3}`),
    ),
  );
  const part = fc.oneof(
    text,
    simpleUses,
    fc.tuple(fc.constantFrom(...SPANS), inner).map(([span, a]) => `%{${span} ${a}}`),
    pair.map(([a, b]) => `\${count @one={${a}} @{\${1} ${b}}}`),
    pair.map(([a, b]) => `\${count @few={${a}} @one={${b}}}`),
    pair.map(([a, b]) => `\${size nan={${a}} precision=0 @one={${b}} @={\${1}}}`),
    pair.map(([a, b]) => `\${is-on true={${a}} false={${b}}}`),
    pair.map(([a, b]) => `\${ship.crew map={\${0}:\${1.age} ${a}} delim={${b}}}`),
    ...references,
  );
  return fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join(' '));
}

function source(header, isLater, messages) {
  const [opening, indent, equals] = isLater ? ['module', '', '='] : ['messages', '\t', ''];
  const lines = messages.flatMap(([id, body, modifiers = []]) => [
    `${indent}${id}${equals} ${body}`,
    ...modifiers.map((line) => `${indent}\t${line}`),
  ]);
  return [...header, 'use app.word short', `${opening} app`, '// A comment', ...lines, ''].join('\n');
}

const bodies = fc.tuple(...NAMES.map((_, i) => literal(NAMES.slice(i + 1))));

const base = fc.tuple(fc.boolean(), bodies).map(([isLater, texts]) => ({
  filename: 'en_US.lang',
  source: source(['base lang en_US English', 'version 1.1', 'author Nobody', '@few =3'], isLater, [
    ...NAMES.map((id, i) => [id, texts[i], [...ARGUMENTS, '* Ends no comment: */', '~1.0']]),
    ['lib:word', 'word #{.own}'],
    ['local:own', '%{i own}'],
  ]),
}));

const translation = (locale) =>
  fc
    .tuple(
      fc.boolean(),
      bodies,
      fc.subarray([...NAMES.keys()]),
      fc.constantFrom([], OWN_RULES),
      fc.constantFrom([], ['@one =1', '@few >1']),
    )
    .map(([isLater, texts, chosen, modifiers, rules]) => ({
      filename: `${locale}.lang`,
      source: source([`lang ${locale} Other`, 'version 1.0', ...rules], isLater, [
        ...chosen.map((i) => [NAMES[i], texts[i], modifiers]),
        ['word', locale],
      ]),
    }));

const context = fc.record(
  {
    name: fc.constantFrom('Ada', '', '<i>§k\u001b'),
    id: fc.constantFrom('app.word', 'stdlib.bool.true'),
    count: fc.integer({ min: -5, max: 120 }),
    size: fc.constantFrom(0, 1, -0.004, 1e21, 1234.567),
    'is-on': fc.boolean(),
    tags: fc.subarray(['X', 'y', 'Z']),
    ship: fc.constantFrom({ name: 'Tern', crew: [] }, { name: 'Auk', crew: [{ age: 1 }, {}] }),
  },
  { noNullPrototype: true },
);

/** The default export is the message `first`, so that every export takes `(context, options)`. */
export const grammars = fc
  .tuple(
    base,
    translation('de_DE'),
    translation('ru_RU'),
    fc.nat(2),
    fc.constantFrom('plain', 'html', 'ansi', 'minecraft'),
    context,
  )
  .map(([entry, german, russian, count, spans, context]) => ({
    files: [entry, ...[german, russian].slice(0, count)],
    options: { start: 'first', libglocal: { spans } },
    context,
  }));
