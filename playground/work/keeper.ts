// Keeps the open work in the page's address and, once its files are edited, in a draft.
import { type Draft, listDrafts, readDraft, saveDraft } from './drafts.js';
import { fromFragment, toFragment } from './link.js';
import { readWork, type Work } from './work.js';

/** Browsers refuse a page that changes its address much more often. */
const PAUSE_MS = 350;

export interface Found {
  work: Work;
  draft?: Draft | undefined;
}

export class Keeper {
  #work: Work | undefined;
  #draft: Draft | undefined;
  #isUnsaved = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly warn: (message: string) => void) {
    addEventListener('pagehide', () => this.save());
    document.addEventListener('visibilitychange', () => this.save());
    addEventListener('beforeunload', (event) => this.save() || event.preventDefault());
  }

  /** What this entry of the history stands for, or else what was served, or else the latest draft. */
  async find(): Promise<Found | undefined> {
    // A draft is written at once on leaving, so it may be newer than the address.
    const own = readDraft(history.state?.draft);
    if (own) return { work: own.work, draft: own };
    try {
      const work = location.hash ? await fromFragment(location.hash) : await fetchServed();
      const json = JSON.stringify(work);
      if (work) return { work, draft: listDrafts().find((draft) => JSON.stringify(draft.work) === json) };
    } catch (error) {
      this.warn((error as Error).message);
    }
    const [draft] = listDrafts();
    return draft && { work: draft.work, draft };
  }

  /** Whether other work may be opened. It asks only if this could not be saved. */
  mayLeave(): boolean {
    return this.save(false) || confirm('Your changes could not be saved in this browser. Discard them?');
  }

  adopt({ work, draft }: Found): void {
    [this.#work, this.#draft, this.#isUnsaved] = [work, draft, false];
    this.#keep();
  }

  update(work: Work): void {
    this.#isUnsaved ||= this.#draft !== undefined || work.files !== this.#work?.files;
    this.#work = work;
    this.#timer ??= setTimeout(() => this.#keep(), PAUSE_MS);
  }

  async #keep(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.save();
    const work = this.#work as Work;
    const fragment = await toFragment(work).catch(() => '');
    if (work !== this.#work) return;
    history.replaceState({ draft: this.#draft?.id }, '', location.pathname + location.search + fragment);
  }

  /** Tells whether all is saved. The entry of the history may already be that of other work. */
  save(isOwnEntry = true): boolean {
    if (!this.#isUnsaved) return true;
    try {
      this.#draft = saveDraft(this.#work as Work, this.#draft);
    } catch {
      this.warn('This browser would not save your work. Copy its link to keep it.');
      return false;
    }
    this.#isUnsaved = false;
    if (isOwnEntry && history.state?.draft !== this.#draft.id)
      history.replaceState({ draft: this.#draft.id }, '');
    return true;
  }
}

/** `phrasemill play FILE` marks the page that it serves. */
async function fetchServed(): Promise<Work | undefined> {
  if (!document.documentElement.hasAttribute('data-served')) return undefined;
  try {
    const response = await fetch('grammar.json');
    if (!response.ok) throw new Error(await response.text());
    return readWork(await response.json());
  } catch (error) {
    throw new Error(`The grammar could not be opened: ${(error as Error).message}`);
  }
}
