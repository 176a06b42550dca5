// Each file has a history of its own, but an edit of several, such as a rename, is undone and redone in all at once.
import { invertedEffects, isolateHistory, redo, undo, undoDepth } from '@codemirror/commands';
import type { ChangeSet, Extension, Text, Transaction, TransactionSpec } from '@codemirror/state';
import { StateEffect, StateField } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

/** The views that one edit changed. */
export type Joint = Set<EditorView>;

/** How a view's part of a joint edit stands. */
interface Part {
  /** What undoes it, or redoes it, in the text as it is now. */
  reverse: ChangeSet;
  /** The text and the depth of the history when it was last done or undone. */
  doc: Text;
  depth: number;
  wasUndone: boolean;
}

/** A history is not much longer. */
const MOST_KEPT = 100;

const turn = StateEffect.define<Joint>();
const jointsOf = ({ effects }: Transaction): Joint[] =>
  effects.flatMap((each) => (each.is(turn) ? [each.value] : []));

const parts = StateField.define<Map<Joint, Part>>({
  create: () => new Map(),
  update(old, transaction) {
    if (!transaction.docChanged) return old;
    const { changes, startState, newDoc: doc } = transaction;
    const kept = [...old].slice(-MOST_KEPT);
    const now = new Map(
      kept.map(([joint, part]) => [joint, { ...part, reverse: part.reverse.map(changes) }]),
    );
    const wasUndone = transaction.isUserEvent('undo');
    const depth = undoDepth(startState) + (wasUndone ? -1 : 1);
    for (const joint of jointsOf(transaction))
      now.set(joint, { reverse: changes.invert(startState.doc), doc, depth, wasUndone });
    return now;
  },
});

let isFollowing = false;

function follow(view: EditorView, joint: Joint): void {
  const part = view.state.field(parts).get(joint);
  if (!part) return;
  const isNext = part.depth === undoDepth(view.state) && part.doc.eq(view.state.doc);
  if (isNext && (part.wasUndone ? redo : undo)(view)) return;
  // Later edits of this file stay.
  editJointly(view, joint, { changes: part.reverse });
}

export function editJointly(view: EditorView, joint: Joint, edit: TransactionSpec): void {
  joint.add(view);
  view.dispatch(edit, { effects: turn.of(joint), annotations: isolateHistory.of('full') });
}

export const jointEdits: Extension = [
  parts,
  invertedEffects.of((transaction) => jointsOf(transaction).map((joint) => turn.of(joint))),
  EditorView.updateListener.of(({ transactions, view }) => {
    if (isFollowing) return;
    isFollowing = true;
    try {
      const joints = transactions
        .filter((each) => each.isUserEvent('undo') || each.isUserEvent('redo'))
        .flatMap(jointsOf);
      for (const joint of joints) for (const other of joint) if (other !== view) follow(other, joint);
    } finally {
      isFollowing = false;
    }
  }),
];
