import { Editor } from './editor/editor.js';
import { EXAMPLES } from './examples/index.js';
import { Controls } from './page/controls.js';
import { byId } from './page/dom.js';
import { FileBar } from './page/file-bar.js';
import { showLibrary } from './page/library.js';
import { copy, warn } from './page/notices.js';
import { Output } from './views/output.js';
import { type Found, Keeper } from './work/keeper.js';
import { toFragment } from './work/link.js';
import type { Work } from './work/work.js';
import CompilerWorker from './worker/index.js?worker';

let work: Work = EXAMPLES[0].work;

const keeper = new Keeper(warn);
const controls = new Controls(() => work, change);
const editor = new Editor(byId('editor'), new CompilerWorker({ name: 'server' }), {
  onShow: (name) => fileBar.draw(name),
  onEdit: (name, text) =>
    change({
      files: work.files.map((file) => (file.name === name ? { name, text } : file)) as Work['files'],
    }),
});
const fileBar = new FileBar({
  files: () => work.files,
  show: (name) => editor.show(name),
  replace(files, shown) {
    change({ files });
    editor.open(files, shown);
  },
});
const output = new Output({
  startWorker: () => new CompilerWorker(),
  current: () => work,
  select: (span) => editor.select(span),
  offer: (choices) => controls.show(choices),
});

function change(changes: Partial<Work>): void {
  work = { ...work, ...changes };
  keeper.update(work);
  output.refresh();
}

function open(found: Found): void {
  work = found.work;
  keeper.adopt(found);
  editor.open([], '');
  editor.open(work.files, work.files[0].name);
  controls.reset();
  output.clear();
  output.refresh();
}

async function openAddress(): Promise<void> {
  if (!keeper.mayLeave()) return keeper.update(work);
  warn('');
  open((await keeper.find()) ?? EXAMPLES[0]);
}

byId('open-library').onclick = () => {
  keeper.save();
  showLibrary((found) => {
    if (!keeper.mayLeave()) return;
    warn('');
    history.pushState(null, '');
    open(found);
  });
};
byId('share').onclick = () =>
  toFragment(work).then(
    (fragment) => copy(new URL(fragment, location.href).href, 'link'),
    (error: Error) => warn(error.message),
  );
for (const button of document.querySelectorAll<HTMLElement>('[data-closes]')) {
  button.onclick = () => button.closest('dialog')?.close();
}
addEventListener('popstate', openAddress);
addEventListener(
  'keydown',
  (event) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    controls.reroll();
  },
  { capture: true },
);
openAddress();
