// `npm run bench [-- SUITE …]`. Each file of suites/ exports a function that gives rows.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { formatRow, meetsTarget, type Row } from './support/row.js';

const [first, ...others] = process.argv.slice(2);

if (first === '--only') {
  const suite = (await import(`./suites/${others[0]}.js`)) as { default: () => Promise<Row[]> };
  const rows = await suite.default();
  for (const row of rows) console.log(formatRow(row));
  process.exitCode = rows.every(meetsTarget) ? 0 : 1;
} else {
  const all = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
  console.log('| workload | result | target | measured |\n| --- | --- | --- | --- |');
  // A process for each, so that no suite inherits the heap or the tuned code of another.
  for (const suite of first ? [first, ...others] : all) {
    const args = [...process.execArgv, fileURLToPath(import.meta.url), '--only', suite];
    if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
  }
}
