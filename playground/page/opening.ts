// Opens files, a folder, a zip or a link: chosen, pasted or dropped.
import { fragmentIn, fromFragment } from '../work/link.js';
import { named } from '../work/origin.js';
import { MOST_FILES, readWork, withFiles } from '../work/work.js';
import type { Given, Tasks } from '../worker/protocol.js';
import type { Runner } from '../worker/runner.js';
import type { Desk } from './desk.js';
import { byId } from './dom.js';
import { tell, toast, warn } from './notices.js';

const SECONDS = 30;

export function startOpening(desk: Desk, runner: Runner<Tasks>): void {
  const dialog = byId<HTMLDialogElement>('open-dialog');
  const [chooser, field] = [byId<HTMLInputElement>('open-files'), byId<HTMLInputElement>('open-link')];

  function attempt(opening: Promise<unknown>): void {
    for (const each of document.querySelectorAll('dialog')) each.close();
    warn('');
    opening.catch((error: Error) => warn(error.message));
  }

  const openLink = (fragment: string): void =>
    attempt(fromFragment(fragment).then((work) => desk.open({ work })));

  async function openFiles(given: Given[]): Promise<void> {
    const { files, isGrammar, skipped } = await runner.run(SECONDS, 'unpack', desk.work(), given);
    if (isGrammar) {
      if (!desk.open({ work: readWork({ files }), isNew: true })) return;
    } else {
      const own = desk.work().files;
      const replaced = files.filter(({ name, text }) => (named(own, name)?.text ?? text) !== text);
      if (
        replaced.length > 0 &&
        !confirm(`Replace the text of ${replaced.map(({ name }) => name).join(', ')}?`)
      )
        return;
      const all = withFiles(own, files);
      if (all.length > MOST_FILES) throw new Error(`A grammar may have ${MOST_FILES} files here.`);
      desk.change({ files: all });
      desk.show(files[0].name);
      toast(`Added ${files.map(({ name }) => name).join(', ')}`);
    }
    if (skipped.length > 0)
      tell(`Left out: ${skipped.slice(0, 3).join(' ')}${skipped.length > 3 ? ' And more.' : ''}`);
  }

  byId('open').onclick = () => {
    field.value = '';
    field.setCustomValidity('');
    dialog.showModal();
  };
  byId('choose-files').onclick = () => chooser.click();
  chooser.onchange = () => {
    attempt(openFiles([...(chooser.files ?? [])].map((file) => ({ name: file.name, content: file }))));
    chooser.value = '';
  };
  field.oninput = () =>
    field.setCustomValidity(fragmentIn(field.value) ? '' : 'A link to a grammar has #v1= in it.');
  byId('open-form').onsubmit = () => openLink(fragmentIn(field.value) as string);

  addEventListener('paste', ({ clipboardData, target }) => {
    const fragment = fragmentIn(clipboardData?.getData('text/plain') ?? '');
    if (!fragment || target instanceof HTMLInputElement) return;
    if (!byId('editor').contains(document.activeElement)) openLink(fragment);
    else tell('You have pasted a link to a grammar.', ['Open the link', () => openLink(fragment)]);
  });

  const isOpenable = ({ dataTransfer }: DragEvent): boolean =>
    ['Files', 'text/uri-list'].some((type) => dataTransfer?.types.includes(type));
  addEventListener('dragover', (event) => {
    if (!isOpenable(event)) return;
    event.preventDefault();
    document.body.classList.add('dropping');
  });
  addEventListener(
    'dragleave',
    ({ relatedTarget }) => relatedTarget || document.body.classList.remove('dropping'),
  );
  // The editor would put the file's text at the cursor.
  addEventListener(
    'drop',
    (event) => {
      document.body.classList.remove('dropping');
      const data = event.dataTransfer as DataTransfer;
      const fragment = fragmentIn(data.getData('text/uri-list') || data.getData('text/plain'));
      if (!fragment && !isOpenable(event)) return;
      event.preventDefault();
      event.stopPropagation();
      if (fragment) openLink(fragment);
      else if (data.files.length > 0) attempt(filesDropped(data).then(openFiles));
      else warn('This is no link to a grammar. Those have #v1= in them.');
    },
    { capture: true },
  );
}

async function filesDropped({ items }: DataTransfer): Promise<Given[]> {
  // The items are gone once the event is over.
  const dropped = [...items].map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const given: Given[] = [];
  for (const { entry, file } of dropped) {
    if (entry?.isDirectory) await collect(entry, given);
    else if (file) given.push({ name: file.name, content: file });
  }
  return given;
}

async function collect(entry: FileSystemEntry, given: Given[]): Promise<void> {
  if (/^(?:\.|node_modules$)/.test(entry.name)) return;
  if (given.length > 10 * MOST_FILES)
    throw new Error("This folder holds too many files. Drop just the grammar's own.");
  if (entry.isFile) {
    const content = await new Promise<Blob>((done, fail) => (entry as FileSystemFileEntry).file(done, fail));
    given.push({ name: entry.fullPath.slice(1), content });
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const next = (): Promise<FileSystemEntry[]> => new Promise((done, fail) => reader.readEntries(done, fail));
  for (let some = await next(); some.length > 0; some = await next()) {
    for (const each of some) await collect(each, given);
  }
}
