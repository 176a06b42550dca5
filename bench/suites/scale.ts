import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { figure } from '../../compiler/limits.js';
import { WORKLOADS, type Workload } from '../support/large-grammars.js';
import type { Cost } from '../support/measure-compile.js';
import type { Row } from '../support/row.js';
import { against } from '../support/time.js';

const MEASURE = fileURLToPath(new URL('../support/measure-compile.ts', import.meta.url));
const MEGABYTE = 1_000_000;
/** With memory to spare, V8 puts off collecting garbage. This cap leaves it what a process of 512 MB can give. */
const HEAP_MEGABYTES = 320;

function measure(name: string, count: number, format: string, flags: string[] = []): Cost {
  const args = [...flags, ...process.execArgv, MEASURE, name, String(count), format];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Cost;
}

function growth(name: string, { count }: Workload, format: string): Row {
  const [small, large] = [measure(name, count, format), measure(name, count * 10, format)];
  const time = large.milliseconds / small.milliseconds;
  const memory = large.peakMegabytes / small.peakMegabytes;
  const peaks = `${Math.round(large.peakMegabytes)} MB against ${Math.round(small.peakMegabytes)} MB`;
  return {
    workload: `${figure(count)} to ${figure(count * 10)} ${name}, ${format}`,
    value: Math.max(time, memory),
    unit: '× the time or memory, whichever grows more',
    atMost: 15,
    detail: `${against(large.milliseconds * 1e6, small.milliseconds * 1e6)}; ${peaks}`,
  };
}

function megabyte(name: string, { count, make }: Workload): Row {
  // Twice, since names grow longer with the count.
  const scaled = (from: number): number => Math.ceil((from * MEGABYTE) / make(from).source.length);
  const needed = scaled(scaled(count));
  const peaks = (...flags: string[]): number[] =>
    ['js', 'ts'].map((format) => Math.round(measure(name, needed, format, flags).peakMegabytes));
  const [capped, free] = [peaks(`--max-old-space-size=${HEAP_MEGABYTES}`), peaks()];
  return {
    workload: `1 MB of ${name} (${figure(needed)})`,
    value: Math.max(...capped),
    unit: 'MB at the peak',
    atMost: 512,
    detail: `js ${capped[0]} MB, ts ${capped[1]} MB; with no cap on the heap, ${free.join(' and ')}`,
  };
}

export default async function run(): Promise<Row[]> {
  const workloads = Object.entries(WORKLOADS);
  return [
    ...workloads.flatMap(([name, workload]) => ['js', 'ts'].map((format) => growth(name, workload, format))),
    ...workloads.map(([name, workload]) => megabyte(name, workload)),
  ];
}
