import { KINDS, kindOf } from '../languages/index.js';
import { byId, element } from './dom.js';

/** One screen about the language of that file. */
export function showGuide(filename: string): void {
  const { title, about, guide } = kindOf(filename) ?? KINDS[0];
  byId('guide-title').textContent = `${title} on one screen`;
  byId('guide-about').textContent = about;
  byId('guide-rows').replaceChildren(
    ...guide.map(([code, meaning]) =>
      element('div', {}, element('dt', {}, element('code', {}, code)), element('dd', {}, meaning)),
    ),
  );
  byId<HTMLDialogElement>('guide').showModal();
}
