import {
  barkGrammar,
  barks,
  handWrittenBarks,
  improvSpec,
  improvTags,
  type State,
  states,
} from '../support/barks.js';
import { compile, load } from '../support/built-package.js';
import { peer } from '../support/peer.js';
import { designExamples } from '../support/real.js';
import type { Row } from '../support/row.js';
import { ship } from '../support/ship.js';
import { against, timeCalls, timeTasks } from '../support/time.js';

interface Improv {
  new (spec: object, options: object): { gen(name: string, model: object): string };
  filters: { mismatchFilter(): unknown };
}

const BARKS = barks(1000);
const STATES = states(4096);

function inTurn<Item>(items: Item[], call: (item: Item) => string, isWarmed = true): () => string {
  // The figures are for a game that has run for a while, and has been in each state before.
  if (isWarmed) for (const item of items) call(item);
  let next = 0;
  return () => call(items[next++ % items.length] as Item);
}

async function calls(mark: '' | '@deck'): Promise<Row> {
  const generate = await load<State>(barkGrammar(BARKS, mark));
  const byHand = handWrittenBarks(BARKS, mark === '@deck');
  const [options, memory] = [{ memory: {} }, {}];
  const time = timeCalls({
    ours: inTurn(STATES, (state) => generate(state, options)),
    theirs: inTurn(STATES, (state) => byHand(state, memory)),
  });
  return {
    workload: mark ? '1,000 barks as a deck with a memory' : '1,000 barks, in another state at each call',
    value: time.ours / time.theirs,
    unit: '× the time of hand-written ifs',
    atMost: mark ? 1 : 0.25,
    detail: against(time.ours, time.theirs),
  };
}

/** What the cache of hands costs to fill, once other states have warmed the code of both sides. */
async function firstCalls(): Promise<Row> {
  const distinct = [...new Map(STATES.map((state) => [String(improvTags(state)), state])).values()];
  const [warming, timed] = [distinct.slice(0, -1000), distinct.slice(-1000)];
  const eachTakes = (call: (state: State) => string): number => {
    timeCalls({ warming: inTurn(warming, call) });
    const start = performance.now();
    for (const state of timed) call(state);
    return ((performance.now() - start) * 1e6) / timed.length;
  };
  // In another order, since the same code would be the same module, with its cache.
  const generate = await load<State>(barkGrammar(BARKS.toReversed()));
  const byHand = handWrittenBarks(BARKS.toReversed(), false);
  const [ours, theirs] = [eachTakes((state) => generate(state)), eachTakes((state) => byHand(state, {}))];
  return {
    workload: '1,000 barks, in a state that the module has not met',
    value: ours / theirs,
    unit: '× the time of hand-written ifs',
    detail: against(ours, theirs),
  };
}

async function againstImprov(): Promise<Row> {
  const generate = await load<State>(barkGrammar(BARKS));
  const Peer = peer<Improv>('improv');
  const improv = new Peer(improvSpec(BARKS), { filters: [Peer.filters.mismatchFilter()] });
  const time = timeCalls({
    ours: inTurn(STATES, (state) => generate(state)),
    theirs: inTurn(STATES.map(improvTags), (tags) => improv.gen('main', { tags }), false),
  });
  return {
    workload: '1,000 barks',
    value: time.theirs / time.ours,
    unit: '× as fast as improv',
    detail: against(time.ours, time.theirs),
  };
}

async function growth(): Promise<Row> {
  const [small, large] = [barkGrammar(BARKS), barkGrammar(barks(10_000))];
  const time = await timeTasks(1, { large: () => compile(large), small: () => compile(small) });
  return {
    workload: 'compiling and proving 10,000 barks',
    value: time.large / time.small,
    unit: '× the time of 1,000',
    atMost: 15,
    detail: against(time.large, time.small),
  };
}

async function needle(): Promise<Row> {
  const flags = Array.from({ length: 40 }, (_, i) => `F${i}`);
  const literal = (i: number, isTrue: boolean): string => (isTrue === i % 3 > 0 ? `F${i}` : `not F${i}`);
  // Each option takes the states that first differ from the one without a text at its flag.
  const options = flags.map(
    (_, i) =>
      `"${i}" if ${[...flags.slice(0, i).map((_, j) => literal(j, true)), literal(i, false)].join(' and ')}`,
  );
  const keys = flags.map((flag) => `@context ${flag} = true | false`);
  const start = performance.now();
  const { warnings } = await compile([...keys, `main = ${options.reverse().join(' |\n')}`].join('\n'));
  const seconds = (performance.now() - start) / 1000;
  const shown = warnings.find(({ code }) => code === 'no-option')?.message ?? '';
  if (!flags.every((flag, i) => shown.includes(`${flag} is ${i % 3 > 0}`)))
    throw new Error(`Not found: ${shown}`);
  return { workload: 'finding the one state in 2^40 that has no text', value: seconds, unit: 's', atMost: 5 };
}

async function sizes(): Promise<Row[]> {
  const [grammar] = designExamples('picks.md');
  if (grammar === undefined) return [];
  const { gzipped } = await ship({ 'main.js': "export { default } from './a.phr';", 'a.phr': grammar });
  const workload = 'a deck of three barks by time and fame';
  return [{ workload, value: gzipped, unit: 'bytes, minified and gzipped', atMost: 1300 }];
}

export default async function run(): Promise<Row[]> {
  const speeds = [await calls(''), await calls('@deck'), await firstCalls(), await againstImprov()];
  return [...speeds, await needle(), ...(await sizes()), await growth()];
}
