// Each grammar that was edited here is kept under a key of its own, so that opening another overwrites nothing.
import { type Origin, readOrigin } from './origin.js';
import { readWork, type Work } from './work.js';

export interface Draft {
  id: string;
  savedAt: number;
  work: Work;
  /** For edits of files on disk that are not saved yet. */
  origin?: Origin | undefined;
}

const PREFIX = 'phrasemill:draft:1:';

export function readDraft(id: string): Draft | undefined {
  try {
    const { savedAt, work, origin } = JSON.parse(localStorage.getItem(PREFIX + id) ?? '') as Draft;
    return { id, savedAt: Number(savedAt), work: readWork(work), origin: readOrigin(origin) };
  } catch {
    return undefined;
  }
}

/** The latest first. */
export function listDrafts(): Draft[] {
  try {
    return Object.keys(localStorage)
      .flatMap((key) => (key.startsWith(PREFIX) && readDraft(key.slice(PREFIX.length))) || [])
      .sort((a, b) => b.savedAt - a.savedAt);
  } catch {
    return [];
  }
}

/** Saves over `earlier`, or beside it if another tab has changed it. It throws if storage is full or forbidden. */
export function saveDraft(work: Work, earlier?: Draft, origin?: Origin): Draft {
  const id =
    earlier && isUntouched(earlier) ? earlier.id : crypto.getRandomValues(new Uint32Array(2)).join('-');
  const savedAt = Math.max(Date.now(), (earlier?.savedAt ?? 0) + 1);
  localStorage.setItem(PREFIX + id, JSON.stringify({ savedAt, work, origin }));
  return { id, savedAt, work, origin };
}

/** Whether no other tab has changed or deleted it. */
export function isUntouched({ id, savedAt }: Draft): boolean {
  return readDraft(id)?.savedAt === savedAt;
}

export function deleteDraft(id: string): void {
  localStorage.removeItem(PREFIX + id);
}
