import { kindOf } from '../languages/index.js';
import { readDisk } from './disk.js';
import { type Draft, listDrafts } from './drafts.js';
import type { Found } from './keeper.js';
import { named } from './origin.js';
import { readWork } from './work.js';

/** The grammar that `play` was started on, with the edits of it that this browser has kept and that are not saved. */
export async function findServed(): Promise<Found> {
  const { id, main, files } = await readDisk();
  const draft: Draft | undefined = listDrafts().find(({ origin }) => origin?.id === id);
  if (draft) return { work: draft.work, origin: draft.origin, draft };
  const first = named(files, main) ?? { name: main, text: kindOf(main)?.starter ?? '' };
  return {
    work: readWork({ files: [first, ...files.filter((file) => file !== first)] }),
    origin: { id, base: files },
  };
}
