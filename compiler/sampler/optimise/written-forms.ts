// The forms that a field can give, worked out as the grammar is compiled.

import type { Outcome } from '../conditions.js';
import type { SamplerGrammar } from '../grammar.js';
import type { Field, Node } from '../tree.js';
import { rowsOf, sequence } from '../tree.js';
import { textOf } from './changed-parts.js';
import { editOf } from './edits.js';
import type { HintedField } from './hints.js';
import { mapRules } from './map-rules.js';

/** Up to this, every form is written out, and a number's form is looked up. */
export const MOST_WRITTEN_OUT = 64;

export type Form = Field['forms'][number];

export function fieldOf({ names }: Form, { fields }: Outcome): string | undefined {
  return fields.get(names.find((name) => fields.has(name)) ?? '');
}

/** Each row's forms in turn. Nothing where that would be long, or a text or a modifier has to be left to run time. */
export function allWrittenOut({ call, selectors, forms, place }: Field): string[] | undefined {
  const rows = rowsOf(call.rule);
  if (rows.length === 0) return undefined;
  if (rows.some((row) => row && row.text === undefined)) return undefined;
  const isSparse = (form: Form): boolean =>
    !form.modifier && rows.some((row) => row && fieldOf(form, row) === undefined);
  if (rows.length > MOST_WRITTEN_OUT && (selectors.length > 0 || forms.some(isSparse))) return undefined;

  function writeOut(form: Form, row: Outcome): string | undefined {
    const [{ modifier }, text] = [form, row.text as string];
    return (
      fieldOf(form, row) ??
      (modifier ? editOf({ kind: 'modified', modifier, node: call, place }, {})?.apply(text) : text)
    );
  }
  const texts = rows.flatMap((row) => forms.map((form) => (row ? writeOut(form, row) : '')));
  return texts.every((text) => text !== undefined) ? texts : undefined;
}

/** A short table of forms takes in the single spaces beside it, which saves a join for each. */
export function spaceForms(grammar: SamplerGrammar): SamplerGrammar {
  const isShortTable = (node: Node): node is Field =>
    node.kind === 'field' &&
    node.selectors.length > 0 &&
    (allWrittenOut(node)?.length ?? Number.POSITIVE_INFINITY) <= MOST_WRITTEN_OUT;

  function improve(node: Node): Node {
    if (node.kind !== 'sequence' || !node.parts.some(isShortTable)) return node;
    const done: Node[] = [];
    for (let i = 0; i < node.parts.length; i++) {
      const part = node.parts[i] as Node;
      if (isShortTable(part)) {
        const before = textOf(done.at(-1)) === ' ' ? textOf(done.pop()) : '';
        const after = textOf(node.parts[i + 1]) === ' ' ? textOf(node.parts[++i]) : '';
        const spaced: HintedField = { ...part, before, after };
        done.push(spaced);
      } else done.push(part);
    }
    return sequence(done);
  }
  return mapRules(grammar, { isSought: isShortTable, improve });
}
