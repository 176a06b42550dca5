import fc from 'fast-check';

// A pattern is { options, excluded? }, and an option { parts, weight }. A part is { text }, { variable }, { echo },
// { edge } or a pattern.

const WEIGHTS = ['', '', '', '2', '3.', '.5', '0.3', '0'];

function sequences(part) {
  const rarely = fc.nat(4).map((n) => n === 4);
  const steps = fc.array(fc.tuple(part, rarely, fc.nat(5)), { minLength: 1, maxLength: 3 });
  return fc.tuple(rarely, steps, rarely).map(([start, each, end]) => {
    const parts = start ? [{ edge: 'start' }] : [];
    for (const [plain, echoes, n] of each) {
      parts.push(echoes && parts.length > 0 ? { echo: 1 + (n % parts.length) } : plain);
    }
    return end ? [...parts, { edge: 'end' }] : parts;
  });
}

/** Patterns of these texts, which may use the variables with an index below `variables`. */
function patterns(texts, variables, depth = 2) {
  const part = fc.oneof(
    { weight: 5, arbitrary: fc.record({ text: texts }) },
    ...(variables > 0 ? [{ weight: 3, arbitrary: fc.record({ variable: fc.nat(variables - 1) }) }] : []),
    ...(depth > 0 ? [{ weight: 1, arbitrary: patterns(texts, variables, depth - 1) }] : []),
  );
  const options = fc
    .array(fc.record({ parts: sequences(part), weight: fc.constantFrom(...WEIGHTS) }), {
      minLength: 1,
      maxLength: 3,
    })
    .map((all) => (all.every(({ weight }) => weight === '0') ? [{ ...all[0], weight: '' }] : all));
  return fc.oneof(
    { weight: 3, arbitrary: fc.record({ options }) },
    { weight: 1, arbitrary: fc.record({ options, excluded: options }) },
  );
}

/** Four patterns, each of which may use those before it. */
export function patternLists(texts) {
  return fc.tuple(...[0, 1, 2, 3].map((variables) => patterns(texts, variables)));
}

export function quote(text) {
  const escaped = text
    .replace(/["\\]/g, '\\$&')
    .replace(/[\0\r\p{Cs}]/gu, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `"${escaped}"`;
}

export function printPattern({ options, excluded }, names) {
  const printPart = (part) => {
    if ('text' in part) return quote(part.text);
    if ('variable' in part) return names[part.variable];
    if ('echo' in part) return `&${part.echo}`;
    return 'edge' in part ? '^' : `(${printPattern(part, names)})`;
  };
  const printOptions = (all) =>
    all.map(({ parts, weight }) => `${parts.map(printPart).join(' ')} ${weight}`.trimEnd()).join(' | ');
  return excluded ? `${printOptions(options)} - ${printOptions(excluded)}` : printOptions(options);
}

const TEXTS = fc.oneof(
  fc.constantFrom('a', 'e', 'k', 't', 'ts', 'ŋ', ''),
  fc.constantFrom(
    '"',
    '\\',
    "'",
    '/',
    ']',
    '-',
    '$',
    '1',
    '#;',
    '\n',
    '𐐀',
    '\ud801',
    '`${x}',
    '</script>',
    '*/',
  ),
);
const NAMES = [
  'vowel',
  'C',
  '_coda',
  'main',
  'default',
  'then',
  'class',
  'text',
  'budget',
  'Set',
  '__proto__',
];

export const grammars = fc
  .tuple(
    patternLists(TEXTS),
    fc.shuffledSubarray(NAMES, { minLength: 3, maxLength: 3 }),
    fc.constantFrom('\n', '; ', ';\n\n', ' # a comment\n'),
    fc.boolean(),
  )
  .map(([list, names, end, isSplit]) => {
    const statements = list.map(
      (pattern, i) => `${names[i] ? `${names[i]} =` : '%'} ${printPattern(pattern, names)}${end}`,
    );
    const sources = isSplit ? [statements.slice(2), statements.slice(0, 2)] : [statements.toReversed()];
    return {
      files: sources.map((each, i) => ({ filename: `words${i}.ztl`, source: each.join('') })),
      context: {},
    };
  });
