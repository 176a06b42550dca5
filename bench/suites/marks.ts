import { compile } from '../../compiler/index.js';
import { seeded } from '../../runtime/index.js';
import type { Row } from '../support/row.js';
import { ship } from '../support/ship.js';
import { against, timeCalls, timeTasks } from '../support/time.js';

type Generate = (context: object, options: object) => string;

const wordsOf = (count: number): string[] => Array.from({ length: count }, (_, i) => `w${i.toString(36)}`);

async function weighted(mark: string, count: number, main: string): Promise<Generate> {
  const random = seeded('weights');
  const options = wordsOf(count).map((word) => `"${word}" ${1 + Math.floor(random() * 100)}`);
  const { code } = await compile(`main = ${main}\n${mark} W = ${options.join(' | ')}`);
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default;
}

async function threeDraws(): Promise<Row> {
  const main = '{W} {W} {W}';
  const [deck, list] = [await weighted('@deck', 20_000, main), await weighted('', 20_000, main)];
  const time = timeCalls({ deck: () => deck({}, {}), list: () => list({}, {}) });
  return {
    workload: 'three draws from a weighted deck of 20,000',
    value: time.deck / time.list,
    unit: '× the time of a plain list',
    atMost: 4,
    detail: against(time.deck, time.list),
  };
}

async function wholeDeck(): Promise<Row> {
  // The small deck is dealt ten times, so that both tasks last long enough to be disturbed alike.
  async function dealer(count: number): Promise<() => void> {
    const generate = await weighted('@deck', count, '{W}');
    return () => {
      for (let dealt = 0; dealt < 20_000; dealt += count) {
        const options = { memory: {} };
        for (let i = 0; i < count; i++) generate({}, options);
      }
    };
  }
  const time = await timeTasks(5, { large: await dealer(20_000), small: await dealer(2000) });
  return {
    workload: 'dealing a whole deck of 20,000',
    value: (10 * time.large) / time.small,
    unit: '× the time of 2,000',
    atMost: 20,
    detail: against(time.large, time.small / 10),
  };
}

async function wordList(): Promise<Row> {
  const words = wordsOf(100_000);
  const written = `main = ${words.join(' |\n')}`;
  const listed = [
    { filename: 'a.phr', source: '@lines main = "./words.txt"' },
    { filename: 'words.txt', source: words.join('\n') },
  ];
  const time = await timeTasks(1, { lines: () => compile(listed), options: () => compile(written) });
  return {
    workload: 'compiling a list of 100,000 lines',
    value: time.lines / time.options,
    unit: '× the time of the same options',
    atMost: 1,
    detail: against(time.lines, time.options),
  };
}

async function size(): Promise<Row> {
  const shipped = async (mark: string): Promise<number> => {
    const grammar = `${mark} main = Halt | "Who goes there?" 2 | Move along`;
    return (await ship({ 'main.js': "export { default } from './a.phr';", 'a.phr': grammar })).gzipped;
  };
  const [deck, plain] = [await shipped('@deck'), await shipped('')];
  return {
    workload: 'what a deck adds',
    value: deck - plain,
    unit: 'bytes, minified and gzipped',
    atMost: 600,
    detail: `${deck} against ${plain}`,
  };
}

export default async function run(): Promise<Row[]> {
  return [await threeDraws(), await wholeDeck(), await wordList(), await size()];
}
