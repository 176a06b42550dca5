import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { evaluate } from '../../compiler/index.js';
import { kennelByHand, NOVEL_MOVES, STORY_GRAMMAR, storyByHand } from '../support/fountain-story.js';
import { realGrammar } from '../support/real.js';
import type { Row } from '../support/row.js';
import { ship } from '../support/ship.js';
import { against, timeCalls } from '../support/time.js';

/** Linear growth gives 10, and quadratic 100. The rest is for caches and the garbage collector. */
const MOST_GROWTH = 15;

function growth(workload: string, small: () => string, large: () => string): Row {
  const times = timeCalls({ small, large });
  return {
    workload: `fountain: ${workload}`,
    value: times.large / times.small,
    unit: '× the time of a tenth of that',
    atMost: MOST_GROWTH,
    detail: against(times.large, times.small),
  };
}

function againstHand(workload: string, ours: () => string, byHand: () => string): Row {
  assert.equal(ours(), byHand());
  const times = timeCalls({ ours, byHand });
  return {
    workload: `fountain: ${workload}`,
    value: times.ours / times.byHand,
    unit: '× the time of hand-written code',
    atMost: 1.3,
    detail: against(times.ours, times.byHand),
  };
}

async function kennel(): Promise<Row[]> {
  const path = realGrammar('fountain/kennel-story-0.fountain');
  if (!path) return [];
  const source = readFileSync(path, 'utf8');
  const { default: generate } = await evaluate(source, { language: 'fountain' });
  const sentences = [...source.matchAll(/\.> "(.*)"/g)].map(([, sentence]) => [sentence, '\n'].join(''));
  const steps = 11_111;
  return [
    againstHand(
      'kennel-story-0, 11,111 steps',
      () => generate({ steps }),
      () => kennelByHand(steps, sentences),
    ),
  ];
}

async function story(): Promise<Row[]> {
  const { default: generate, parse } = await evaluate(STORY_GRAMMAR, { language: 'fountain' });
  assert(parse);
  const write = (moves: number) => (): string => generate({ moves });
  const read = (moves: number): (() => string) => {
    const text = generate({ moves });
    assert.equal(text, storyByHand(moves));
    assert.deepEqual(parse(text, { moves }), { ok: true, rest: '' });
    return () => parse<{ rest: string }>(text, { moves }).rest;
  };
  assert(storyByHand(NOVEL_MOVES).split(/\s/).length > 50_000);

  return [
    againstHand('a story of 50,000 words', write(NOVEL_MOVES), () => storyByHand(NOVEL_MOVES)),
    growth('generating 500,000 words', write(NOVEL_MOVES), write(NOVEL_MOVES * 10)),
    growth('parsing 500,000 words', read(NOVEL_MOVES), read(NOVEL_MOVES * 10)),
  ];
}

async function size(name: string): Promise<Row> {
  const { minified, gzipped } = await ship({
    'main.js': `export { ${name} } from './story.fountain';`,
    'story.fountain': STORY_GRAMMAR,
  });
  return {
    workload: `fountain: the story's ${name === 'parse' ? 'parser' : 'generator'} alone`,
    value: gzipped,
    unit: 'bytes minified and gzipped',
    atMost: 1500,
    detail: `${minified} bytes minified`,
  };
}

export default async function run(): Promise<Row[]> {
  return [...(await story()), ...(await kennel()), await size('default'), await size('parse')];
}
