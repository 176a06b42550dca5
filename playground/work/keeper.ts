// Keeps the open work in the page's address and, once its files are edited, in a draft.
import { isServed } from './disk.js';
import { type Draft, deleteDraft, isUntouched, listDrafts, readDraft, saveDraft } from './drafts.js';
import { fromFragment, toFragment } from './link.js';
import { type Origin, unsavedOf } from './origin.js';
import type { Work } from './work.js';

/** Browsers refuse a page that changes its address much more often. */
const PAUSE_MS = 350;

export interface Found {
  work: Work;
  draft?: Draft | undefined;
  origin?: Origin | undefined;
  /** It is in no draft and came by no link, so it is kept though it is not edited. */
  isNew?: boolean;
}

export class Keeper {
  #work: Work | undefined;
  #draft: Draft | undefined;
  #origin: Origin | undefined;
  #isUnsaved = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly warn: (message: string) => void,
    private readonly findServed: () => Promise<Found>,
  ) {
    addEventListener('pagehide', () => this.save());
    document.addEventListener('visibilitychange', () => this.save());
    addEventListener('beforeunload', (event) => {
      // A browser's storage is no home for edits of real files: another port or browser does not have it.
      if (!this.save() || (this.#origin && this.#draft)) event.preventDefault();
    });
  }

  /** What this entry of the history stands for, or else what was served, or else the latest draft. */
  async find(): Promise<Found | undefined> {
    // A draft is written at once on leaving, so it may be newer than the address.
    const own = readDraft(history.state?.draft);
    if (own) return fromDraft(own);
    try {
      const linked = location.hash ? await fromFragment(location.hash) : undefined;
      // Only this page writes that state, so a link cannot claim to be the files on disk.
      if (isServed && (!linked || history.state?.isOnDisk)) {
        const found = await this.findServed();
        return { ...found, work: { ...found.work, ...linked, files: found.work.files } };
      }
      const json = JSON.stringify(linked);
      const isSame = ({ work, origin }: Draft): boolean => !origin && JSON.stringify(work) === json;
      if (linked) return { work: linked, draft: listDrafts().find(isSame) };
    } catch (error) {
      this.warn((error as Error).message);
    }
    const [draft] = listDrafts();
    return draft && fromDraft(draft);
  }

  /** Whether other work may be opened. It asks only if this could not be saved. */
  mayLeave(): boolean {
    return this.save(false) || confirm('Your changes could not be saved in this browser. Discard them?');
  }

  adopt({ work, draft, origin, isNew = false }: Found): void {
    [this.#work, this.#draft, this.#origin, this.#isUnsaved] = [work, draft, origin, isNew];
    this.#keep();
  }

  update(work: Work, origin: Origin | undefined): void {
    this.#isUnsaved ||= this.#draft !== undefined || work.files !== this.#work?.files;
    [this.#work, this.#origin] = [work, origin];
    this.#timer ??= setTimeout(() => this.#keep(), PAUSE_MS);
  }

  async #keep(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.save();
    const work = this.#work as Work;
    const fragment = await toFragment(work).catch(() => '');
    if (work !== this.#work) return;
    history.replaceState(this.#state(), '', location.pathname + location.search + fragment);
  }

  #state(): object {
    return { draft: this.#draft?.id, isOnDisk: this.#origin !== undefined };
  }

  /** Tells whether all is saved. The entry of the history may already be that of other work. */
  save(isOwnEntry = true): boolean {
    if (!this.#isUnsaved) return true;
    const work = this.#work as Work;
    const isAllOnDisk = this.#origin && unsavedOf(work.files, this.#origin).length === 0;
    try {
      if (isAllOnDisk && this.#draft && isUntouched(this.#draft)) deleteDraft(this.#draft.id);
      this.#draft = isAllOnDisk ? undefined : saveDraft(work, this.#draft, this.#origin);
    } catch {
      this.warn('This browser would not save your work. Copy its link to keep it.');
      return false;
    }
    this.#isUnsaved = false;
    if (isOwnEntry && history.state?.draft !== this.#draft?.id) history.replaceState(this.#state(), '');
    return true;
  }
}

/** Where no server could take its edits, it opens as any other draft. */
export function fromDraft(draft: Draft): Found {
  return { work: draft.work, draft, origin: isServed ? draft.origin : undefined };
}
