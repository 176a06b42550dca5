// How the files in the page stand to those on disk.
import type { DiskFile, Snapshot } from '../../cli/play/protocol.js';
import type { File, Work } from './work.js';

/** Work that has one is saved to disk. A link never has. */
export interface Origin {
  id: string;
  /** Each file as the page last read or wrote it. */
  base: DiskFile[];
}

interface Followed {
  files: Work['files'];
  base: DiskFile[];
  /** The disk's side of each file that has changed in both places. */
  clashes: DiskFile[];
}

export function named<Each extends File>(files: readonly Each[], name: string): Each | undefined {
  return files.find((file) => file.name === name);
}

export function unsavedOf(files: readonly File[], { base }: Origin): File[] {
  return files.filter(({ name, text }) => named(base, name)?.text !== text);
}

/** Takes in each change on disk that costs no edit in the page. */
export function follow(files: Work['files'], base: readonly DiskFile[], disk: Snapshot): Followed {
  const followed = { files: [] as File[], base: [] as DiskFile[], clashes: [] as DiskFile[] };
  for (const file of files) {
    const [was, now] = [named(base, file.name), named(disk.files, file.name)];
    const isEdited = file.text !== was?.text;
    if (!now) {
      // What is gone from the disk closes, unless the page has the only copy of an edit, or of the grammar.
      const isThere = disk.unreadable.includes(file.name);
      if (isEdited || isThere || file === files[0]) followed.files.push(file);
      if (was && isThere) followed.base.push(was);
    } else if (isEdited && now.text !== file.text && now.text !== was?.text) {
      followed.files.push(file);
      followed.clashes.push(now);
      if (was) followed.base.push(was);
    } else {
      followed.files.push(isEdited || now.text === file.text ? file : { name: now.name, text: now.text });
      followed.base.push(now);
    }
  }
  for (const now of disk.files.filter(({ name }) => !named(files, name))) {
    followed.files.push({ name: now.name, text: now.text });
    followed.base.push(now);
  }
  const isSame =
    followed.files.length === files.length && files.every((file, i) => file === followed.files[i]);
  return { ...followed, files: isSame ? files : (followed.files as Work['files']) };
}

/** Checks a stored one. */
export function readOrigin(data: unknown): Origin | undefined {
  const { id, base } = Object(data) as Partial<Origin>;
  const isFile = (file: DiskFile): boolean =>
    [file?.name, file?.text, file?.version].every((each) => typeof each === 'string');
  return typeof id === 'string' && Array.isArray(base) && base.every(isFile) ? { id, base } : undefined;
}
