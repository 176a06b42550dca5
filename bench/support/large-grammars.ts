import type { Source } from '../../compiler/index.js';
import { itemTable } from './tables.js';
import { words } from './words.js';

export interface Workload {
  /** The smaller count; the larger is ten times it. */
  count: number;
  make(count: number): Source | Source[];
}

const times = <Item>(count: number, make: (index: number, word: string) => Item): Item[] =>
  words(count, 'large').map((word, index) => make(index, word));

/** Rules make a tree, in which rule `i` uses these. */
const children = (i: number, count: number): number[] =>
  [2 * i + 1, 2 * i + 2].filter((child) => child < count);

export const WORKLOADS: Record<string, Workload> = {
  'phrase options': {
    count: 10_000,
    make: (count) => ({
      filename: 'a.phr',
      source: `main = ${times(count, (i, word) => `"${word}" ${1 + (i % 9)}`).join(' |\n')}`,
    }),
  },
  'rows of a table': { count: 5000, make: itemTable },
  'phrase rules': {
    count: 1000,
    make: (count) => ({
      filename: 'a.phr',
      source: `main = {r0}\n${times(
        count,
        (i, word) =>
          `r${i} = ${word} | {SLOT${i % 20}} | of ${children(i, count)
            .map((child) => `{r${child}}`)
            .join(' ')}`,
      ).join('\n')}`,
    }),
  },
  'Zatlin rules': {
    count: 1000,
    make: (count) => ({
      filename: 'a.ztl',
      source: `% r0\n${times(
        count,
        (i, word) =>
          `r${i} = "${word}" 2 | "a" ${children(i, count)
            .map((child) => `r${child}`)
            .join(' ')}`,
      ).join('\n')}`,
    }),
  },
  'Tracery symbols': {
    count: 1000,
    make: (count) => ({
      filename: 'a.tracery',
      source: JSON.stringify({
        origin: '#r0#',
        ...Object.fromEntries(
          times(count, (i, word) => [
            `r${i}`,
            [
              word,
              `a ${children(i, count)
                .map((child) => `#r${child}#`)
                .join(' ')}`,
            ],
          ]),
        ),
      }),
    }),
  },
  'gmgen keys': {
    count: 1000,
    make: (count) => ({
      filename: 'a.gmgen',
      source: JSON.stringify({
        key: 'top',
        templates: ['%r0%'],
        values: Object.fromEntries(
          times(count, (i, word) => [
            `r${i}`,
            [
              `${word}:2`,
              `{a|b} ${children(i, count)
                .map((child) => `%r${child}%`)
                .join(' ')}`,
            ],
          ]),
        ),
      }),
    }),
  },
  'Fountain productions': {
    count: 1000,
    make: (count) => ({
      filename: 'a.fountain',
      source: times(
        count,
        (i, word) =>
          `R${i}<n> ::= <. n = 0 .> "${word}" | <. n > 0 .> "a" ${children(i, count)
            .map((child) => `R${child}<n>`)
            .join(' ')};`,
      ).join('\n'),
    }),
  },
  'libglocal messages': {
    count: 1000,
    make: (count) => ({
      filename: 'en.lang',
      source: `base lang en_US English\nversion 1\nmessages app\n${times(count, (i, word) => `\tm${i} \${who} has \${n @one={one ${word}} @={\${1} ${word}s}}\n\t\t$who\n\t\t$n int`).join('\n')}`,
    }),
  },
};
