// Lists a grammar of so many ways, and prints what that cost. It has a process to itself, so that its peak is its own.
import { enumerate } from '../../compiler/index.js';
import type { Cost } from './measure-compile.js';
import { words } from './words.js';

const grammarOf = (count: number): string =>
  `main = {A} {B} {C}\n${[
    ['A', 100],
    ['B', 100],
    ['C', count / 10_000],
  ]
    .map(
      ([name, size]) =>
        `${name} = ${words(Number(size), `${name}`)
          .map((word, i) => `"${word}" ${1 + (i % 3)}`)
          .join(' | ')}`,
    )
    .join('\n')}`;

await enumerate(grammarOf(10_000));
const before = process.memoryUsage.rss() / 1024;
const start = performance.now();
await enumerate(grammarOf(Number(process.argv[2])));
const cost: Cost = {
  milliseconds: performance.now() - start,
  peakMegabytes: (process.resourceUsage().maxRSS - before) / 1024,
};
console.log(JSON.stringify(cost));
