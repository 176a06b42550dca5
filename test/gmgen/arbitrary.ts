import fc from 'fast-check';

const VALUES = ['pet', 'gear_a', 'gear_b', 'two words', 'constructor', 'then'];
const DEFINED = ['hero', '__proto__'];
const ASSIGNED = ['mood', 'job', 'pet', 'hero'];
const NAMES = [...VALUES, ...DEFINED, ...ASSIGNED, 'extra', 'story'];

const name = fc.constantFrom(...NAMES);
const word = fc.constantFrom(
  ...['a', 'b', 'gear_', 'old owl', ' ', '  ', 'élan', '😀', '\n', "it's", '"', '\\ ', '$&', '</script>'],
  ...['5% off ', 'me@example.org ', '`{', '`%', '``', '`|', '\\:', '(so)', '\uffff0;', '@mood '],
);
const weight = fc.constantFrom('', '', ':0', ':2', ':7');

const { template } = fc.letrec((tie) => {
  const options = fc.array(fc.tuple(tie('template'), weight), { minLength: 1, maxLength: 3 });
  const text = (...parts) =>
    fc
      .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
      .map((all) => all.join(''));
  return {
    template: fc.array(tie('part'), { maxLength: 4 }).map((parts) => parts.join('')),
    selection: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'gmgen' },
      text('%', name, '%'),
      text('%', name, weight, '|', name, weight, '%'),
      text('{', name, '}'),
      options.map((all) => `{${all.map((option) => option.join('')).join('|')}}`),
      text('{gear_', tie('selection'), '}'),
      text('@compose(gear_', tie('template'), ')'),
    ),
    part: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'gmgen' },
      word,
      tie('selection'),
      text('@', fc.constantFrom(...ASSIGNED), tie('selection')),
      text('@pct', fc.constantFrom('0', '30', '100'), tie('selection')),
      text(
        fc.constantFrom('@if:', '@if:!', '@!if:', '@!if:!'),
        name,
        fc.constantFrom('', '=a', '=b'),
        tie('selection'),
      ),
      text('@repeat:', fc.constantFrom('0', '1', '3'), '(', tie('template'), ')'),
      text(fc.constantFrom('^', '^^', '^^^'), tie('selection'), fc.constantFrom('^', '')),
    ),
  };
});

const templates = fc.array(template, { minLength: 1, maxLength: 3 });
const values = fc.oneof(
  templates,
  templates.map((all) => all.join('|')),
  templates.map((all) => Object.fromEntries(all.map((each, i) => [each, i + 1]))),
  templates.map((all) => all.map((each, i) => [each, i + 0.5])),
  templates.map((all) => all.map((value, weight) => ({ value, weight }))),
);
const some = (keys, value) =>
  fc
    .uniqueArray(fc.tuple(fc.constantFrom(...keys), value), { selector: ([key]) => key, maxLength: 3 })
    .map(Object.fromEntries);
const data = (key) =>
  fc.record({
    key: fc.constant(key),
    templates,
    definitions: some(DEFINED, template),
    // A key with a space in it is a key only where the data has it.
    values: some(VALUES, values).map((all) => ({ 'two words': 'a|b', ...all })),
  });

const options = fc.record(
  {
    trim: fc.boolean(),
    cleanMultipleSpaces: fc.boolean(),
    clearMissingKeys: fc.boolean(),
    repeatSeparator: fc.constantFrom('', ', '),
    // Deep recursion that forks would spend each call's whole allowance of steps.
    maxIterations: fc.integer({ min: 1, max: 3 }),
  },
  { requiredKeys: ['maxIterations'] },
);
const given = fc.constantFrom('a', '%pet%', 7, ['a', { value: 'b', weight: 2 }], '\uffff0;');

/** Valid grammars, each with a context that suits all of its exports. */
export const grammars = fc
  .tuple(data('story'), fc.option(data('more')), options, some(['pet', 'mood', 'hero', 'extra'], given))
  .map(([first, second, gmgen, context]) => ({
    files: [
      { filename: 'story.gmgen', source: JSON.stringify(second ? [first, './more.json'] : first, null, 1) },
      ...(second ? [{ filename: 'more.json', source: JSON.stringify(second) }] : []),
    ],
    options: { gmgen },
    context,
  }));
