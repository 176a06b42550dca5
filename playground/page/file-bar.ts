// The row of files over the editor, and the dialog that adds, renames and deletes one.
import { type File, isFileName, MOST_FILES, type Work } from '../work/work.js';
import { byId, element } from './dom.js';

interface Actions {
  files(): Work['files'];
  show(name: string): void;
  replace(files: Work['files'], shown: string): void;
}

export class FileBar {
  readonly #dialog = byId<HTMLDialogElement>('file-dialog');
  readonly #name = byId<HTMLInputElement>('file-name');
  #shown = '';
  #edited: File | undefined;

  constructor(private readonly actions: Actions) {
    byId('add-file').onclick = () => this.#ask(undefined);
    byId('edit-file').onclick = () => this.#ask(actions.files().find(({ name }) => name === this.#shown));
    byId('delete-file').onclick = () => this.#delete();
    byId('file-form').onsubmit = () => this.#submit();
    this.#name.oninput = () => this.#name.setCustomValidity(this.#whyRefused(this.#name.value.trim()));
  }

  draw(shown: string): void {
    this.#shown = shown;
    const bar = byId('files');
    const hadFocus = bar.contains(document.activeElement);
    const buttons = this.actions.files().map(({ name }) => {
      const click = (): void => this.actions.show(name);
      return element('button', { class: 'tab', 'aria-current': String(name === shown), click }, name);
    });
    bar.replaceChildren(...buttons);
    const current = bar.querySelector<HTMLElement>('[aria-current=true]');
    if (hadFocus) current?.focus();
    if (current) bar.scrollLeft = current.offsetLeft - (bar.clientWidth - current.clientWidth) / 2;
  }

  #ask(file: File | undefined): void {
    this.#edited = file;
    byId('file-title').textContent = file ? 'Rename or delete' : 'New file';
    byId('file-submit').textContent = file ? 'Rename' : 'Add';
    byId('delete-file').hidden = !file || this.actions.files().length === 1;
    this.#name.value = file?.name ?? '';
    this.#name.setCustomValidity('');
    this.#dialog.showModal();
    this.#name.select();
  }

  #whyRefused(name: string): string {
    const others = this.actions.files().filter((file) => file !== this.#edited);
    if (others.length >= MOST_FILES) return `A grammar may have ${MOST_FILES} files here.`;
    if (others.some((file) => file.name === name)) return 'Another file has this name.';
    return isFileName(name) ? '' : 'Use a name such as names.phr or po/de.po.';
  }

  #submit(): void {
    const name = this.#name.value.trim();
    const files = this.actions.files().map((file) => (file === this.#edited ? { ...file, name } : file));
    if (!this.#edited) files.push({ name, text: '' });
    this.actions.replace(files as Work['files'], name);
  }

  #delete(): void {
    if (this.#edited?.text.trim() && !confirm(`Delete ${this.#edited.name} and its text?`)) return;
    const files = this.actions.files().filter((file) => file !== this.#edited) as Work['files'];
    this.#dialog.close();
    this.actions.replace(files, files[0].name);
  }
}
