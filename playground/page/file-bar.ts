// The row of files over the editor, and the dialog that adds, renames and deletes one.

import { named, unsavedOf } from '../work/origin.js';
import { type File, isFileName, MOST_FILES, type Work } from '../work/work.js';
import type { Desk } from './desk.js';
import { byId, element } from './dom.js';
import { downloadFiles } from './download.js';

export class FileBar {
  readonly #dialog = byId<HTMLDialogElement>('file-dialog');
  readonly #name = byId<HTMLInputElement>('file-name');
  #shown = '';
  #edited: File | undefined;

  #drawn = '';

  constructor(private readonly desk: Desk) {
    byId('download-files').onclick = () => downloadFiles(desk.work().files);
    byId('add-file').onclick = () => this.#ask(undefined);
    byId('edit-file').onclick = () => this.#ask(named(desk.work().files, this.#shown));
    byId('delete-file').onclick = () => this.#delete();
    byId('file-form').onsubmit = () => this.#submit();
    this.#name.oninput = () => this.#name.setCustomValidity(this.#whyRefused(this.#name.value.trim()));
  }

  draw(shown = this.#shown): void {
    this.#shown = shown;
    const [{ files }, origin] = [this.desk.work(), this.desk.origin()];
    const unsaved = origin ? unsavedOf(files, origin).map(({ name }) => name) : [];
    const key = JSON.stringify([shown, files.map(({ name }) => name), unsaved]);
    if (key === this.#drawn) return;
    this.#drawn = key;
    const bar = byId('files');
    const hadFocus = bar.contains(document.activeElement);
    const buttons = files.map(({ name }) => {
      const click = (): void => this.desk.show(name);
      const label = `${name}, not saved`;
      const marks = unsaved.includes(name) && { class: 'tab unsaved', 'aria-label': label, title: label };
      return element(
        'button',
        { class: 'tab', 'aria-current': String(name === shown), click, ...marks },
        name,
      );
    });
    bar.replaceChildren(...buttons);
    const current = bar.querySelector<HTMLElement>('[aria-current=true]');
    if (hadFocus) current?.focus();
    if (current) bar.scrollLeft = current.offsetLeft - (bar.clientWidth - current.clientWidth) / 2;
  }

  #ask(file: File | undefined): void {
    this.#edited = file;
    // The page never deletes from the disk, where the file would stay a part of the grammar.
    const origin = this.desk.origin();
    const isOnDisk = Boolean(
      origin && file && (named(origin.base, file.name) || file === this.desk.work().files[0]),
    );
    byId('file-title').textContent = isOnDisk ? 'A file on disk' : file ? 'Rename or delete' : 'New file';
    byId('file-on-disk').hidden = !isOnDisk;
    byId('file-about').hidden = byId('file-submit').hidden = this.#name.readOnly = isOnDisk;
    byId('download-files').hidden = !origin || !isOnDisk;
    byId('file-submit').textContent = file ? 'Rename' : 'Add';
    byId('delete-file').hidden = !file || isOnDisk || this.desk.work().files.length === 1;
    this.#name.value = file?.name ?? '';
    this.#name.setCustomValidity('');
    this.#dialog.showModal();
    this.#name.select();
  }

  #whyRefused(name: string): string {
    const others = this.desk.work().files.filter((file) => file.name !== this.#edited?.name);
    if (others.length >= MOST_FILES) return `A grammar may have ${MOST_FILES} files here.`;
    if (others.some((file) => file.name === name)) return 'Another file has this name.';
    return isFileName(name) ? '' : 'Use a name such as names.phr or po/de.po.';
  }

  #submit(): void {
    const name = this.#name.value.trim();
    const files = this.desk
      .work()
      .files.map((file) => (file.name === this.#edited?.name ? { ...file, name } : file));
    if (!this.#edited) files.push({ name, text: '' });
    this.desk.change({ files: files as Work['files'] });
    this.desk.show(name);
  }

  #delete(): void {
    if (this.#edited?.text.trim() && !confirm(`Delete ${this.#edited.name} and its text?`)) return;
    const files = this.desk.work().files.filter(({ name }) => name !== this.#edited?.name) as Work['files'];
    this.#dialog.close();
    this.desk.change({ files });
  }
}
