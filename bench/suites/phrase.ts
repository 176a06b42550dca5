import { evaluate } from '../../compiler/index.js';
import { namesGrammar } from '../support/names-grammar.js';
import { peer } from '../support/peer.js';
import type { Row } from '../support/row.js';
import { gzippedSize, ship } from '../support/ship.js';
import { against, timeCalls } from '../support/time.js';
import { words } from '../support/words.js';

interface Tracery {
  createGrammar(rules: Record<string, string[]>): { flatten(rule: string): string };
}

const rule = (name: string, options: string[]): string => `${name} = ${options.join(' | ')}\n`;

async function sentence(): Promise<Row[]> {
  const adjective = words(50, 'adjective');
  const noun = words(50, 'noun');
  const verb = words(50, 'verb');
  const place = words(50, 'place');
  const lists = { adjective, noun, verb, place };
  const shapes = [
    'The {adjective} {noun} {verb} the {adjective} {noun} in {place}.',
    'In {place}, a {noun} {verb} and {verb} a {adjective} {noun}.',
  ];
  const rules = Object.entries(lists).map(([name, list]) => rule(name, list));
  const { default: generate } = await evaluate(`main := ${shapes.join(' | ')}\n${rules.join('')}`);
  const origin = shapes.map((shape) => shape.replace(/[{}]/g, '#'));
  const tracery = peer<Tracery>('tracery-grammar').createGrammar({ origin, ...lists });

  const pick = (list: string[]): string | undefined => list[(Math.random() * list.length) | 0];
  const times = timeCalls({
    ours: () => generate(),
    tracery: () => tracery.flatten('#origin#'),
    byHand: () =>
      Math.random() < 0.5
        ? `The ${pick(adjective)} ${pick(noun)} ${pick(verb)} the ${pick(adjective)} ${pick(noun)} in ${pick(place)}.`
        : `In ${pick(place)}, a ${pick(noun)} ${pick(verb)} and ${pick(verb)} a ${pick(adjective)} ${pick(noun)}.`,
  });
  return [
    {
      workload: 'phrase: a sentence',
      value: times.tracery / times.ours,
      unit: '× as fast as tracery-grammar',
      atLeast: 40,
      detail: against(times.ours, times.tracery),
    },
    {
      workload: 'phrase: a sentence',
      value: times.ours / times.byHand,
      unit: '× the time of hand-written code',
      atMost: 1.1,
      detail: against(times.ours, times.byHand),
    },
  ];
}

async function weightedList(): Promise<Row> {
  const list = (count: number): string =>
    rule(
      'main',
      words(count, 'list').map((word, i) => `"${word}" ${1 + ((i * 37) % 100)}`),
    );
  const [small, large] = [await evaluate(list(1000)), await evaluate(list(100_000))];
  const times = timeCalls({ small: () => small.default(), large: () => large.default() });
  return {
    workload: 'phrase: one of 100,000 weighted options',
    value: times.large / times.small,
    unit: '× the time of one of 1,000 (a scan takes 100 ×)',
    // A binary search takes 1.7 times the steps, and the rest is cache misses.
    atMost: 5,
    detail: against(times.large, times.small),
  };
}

async function gsubs(): Promise<Row> {
  const nouns = [...words(25, 'gsub'), ...words(25, 'vowel').map((word) => `a${word}`)];
  const { default: generate } = await evaluate(
    `main = a {noun} met a {noun}  with 3 {noun}ys , {WHO} ~ /a ([aeiou])/an %1/g ~ /  +/ /g ~ /ys /ies / ~ / ,/,/g ~ /(%d+) /%1 fine /
     ${rule('noun', nouns)}`,
  );
  const pick = (): string | undefined => nouns[(Math.random() * nouns.length) | 0];
  const context = { WHO: 'said Ada' };
  const times = timeCalls({
    ours: () => generate(context),
    byHand: () =>
      `a ${pick()} met a ${pick()}  with 3 ${pick()}ys , ${context.WHO}`
        .replace(/a ([aeiou])/g, 'an $1')
        .replace(/ {2,}/g, ' ')
        .replace('ys ', 'ies ')
        .replace(/ ,/g, ',')
        .replace(/(\d+) /, '$1 fine '),
  });
  return {
    workload: 'phrase: five gsubs',
    value: times.ours / times.byHand,
    unit: '× the time of hand-written `replace` calls',
    atMost: 1.5,
    detail: against(times.ours, times.byHand),
  };
}

async function gsubsOnList(): Promise<Row> {
  const list = rule('word', words(60, 'plain'));
  const { default: plain } = await evaluate(`main = {word}\n${list}`);
  const { default: changed } = await evaluate(
    `main = {word} ~ /^(%l)a/%1o/ ~ /[aeiou]$/y/ ~ /k/c/g\n${list}`,
  );
  const times = timeCalls({ plain: () => plain(), changed: () => changed() });
  return {
    workload: 'phrase: three gsubs on a list of 60 words',
    value: times.changed / times.plain,
    unit: '× the time without them',
    atMost: 1.25,
    detail: against(times.changed, times.plain),
  };
}

async function sizes(): Promise<Row[]> {
  const shipGrammar = (source: string): ReturnType<typeof ship> =>
    ship({ 'main.js': "export { default } from './grammar.phr';", 'grammar.phr': source });
  const greeting = await shipGrammar(
    'main = {HELLO}, {WHO}!\nHELLO = Hello | Howdy | Welcome | Good evening\nWHO = world | friends | traveller',
  );
  const source = namesGrammar();
  const names = await shipGrammar(source);
  return [
    {
      workload: 'phrase: a greeting of 4 × 3 words',
      value: greeting.minified,
      unit: 'bytes minified',
      atMost: 300,
    },
    {
      workload: 'phrase: 10 kB of names',
      value: names.gzipped / gzippedSize(source),
      unit: '× its source, both gzipped',
      atMost: 1.15,
      detail: `${names.gzipped} against ${gzippedSize(source)} bytes`,
    },
  ];
}

export default async function run(): Promise<Row[]> {
  return [
    ...(await sentence()),
    await weightedList(),
    await gsubs(),
    await gsubsOnList(),
    ...(await sizes()),
  ];
}
