// The dialog for a file that has changed both in the page and on disk.
import { mergeBoth } from '../work/differences.js';
import { byId, element } from './dom.js';

interface Clash {
  name: string;
  /** Missing if each side made the file anew. */
  base: string | undefined;
  mine: string;
  theirs: string;
}

/** `settle` gets the text to go on with, and the one that is set aside, if any. */
export function showClash(
  { name, base, mine, theirs }: Clash,
  settle: (text: string, other?: string) => void,
): void {
  const dialog = byId<HTMLDialogElement>('clash');
  const merged = base === undefined ? undefined : mergeBoth(base, mine, theirs);
  const offer = (id: string, text: string | undefined, other?: string): void => {
    byId(id).hidden = text === undefined;
    byId(id).onclick = () => {
      dialog.close();
      settle(text as string, other);
    };
  };
  byId('clash-title').textContent = `${name} has changed in both places`;
  offer('keep-mine', mine, theirs);
  offer('keep-theirs', theirs, mine);
  offer('keep-both', merged);
  dialog.showModal();
  draw(byId('clash-mine'), mine, theirs);
  draw(byId('clash-theirs'), theirs, mine);
}

/** Marks the lines that the other side lacks, and scrolls to the first. */
function draw(parent: HTMLElement, text: string, other: string): void {
  const shared = new Set(other.split('\n'));
  const lines = new DocumentFragment();
  for (const line of text.split('\n'))
    lines.append(shared.has(line) ? line : element('mark', {}, line), '\n');
  parent.replaceChildren(lines);
  parent.tabIndex = 0;
  parent.scrollTop = (parent.querySelector('mark')?.offsetTop ?? 0) - 60;
}
