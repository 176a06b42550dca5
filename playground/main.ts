import { Editor } from './editor/editor.js';
import { EXAMPLES } from './examples/index.js';
import { Controls } from './page/controls.js';
import type { Desk } from './page/desk.js';
import { byId } from './page/dom.js';
import { downloadFiles } from './page/download.js';
import { FileBar } from './page/file-bar.js';
import { showGuide } from './page/guide.js';
import { showLibrary } from './page/library.js';
import { clearNotices, copy, notify, tell, warn } from './page/notices.js';
import { startOpening } from './page/opening.js';
import { Saving } from './page/saving.js';
import { Translating } from './page/translating.js';
import { Output } from './views/output.js';
import { type Found, Keeper } from './work/keeper.js';
import { isLocal, toFragment } from './work/link.js';
import { named, type Origin } from './work/origin.js';
import { findServed } from './work/served.js';
import { type Work, withFiles } from './work/work.js';
import CompilerWorker from './worker/index.js?worker';
import type { Tasks } from './worker/protocol.js';
import { Runner } from './worker/runner.js';

let work: Work = EXAMPLES[0].work;
let origin: Origin | undefined;

const desk: Desk = {
  work: () => work,
  origin: () => origin,
  show: (name) => editor.show(name),
  change(changes) {
    change(changes);
    if (changes.files) editor.open(changes.files);
  },
  rebase(now, files = work.files) {
    origin = now;
    if (files === work.files) keep();
    else desk.change({ files });
  },
  open(found) {
    if (!keeper.mayLeave()) return false;
    clearNotices();
    history.pushState(null, '');
    open(found);
    return true;
  },
};

const keeper = new Keeper(warn, findServed);
const controls = new Controls(desk.work, change);
const editor = new Editor(byId('editor'), new CompilerWorker({ name: 'server' }), {
  onShow: (name) => fileBar.draw(name),
  onEdit(name, text) {
    const file = named(work.files, name);
    if (file && file.text !== text) change({ files: withFiles(work.files, [{ name, text }]) });
  },
});
const fileBar = new FileBar(desk);
const saving = new Saving(desk);
/** For what a reader asks for, which the next key must not cancel as it does a view's run. */
const errands = new Runner<Tasks>(() => new CompilerWorker());
const translating = new Translating(desk, errands, (span) => editor.select(span));
const output = new Output({
  startWorker: () => new CompilerWorker(),
  current: desk.work,
  select: (span) => editor.select(span),
  setContext: (values) => controls.setContext(values),
  switchLanguage,
  offer(choices, behind) {
    controls.show(choices);
    translating.offer(behind);
  },
});

function change(changes: Partial<Work>): void {
  work = { ...work, ...changes };
  keep();
  output.refresh();
}

function keep(): void {
  keeper.update(work, origin);
  draw();
}

function draw(): void {
  for (const part of [fileBar, saving, translating]) part.draw();
}

function open(found: Found): void {
  ({ work, origin } = found);
  keeper.adopt(found);
  editor.open([]);
  editor.open(work.files);
  controls.reset();
  translating.offer([]);
  draw();
  output.clear();
  output.refresh();
  if (origin && found.draft) {
    const message = 'This browser has kept edits that you had not saved. Their files are marked with a dot.';
    notify('restored', message, ['Go back to the saved files', () => saving.discard()]);
  }
  saving.check();
}

async function openAddress(): Promise<void> {
  if (!keeper.mayLeave()) return keep();
  clearNotices();
  open((await keeper.find()) ?? EXAMPLES[0]);
}

function switchLanguage(extension: string): void {
  const [main, ...others] = work.files;
  const renamed = { ...main, name: main.name.replace(/\.\w+$/, extension) };
  const files: Work['files'] = [renamed, ...others.filter(({ name }) => name !== renamed.name)];
  // The file on disk keeps its name, and a file that has the new one keeps its text, in the work that is left.
  if (origin || files.length < work.files.length) desk.open({ work: { ...work, files }, isNew: true });
  else desk.change({ files });
}

async function share(): Promise<void> {
  const link = new URL(await toFragment(work), location.href);
  if (!(await copy(link.href, 'link')) || !isLocal(link)) return;
  tell(
    'This link works only on this computer. Someone else can paste it under Open in their own playground, or you can send them the files.',
    ['Download', () => downloadFiles(work.files)],
  );
}

startOpening(desk, errands);
byId('open-library').onclick = () => {
  keeper.save();
  showLibrary(desk.open);
};
byId('open-guide').onclick = () => showGuide(work.files[0].name);
byId('share').onclick = () => share().catch((error: Error) => warn(error.message));
for (const button of document.querySelectorAll<HTMLElement>('[data-closes]')) {
  button.onclick = () => button.closest('dialog')?.close();
}
addEventListener('popstate', openAddress);
addEventListener(
  'keydown',
  (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    // A keyboard of another script has no letter S.
    const isS = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 's' : event.code === 'KeyS';
    if (event.key !== 'Enter' && !isS) return;
    event.preventDefault();
    if (!isS) controls.reroll();
    else if (!event.repeat) saving.save();
  },
  { capture: true },
);
openAddress();
