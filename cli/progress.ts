import { figure, printable } from '../compiler/tools.js';
import { isTerminal } from './terminal.js';

const BAR_WIDTH = 20;

/** Shows one line of progress on a terminal while `work` runs, which may tell of more that is done. */
export async function withProgress<Result>(
  { done, total, label }: { done: number; total: number; label: string },
  work: (onProgress: (done: number) => void) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process;
  if (!isTerminal(stderr)) return work(() => {});
  function show(done: number): void {
    const bar = '█'.repeat(Math.floor((done / total) * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
    const line = `${bar} ${figure(Math.min(done + 1, total))}/${figure(total)} ${printable(label)}`;
    stderr.write(`\r${line.slice(0, (stderr.columns || 80) - 1)}`);
  }
  show(done);
  try {
    return await work(show);
  } finally {
    stderr.write('\r\x1b[K');
  }
}
