import { dirname } from 'node:path';
import type { Watched } from '../compiler/node/index.js';
import { isAffected } from '../compiler/node/index.js';
import type { CompileOptions } from '../compiler/tools.js';
import type { Operand } from './find-grammars.js';
import { findGrammars } from './find-grammars.js';
import { FolderWatcher } from './folder-watcher.js';
import { printFailure, printNote } from './terminal.js';

/** Writes every grammar, then again each that a change affects, until the process is stopped. */
export async function watch(
  operands: Operand[],
  options: CompileOptions,
  writeRound: (grammars: string[], stale: string[]) => Promise<Map<string, Watched>>,
): Promise<never> {
  const watchedByGrammar = new Map<string, Watched>();
  const folders = new FolderWatcher();
  for (const { root, isSearch } of operands) await folders.add(root, isSearch);

  async function update(changed: string[]): Promise<void> {
    const grammars = findGrammars(operands, options);
    for (const grammar of watchedByGrammar.keys()) {
      if (grammars.includes(grammar)) continue;
      watchedByGrammar.delete(grammar);
      printNote(`${grammar} is gone. Its output stays.`);
    }
    const stale = grammars.filter((grammar) => {
      const watched = watchedByGrammar.get(grammar);
      return !watched || changed.some((path) => isAffected(watched, path));
    });
    if (stale.length === 0 && changed.length > 0) return;

    for (const [grammar, watched] of await writeRound(grammars, stale)) {
      watchedByGrammar.set(grammar, watched);
      for (const folder of [...watched.files.map(dirname), ...watched.listings.map(({ folder }) => folder)])
        await folders.add(folder, false);
    }
    printNote('Watching for changes…');
  }

  for (let changed: string[] = []; ; changed = await folders.nextChanges())
    await update(changed).catch(printFailure);
}
