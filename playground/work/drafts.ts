// Each grammar that was edited here is kept under a key of its own, so that opening another overwrites nothing.
import { readWork, type Work } from './work.js';

export interface Draft {
  id: string;
  savedAt: number;
  work: Work;
}

const PREFIX = 'phrasemill:draft:1:';

export function readDraft(id: string): Draft | undefined {
  try {
    const { savedAt, work } = JSON.parse(localStorage.getItem(PREFIX + id) ?? '') as Draft;
    return { id, savedAt: Number(savedAt), work: readWork(work) };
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
export function saveDraft(work: Work, earlier: Draft | undefined): Draft {
  const isOurs = earlier && readDraft(earlier.id)?.savedAt === earlier.savedAt;
  const id = isOurs ? earlier.id : crypto.getRandomValues(new Uint32Array(2)).join('-');
  const savedAt = Math.max(Date.now(), (earlier?.savedAt ?? 0) + 1);
  localStorage.setItem(PREFIX + id, JSON.stringify({ savedAt, work }));
  return { id, savedAt, work };
}

export function deleteDraft(id: string): void {
  localStorage.removeItem(PREFIX + id);
}
