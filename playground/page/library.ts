// The dialog of examples and drafts.
import { EXAMPLES } from '../examples/index.js';
import { isServed } from '../work/disk.js';
import { type Draft, deleteDraft, listDrafts } from '../work/drafts.js';
import { type Found, fromDraft } from '../work/keeper.js';
import { findServed } from '../work/served.js';
import { byId, element } from './dom.js';

export function showLibrary(open: (found: Found) => void): void {
  const dialog = byId<HTMLDialogElement>('library');
  const card = (found: Found, title: string, tag: string, about: string): HTMLElement => {
    const click = (): void => {
      dialog.close();
      open(found);
    };
    const parts = [element('strong', {}, title), element('small', {}, tag), element('span', {}, about)];
    return element('button', { class: 'card', click }, ...parts.flatMap((part) => [part, ' ']));
  };

  function draftRow(draft: Draft): HTMLElement {
    const { name, text } = draft.work.files[0];
    const when = new Date(draft.savedAt).toLocaleString(undefined, {
      dateStyle: 'medium',
      timeStyle: 'short',
    });
    const click = (): void => {
      if (!confirm(`Delete ${name}, saved ${when}?`)) return;
      deleteDraft(draft.id);
      row.remove();
    };
    const row = element(
      'li',
      {},
      card(fromDraft(draft), name, draft.origin ? `not saved, ${when}` : when, text.trim().slice(0, 120)),
      element('button', { class: 'button', 'aria-label': `Delete ${name}`, click }, 'Delete'),
    );
    return row;
  }

  byId('examples').replaceChildren(
    ...EXAMPLES.map(({ work, title, language, about }) =>
      element('li', {}, card({ work }, title, language, about)),
    ),
  );
  byId('drafts').replaceChildren(...listDrafts().map(draftRow));
  byId('served').replaceChildren();
  if (isServed) {
    findServed().then(
      (found) => {
        const about = 'The grammar that phrasemill play was started on.';
        byId('served').replaceChildren(card(found, found.work.files[0].name, 'on disk', about));
      },
      () => {},
    );
  }
  dialog.showModal();
}
