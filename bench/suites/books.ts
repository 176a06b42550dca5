import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';
import { bookGrammar } from '../support/book-grammar.js';
import type { Row } from '../support/row.js';
import { inScratchFolder } from '../support/ship.js';
import { against, median } from '../support/time.js';
import { shipTracery, sizeAgainstTracery, speedAgainstTracery } from '../support/tracery.js';

const SENTENCES = [860, 3600, 13_000];
const STARTS = 21;
const FIRST_TEXT = fileURLToPath(new URL('../support/first-text.cjs', import.meta.url));

/** Each start has a process of its own. Both sides begin with their script's text in memory. */
async function firstText(workload: string, source: string, shipped: string): Promise<Row> {
  const { code } = await transform(shipped, {
    format: 'cjs',
    minify: true,
    charset: 'utf8',
  });
  const [ours, theirs] = await inScratchFolder(
    { ours: `var module = {};${code};module.exports`, tracery: source },
    async (folder) => {
      const start = (who: string): number =>
        Number(execFileSync(process.execPath, [FIRST_TEXT, who, join(folder, who)], { encoding: 'utf8' }));
      const rounds = Array.from({ length: STARTS }, () => [start('ours'), start('tracery')] as const);
      return [median(rounds.map(([time]) => time)), median(rounds.map(([, time]) => time))] as const;
    },
  );
  return {
    workload,
    value: ours / theirs,
    unit: '× the time of JSON.parse and tracery-grammar to the first text',
    atMost: 1.5,
    detail: against(ours, theirs),
  };
}

export default async function run(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const sentences of SENTENCES) {
    const source = bookGrammar(sentences);
    const workload = `Tracery: ${sentences} sentences, ${Math.round(source.length / 1000)} kB`;
    const { code, gzipped } = await shipTracery(source);
    rows.push(await firstText(workload, source, code), sizeAgainstTracery(workload, source, gzipped), {
      ...(await speedAgainstTracery(workload, source)),
      atLeast: 10,
    });
  }
  return rows;
}
