import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../../compiler/index.js';
import { seeded } from '../../runtime/index.js';
import { runs } from '../support/runs.js';
import { interpret, print } from './reference.js';
import { file } from './support.js';

const KEYS = ['a', 'b', 'c'];
const key = fc.constantFrom(...KEYS);
const part = (kind, fields) => fc.record({ kind: fc.constant(kind), ...fields }, { noNullPrototype: true });
const text = part('text', { text: fc.constantFrom('x', 'y', '.') });

/** Trees that may read the `others` keys. Unless `isFree`, no assignment stands in what may wait, or holds any. */
function trees(others, isFree, depth = 3, isInTest = false) {
  const leaves = [text, part('read', { key })];
  if (!isInTest && others.length > 0) leaves.push(part('read', { key: fc.constantFrom(...others) }));
  if (depth === 0) return fc.array(fc.oneof(...leaves), { maxLength: 2 });
  const two = (tree) => fc.tuple(tree, tree);
  const options = two(trees(others, isFree, depth - 1, isInTest));
  const assign = part('assign', { key, options: isFree ? options : two(fc.array(text, { maxLength: 1 })) });
  const kinds = [
    ...leaves,
    ...['choice', 'shout', 'twice'].map((kind) => part(kind, { options })),
    part('test', {
      key,
      not: fc.boolean(),
      value: fc.constantFrom('', 'x', 'y'),
      options: two(trees(others, isFree, depth - 1, !isFree)),
    }),
    ...(isInTest ? [] : [assign, assign]),
  ];
  return fc.array(fc.oneof(...kinds), { maxLength: depth + 1 });
}

const grammars = (isFree) =>
  fc.tuple(trees(['p', 'q'], isFree), trees(['q'], isFree, 2), trees([], isFree, 1));

async function expectAgreement([story, p, q], ending, randoms) {
  const data = { key: 'story', templates: [print(story) + ending], values: { p: [print(p)], q: [print(q)] } };
  const { default: generate } = await evaluate(file(data), {
    gmgen: { trim: false, cleanMultipleSpaces: false },
  });
  for (const random of randoms) {
    expect(generate({}, { random: random() }), JSON.stringify(data)).toBe(
      interpret(story, { p, q }, random()),
    );
  }
}

test('where every key may still be set, the same numbers give the text of the reference', async () => {
  const neverRun = `@repeat:0(${KEYS.map((name) => `@${name}{z}`).join('')})`;
  const randoms = [1, 2, 3, 4].map((seed) => () => seeded(seed));
  await fc.assert(
    fc.asyncProperty(grammars(true), (grammar) => expectAgreement(grammar, neverRun, randoms)),
    runs(200),
  );
});

test('the analysis leaves out no wait that changes a text', async () => {
  // With one number for every draw, the order of the draws does not show.
  const randoms = [0, 0.9].map((number) => () => () => number);
  await fc.assert(
    fc.asyncProperty(grammars(false), (grammar) => expectAgreement(grammar, '', randoms)),
    runs(200),
  );
});

test('inside its own assignment a key means its values, also through another assignment', async () => {
  const data = {
    key: 'story',
    templates: ['%p%/@b{@a{<%p%>|<%p%>}B}%a%'],
    values: { p: ['%b%'], b: ['own'] },
  };
  expect((await evaluate(file(data))).default()).toBe('B/<own>');
});
