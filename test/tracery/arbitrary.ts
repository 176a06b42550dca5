import fc from 'fast-check';

/** A symbol reads only later ones, apart from a rare way back to the first. */
const DEFINED = ['origin', 'story', 'two words', 'constructor', 'then', 'pet'];
const UNDEFINED = ['hero', '__proto__', 'gone'];
const MODIFIERS = [
  ...['a', 's', 'ed', 'firstS', 'capitalize', 'capitalizeAll', 'uppercase', 'lowercase'],
  ...['replace(o,$&0)', 'replace(\\,,\\.)', 'shout', 'wrap(<,>)'],
];
const word = fc.constantFrom(
  ...[
    'owl',
    'fly',
    'old fox',
    ' ',
    'élan',
    '😀',
    '\n',
    "it's",
    '"',
    '(',
    '-',
    '$&',
    '</script>',
    '{x}',
    'Hour',
  ],
  ...['\\#', '\\[', '\\]', '\\\\', '\\,', '\\:', ':'],
);
const joined = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''));

function textOver(readable) {
  const name = fc.constantFrom(...readable);
  const target = fc.constantFrom('pet', 'story', ...UNDEFINED.slice(0, 2));
  const modifiers = joined(fc.constantFrom(...MODIFIERS.map((each) => `.${each}`)), 2);
  return fc.letrec((tie) => ({
    text: joined(
      fc.oneof({ maxDepth: 2, depthIdentifier: 'tracery' }, word, tie('tag'), tie('tag'), tie('action')),
      3,
    ),
    tag: fc
      .tuple(
        fc.oneof({ maxDepth: 2, depthIdentifier: 'tracery' }, fc.constant(''), joined(tie('action'), 2)),
        name,
        modifiers,
      )
      .map((parts) => `#${parts.join('')}#`),
    action: fc.oneof(
      target.map((each) => `[${each}:POP]`),
      name.map((each) => `[#${each}#]`),
      fc
        .tuple(target, fc.array(tie('text'), { minLength: 1, maxLength: 2 }))
        .map(([each, all]) => `[${each}:${all}]`),
    ),
  })).text;
}

function symbolAt(index) {
  const text = fc.oneof(word, textOver([...DEFINED.slice(index + 1), ...UNDEFINED]));
  const list = fc.array(text, { maxLength: 4 });
  return fc.oneof(
    { weight: 2, arbitrary: text },
    { weight: 6, arbitrary: list },
    { weight: 1, arbitrary: list.map((deck) => ({ deck })) },
    { weight: 1, arbitrary: list.map((all) => [7, true, ...all, index === 1 ? 'and #story#' : '']) },
  );
}

/** Valid grammars, each with a context that suits all of its exports. */
export const grammars = fc
  .tuple(fc.tuple(...DEFINED.map((_, i) => symbolAt(i))), fc.constantFrom('corrected', 'original'))
  .map(([values, modifiers]) => ({
    files: [
      {
        filename: 'story.tracery',
        source: JSON.stringify(Object.fromEntries(DEFINED.map((name, i) => [name, values[i]])), null, 1),
      },
    ],
    options: { tracery: { modifiers } },
    context: {},
  }));
