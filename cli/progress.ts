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
    stderr.write(
      `\r${`${bar} ${figure(done + 1)}/${figure(total)} ${printable(label)}`.slice(0, (stderr.columns || 80) - 1)}\x1b[K`,
    );
  }
  show(done);
  try {
    return await work(show);
  } finally {
    stderr.write('\r\x1b[K');
  }
}
