import type { Diagnostic } from '../../compiler/tools.js';
import type { Span } from '../worker/protocol.js';
import { byId, count, element } from './dom.js';

const MOST_SHOWN = 3;

/** Shows the grammar's errors, or else its warnings, and why a run failed, if it did. */
export function showProblems(diagnostics: Diagnostic[], failure: string, select: (span: Span) => void): void {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const listed = errors.length > 0 ? errors : diagnostics;
  const rows: HTMLElement[] = listed.slice(0, MOST_SHOWN).map((each) => {
    const place = element('span', { class: 'place' }, `${each.filename}:${each.line}:${each.column}`);
    return element(
      'button',
      { class: `problem ${each.severity}`, click: () => select(each) },
      place,
      ' ',
      each.message,
    );
  });
  if (listed.length > MOST_SHOWN) {
    const more = count(listed.length - MOST_SHOWN, `more ${listed[0]?.severity}`);
    rows.push(element('p', { class: 'problem' }, `and ${more}`));
  }
  if (failure) rows.unshift(element('p', { class: 'problem error' }, failure));
  // A screen reader would read the same message out again at each key.
  const list = byId('problems');
  const key = JSON.stringify([listed.slice(0, MOST_SHOWN), listed.length, failure]);
  if (key !== shown) list.replaceChildren(...rows);
  shown = key;
}

let shown = '';
