// The work that `build` and `types` share: compile each grammar, and write its files.

import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Output, Watched } from '../compiler/node/index.js';
import { FileError, openGrammar, writeOutputs } from '../compiler/node/index.js';
import type { CompileOptions, Model } from '../compiler/tools.js';
import { withoutErrors } from '../compiler/tools.js';
import { findGrammars, nothingFound, type Operand } from './find-grammars.js';
import type { Call } from './flags.js';
import { optionsFor } from './json-shape.js';
import { withProgress } from './progress.js';
import { count, painter, printDiagnostics, printFailure } from './terminal.js';

interface WriteTask {
  operands: Operand[];
  options: CompileOptions;
  /** The first file that a grammar is written to. The others are named after it. */
  mainOutput(grammar: string): string;
  outputs(grammar: string, model: Model): Output[];
  /** Throws if these cannot be written together. */
  checkGrammars?(grammars: string[]): void;
}

interface Round {
  succeeded: boolean;
  watched: Map<string, Watched>;
}

export async function writeAll(task: WriteTask, { operands, flags }: Call): Promise<boolean> {
  if (flags.watch) {
    const { watch } = await import('./watch.js');
    return watch(
      task.operands,
      task.options,
      async (grammars, stale) => (await writeRound(task, grammars, stale)).watched,
    );
  }
  const grammars = findGrammars(task.operands, task.options);
  if (grammars.length === 0) throw new FileError(nothingFound(operands));
  return (await writeRound(task, grammars, grammars)).succeeded;
}

/** Writes the `stale` ones among all the `grammars`. One that fails keeps its earlier files, and stops no other. */
async function writeRound(task: WriteTask, grammars: string[], stale: string[]): Promise<Round> {
  refuseSharedOutputs(task, grammars);
  task.checkGrammars?.(grammars);
  const watched = new Map<string, Watched>();
  const written: Output[] = [];
  let failures = 0;

  for (const [done, grammar] of stale.entries()) {
    const model = await withProgress({ done, total: stale.length, label: grammar }, () =>
      openGrammar(grammar, optionsFor(grammar, task.options)),
    );
    watched.set(grammar, model.watched);
    try {
      printDiagnostics(withoutErrors(model).diagnostics);
      const outputs = task.outputs(grammar, model);
      writeOutputs(outputs);
      written.push(...outputs);
    } catch (failure) {
      printFailure(failure);
      failures++;
    }
  }
  printSizes(written, stale.length - failures, failures);
  return { succeeded: failures === 0, watched };
}

function refuseSharedOutputs({ mainOutput }: WriteTask, grammars: string[]): void {
  const writers = new Map<string, string>();
  for (const grammar of grammars) {
    const output = mainOutput(grammar);
    // Most disks of macOS and Windows ignore letter case.
    const key = process.platform === 'linux' ? resolve(output) : resolve(output).toLowerCase();
    const other = writers.get(key);
    if (other)
      throw new FileError(`${other} and ${grammar} would both be written to ${output}. Rename one of them.`);
    writers.set(key, grammar);
  }
}

function printSizes(written: Output[], successes: number, failures: number): void {
  const paint = painter(process.stdout);
  const size = (bytes: number): string => (bytes < 1000 ? `${bytes} B` : `${(bytes / 1000).toFixed(1)} kB`);
  const width = written.reduce((widest, { path }) => Math.max(widest, path.length), 0);
  const rows = written.map(({ path, content }) => {
    const gzipped = paint('dim', `${size(gzipSync(content).length).padStart(9)} gzipped`);
    return `${paint('cyan', path.padEnd(width))} ${size(Buffer.byteLength(content)).padStart(9)} ${gzipped}\n`;
  });
  const failed = failures > 0 ? `; ${paint('red', `${failures} failed`)}` : '';
  process.stdout.write(`${rows.join('')}Compiled ${count(successes, 'grammar')}${failed}.\n`);
}
