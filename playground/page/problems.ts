import type { Work } from '../work/work.js';
import type { Outline, Problem, Span } from '../worker/protocol.js';
import { button, byId, count, element } from './dom.js';

const MOST_SHOWN = 3;

export interface Remedies {
  select(span: Span): void;
  setContext(values: Work['context']): void;
  switchLanguage(extension: string): void;
}

let shown = '';

/** Shows the grammar's errors, or else its warnings, and why a run failed, if it did. */
export function showProblems(
  { diagnostics, otherLanguage }: Outline,
  failure: string,
  remedies: Remedies,
): void {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const listed = otherLanguage ? [] : errors.length > 0 ? errors : diagnostics;
  const rows = listed.slice(0, MOST_SHOWN).map((each) => drawProblem(each, remedies));
  if (listed.length > MOST_SHOWN) {
    const more = count(listed.length - MOST_SHOWN, `more ${listed[0]?.severity}`);
    rows.push(element('p', { class: 'problem' }, `and ${more}`));
  }
  if (failure) rows.unshift(element('p', { class: 'problem error' }, failure));
  if (otherLanguage) {
    const { title, extension } = otherLanguage;
    const offer = button(`Switch to ${title}`, () => remedies.switchLanguage(extension));
    rows.unshift(
      element('p', { class: 'problem error offer' }, `This looks like a ${title} grammar.`, offer),
    );
  }
  // A screen reader would read the same message out again at each key.
  const key = JSON.stringify([listed.slice(0, MOST_SHOWN), listed.length, failure, otherLanguage]);
  if (key !== shown) byId('problems').replaceChildren(...rows);
  shown = key;
}

function drawProblem(problem: Problem, { select, setContext }: Remedies): HTMLElement {
  const { filename, line, column, severity, message, context } = problem;
  const place = element('span', { class: 'place' }, `${filename}:${line}:${column}`);
  const row = element('button', { click: () => select(problem) }, place, ' ', message);
  if (!context) return Object.assign(row, { className: `problem ${severity}` });
  const offer = button('Set this state', () => setContext(context));
  return element('p', { class: `problem ${severity} offer` }, row, offer);
}
