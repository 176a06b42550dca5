// Save, and following the disk.
import type { DiskFile, Snapshot } from '../../cli/play/protocol.js';
import { kindOf } from '../languages/index.js';
import { isServed, readDisk, writeDisk } from '../work/disk.js';
import { saveDraft } from '../work/drafts.js';
import { follow, named, type Origin, unsavedOf } from '../work/origin.js';
import { findServed } from '../work/served.js';
import { type File, withFiles } from '../work/work.js';
import { showClash } from './clash.js';
import type { Desk } from './desk.js';
import { byId, count } from './dom.js';
import { downloadFiles } from './download.js';
import { type Action, notify, tell, toast, warn } from './notices.js';

const POLL_MS = 1000;

export class Saving {
  /** A reading that overtook a save would take that for somebody else's change. */
  #queue: Promise<unknown> = Promise.resolve();
  #clashes: DiskFile[] = [];
  #followed: { disk: Snapshot; origin: Origin | undefined; files: unknown } | undefined;

  constructor(private readonly desk: Desk) {
    byId('save').onclick = () => this.save();
    if (!isServed) return;
    const poll = async (): Promise<void> => {
      if (!document.hidden) await this.check();
      setTimeout(poll, POLL_MS);
    };
    setTimeout(poll, POLL_MS);
    addEventListener('focus', () => this.check());
  }

  /** Shows on the button, and in the title, whether there is something to save. */
  draw(): void {
    const [{ files }, origin] = [this.desk.work(), this.desk.origin()];
    const isUnsaved = origin !== undefined && unsavedOf(files, origin).length > 0;
    const save = byId('save');
    save.textContent = origin && !isUnsaved ? 'Saved' : isServed ? 'Save' : 'Download';
    save.ariaLabel = isServed ? null : 'Download the grammar';
    save.classList.toggle('primary', isUnsaved);
    document.title = `${origin ? `${isUnsaved ? '• ' : ''}${files[0].name} · ` : ''}phrasemill playground`;
  }

  /** Takes in what has changed on disk. */
  check(): Promise<void> {
    return this.#inTurn(() => this.#follow()).then(
      () => notify('connection', ''),
      ({ message }: Error) =>
        notify('connection', `${message} Your edits are kept in this browser.`, this.#downloading()),
    );
  }

  async save(): Promise<void> {
    if (!isServed) return downloadFiles(this.desk.work().files);
    warn('');
    await this.#inTurn(() => (this.desk.origin() ? this.#write() : this.#offerToMove())).catch(
      (error: Error) => warn(`Nothing was saved. ${error.message}`),
    );
  }

  #inTurn(step: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(step);
    this.#queue = done.catch(() => {});
    return done;
  }

  #downloading(): Action {
    return ['Download', () => downloadFiles(this.desk.work().files)];
  }

  async #follow(): Promise<void> {
    if (!this.desk.origin()) return;
    const disk = await readDisk();
    const [{ files }, origin] = [this.desk.work(), this.desk.origin()];
    if (!origin) return;
    if (disk.id !== origin.id) throw new Error(`phrasemill play now serves another grammar, ${disk.main}.`);
    const last = this.#followed;
    if (last?.disk === disk && last.origin === origin && last.files === files) return;

    const followed = follow(files, origin.base, disk);
    this.#clashes = followed.clashes;
    this.desk.rebase({ id: origin.id, base: followed.base }, followed.files);
    this.#followed = { disk, origin: this.desk.origin(), files: followed.files };
    const names = this.#clashes.map(({ name }) => name).join(', ');
    notify('clash', names && `Changed both here and on disk: ${names}.`, ['Compare', () => this.#compare()]);
    notify('disk', disk.notes.join(' '));
  }

  async #write(): Promise<void> {
    await this.#follow();
    if (this.#clashes.length > 0) return this.#compare();
    const origin = this.desk.origin();
    if (!origin) return;
    const unsaved = unsavedOf(this.desk.work().files, origin);
    if (unsaved.length === 0) return toast('All is saved');
    const versions = await writeDisk(
      unsaved.map((file) => ({ ...file, version: named(origin.base, file.name)?.version })),
    );
    toast(`Saved ${unsaved.length === 1 ? unsaved[0]?.name : count(unsaved.length, 'file')}`);
    notify('restored', '');
    if (this.desk.origin() !== origin) return;
    const saved = unsaved.map((file, index) => ({ ...file, version: versions[index] as string }));
    this.desk.rebase({ id: origin.id, base: withFiles(origin.base, saved) });
  }

  #compare(): void {
    const [theirs] = this.#clashes;
    const mine = theirs && named(this.desk.work().files, theirs.name);
    if (!mine || byId<HTMLDialogElement>('clash').open) return;
    const { name } = mine;
    const base = named(this.desk.origin()?.base ?? [], name)?.text;
    showClash({ name, base, mine: mine.text, theirs: theirs.text }, (text, other) => {
      const [work, origin] = [this.desk.work(), this.desk.origin()];
      if (!origin) return;
      if (other !== undefined) this.#setAside([{ name, text: other }], `The other version of ${name}`);
      this.desk.rebase(
        { ...origin, base: withFiles(origin.base, [theirs]) },
        withFiles(work.files, [{ name, text }]),
      );
      this.desk.show(name);
      this.check();
    });
  }

  /** Keeps the open work, with these files in it, as a draft of its own. */
  #setAside(files: File[], what: string): void {
    const work = { ...this.desk.work(), files: withFiles(this.desk.work().files, files) };
    try {
      saveDraft(work);
      tell(`${what} is kept under Examples, among your grammars.`);
    } catch {
      downloadFiles(work.files);
      tell(`${what} is among your downloads.`);
    }
  }

  /** Goes back to the files as they are on disk. */
  discard(): void {
    const [{ files }, origin] = [this.desk.work(), this.desk.origin()];
    if (!origin) return;
    this.#setAside([], 'What you had not saved');
    const first = named(origin.base, files[0].name) ?? {
      ...files[0],
      text: kindOf(files[0].name)?.starter ?? '',
    };
    const others = origin.base.filter((file) => file !== first).map(({ name, text }) => ({ name, text }));
    this.desk.change({ files: [{ name: first.name, text: first.text }, ...others] });
    notify('restored', '');
    this.check();
  }

  /** An example, a link or a dropped file gets to the disk only by two more steps: this offer, and Save. */
  async #offerToMove(): Promise<void> {
    const { main } = await readDisk();
    const move = async (): Promise<void> => {
      const [
        {
          files: [first, ...others],
          ...settings
        },
        served,
      ] = [this.desk.work(), await findServed()];
      const folder = main.replace(/[^/]*$/, '');
      const moved = [
        { ...first, name: main },
        ...others.map((file) => ({ ...file, name: folder + file.name })),
      ];
      if (!this.desk.open(served)) return;
      if (served.draft) this.#setAside([], `What you had not saved of ${main}`);
      this.desk.change({ ...settings, files: withFiles(served.work.files, moved) });
      notify('restored', 'Nothing is written yet. Save writes the files that are marked with a dot.');
    };
    const { name } = this.desk.work().files[0];
    const moving: Action = [
      `Put it in place of ${main}`,
      () => move().catch((error: Error) => warn(error.message)),
    ];
    const fits = kindOf(name) === kindOf(main) && !name.includes('/');
    tell(
      `This is not the grammar on disk, ${main}, so nothing was saved.`,
      ...(fits ? [moving] : []),
      this.#downloading(),
    );
  }
}
