import { printable } from '../compiler/tools.js';
import { isTerminal } from './terminal.js';

const BAR_WIDTH = 20;

/** Shows one line of progress on a terminal while `work` runs. */
export async function withProgress<Result>(
  { done, total, label }: { done: number; total: number; label: string },
  work: () => Promise<Result>,
): Promise<Result> {
  const { stderr } = process;
  if (!isTerminal(stderr)) return work();
  const bar = '█'.repeat(Math.floor((done / total) * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
  stderr.write(`${bar} ${done + 1}/${total} ${printable(label)}`.slice(0, (stderr.columns || 80) - 1));
  try {
    return await work();
  } finally {
    stderr.write('\r\x1b[K');
  }
}
