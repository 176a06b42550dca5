import { expect, test } from 'vitest';
import { warningsOf } from '../support/grammar.js';

test('a grammar that is too hard to decide is told so, and else settles it', async () => {
  // Fourteen pigeons in thirteen holes: two always share one, which no search sees quickly.
  const holes = Array.from({ length: 13 }, (_, i) => `h${i}`);
  const pigeons = Array.from({ length: 14 }, (_, i) => `P${i}`);
  const options = pigeons.flatMap((a, i) =>
    pigeons.slice(0, i).flatMap((b) => holes.map((hole) => `"x" if ${a} is ${hole} and ${b} is ${hole}`)),
  );
  const keys = pigeons.map((name) => `@context ${name} = ${holes.join(' | ')}`);
  const source = `${keys.join('\n')}\nmain = ${options.join(' | ')}`;
  expect(await warningsOf(source)).toEqual([expect.stringMatching(/no-option: .*too hard.*else/)]);
  expect(await warningsOf(`${source} | "y" else`)).toEqual([]);
});
