// Compiles one large grammar, and prints what that cost. It has a process to itself, so that its peak is its own.
import { compile } from '../../compiler/index.js';
import { WORKLOADS, type Workload } from './large-grammars.js';

export interface Cost {
  milliseconds: number;
  /** Resident memory, at its peak. */
  peakMegabytes: number;
}

const [name = '', count, format] = process.argv.slice(2);
const { make } = WORKLOADS[name] as Workload;
const options = { format: format as 'js' | 'ts', declarations: format === 'ts', sourceMap: true };

// Loading the compiler is no part of the growth.
await compile(make(10), options);
const grammar = make(Number(count));
const start = performance.now();
await compile(grammar, options);
const cost: Cost = {
  milliseconds: performance.now() - start,
  peakMegabytes: process.resourceUsage().maxRSS / 1024,
};
console.log(JSON.stringify(cost));
