import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { enumerate, evaluate } from '../../compiler/index.js';
import type { Cost } from '../support/measure-compile.js';
import { realGrammar } from '../support/real.js';
import type { Row } from '../support/row.js';
import { against, median, timeCalls } from '../support/time.js';

const CLI = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const MEASURE = fileURLToPath(new URL('../support/measure-listing.ts', import.meta.url));

async function ships(path: string): Promise<Row> {
  const source = readFileSync(path, 'utf8');
  const { default: generate } = await evaluate(source);
  const ways = generate.combinations as number;
  const listings: number[] = [];
  const ratios: number[] = [];
  for (let turn = 0; turn < 5; turn++) {
    const start = performance.now();
    if ((await enumerate(source)).unlisted !== 0) throw new Error('The listing is not whole.');
    listings.push((performance.now() - start) * 1e6);
    ratios.push((listings[turn] as number) / (ways * timeCalls({ sample: () => generate<string>() }).sample));
  }
  return {
    workload: `listing: all ${ways} ways of ships.phr`,
    value: median(ratios),
    unit: '× the time of sampling as many texts',
    atMost: 50,
    detail: against(median(listings), median(listings) / median(ratios)),
  };
}

/** Of the whole command, on a grammar with far more ways than its limit. */
function memory(path: string): Row {
  const report = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  const { stderr } = spawnSync(process.execPath, ['--import', report, CLI, 'list', path], {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const value = Number(stderr.trim().split('\n').at(-1)) / 1024;
  return { workload: 'list: 1,000,000 ways of monsters.tracery', value, unit: 'MB', atMost: 660, detail: '' };
}

function growth(): Row {
  const measure = (ways: number): Cost =>
    JSON.parse(
      execFileSync(process.execPath, [...process.execArgv, MEASURE, String(ways)], { encoding: 'utf8' }),
    );
  const [small, large] = [measure(100_000), measure(1_000_000)];
  return {
    workload: 'listing: 100,000 to 1,000,000 ways',
    value: Math.max(large.milliseconds / small.milliseconds, large.peakMegabytes / small.peakMegabytes),
    unit: '× the time or the added memory, whichever grows more',
    atMost: 15,
    detail: `${against(large.milliseconds * 1e6, small.milliseconds * 1e6)}; ${Math.round(large.peakMegabytes)} MB against ${Math.round(small.peakMegabytes)} MB`,
  };
}

export default async function run(): Promise<Row[]> {
  const path = realGrammar('phrase/ships.phr');
  const bot = realGrammar('tracery/monsters.tracery');
  return [...(path ? [await ships(path)] : []), growth(), ...(bot ? [memory(bot)] : [])];
}
