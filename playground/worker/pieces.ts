import type { DetailedTrace, SourceFile } from '../../compiler/tools.js';
import { type Part, placeParts } from './place-parts.js';
import type { Piece } from './protocol.js';

/** The innermost option that made each character of a text. */
type Makers = DetailedTrace[];

/** A gsub may shrink a text that was far too long to search. */
const LONGEST_SEARCHED = 20_000;
/** What stands before a use whose text is stored, not shown: `[hero:#` in Tracery, `@job%` in gmgen. */
const STORING = /\[[^[\]]*:[^[\]]*$|@\w+[%{]$/;

/** Cuts a call's text into stretches, each with the innermost option that made it. */
export function toPieces(root: DetailedTrace, files: readonly SourceFile[]): Piece[] {
  const makers = findMakers(root, sourceReader(files));
  const pieces: Piece[] = [];
  for (let from = 0, to = 1; from < makers.length; to++) {
    if (makers[to] === makers[from]) continue;
    const { rule, filename, line, column, endLine, endColumn } = makers[from] as DetailedTrace;
    const span = { filename, line, column, endLine, endColumn };
    pieces.push({ text: root.text.slice(from, to), from: { ...span, rule, isInner: makers[from] !== root } });
    from = to;
  }
  return pieces;
}

function findMakers(root: DetailedTrace, sourceOf: (node: DetailedTrace) => string): Makers {
  const byNode = new Map<DetailedTrace, Makers>();
  const byText = new Map<string, Makers>();
  const byRuleAndText = new Map<string, Makers>();

  for (const node of inOrderOfEnding(root)) {
    const { text, rule, children } = node;
    if (text.length > LONGEST_SEARCHED) continue;
    const source = sourceOf(node);
    const key = `${rule}\n${text}`;
    // A remembered text is only repeated here. Its options were taken where it was first made.
    const repeated =
      children.length === 0 && !source.includes(text) && (byRuleAndText.get(key) ?? byText.get(text));
    let cursor = 0;
    const parts = children.map((child): Part<DetailedTrace> => {
      const written = findWritten(source, cursor, child.rule === rule ? sourceOf(child) : child.rule);
      const before = written ? source.slice(cursor, written.from) : '';
      cursor = written?.to ?? cursor;
      const marks = byNode.get(child) ?? [];
      const isModified = written !== undefined && /^\.\w/.test(source.slice(cursor));
      return {
        text: marks.length > 0 ? child.text : '',
        marks,
        before,
        isModified,
        mayBeHidden: STORING.test(before),
      };
    });
    const makers = repeated || placeParts(text, parts).map((maker) => maker ?? node);
    byNode.set(node, makers);
    byRuleAndText.set(key, makers);
    byText.set(text, makers);
  }
  return byNode.get(root) ?? [];
}

function inOrderOfEnding(root: DetailedTrace): DetailedTrace[] {
  const nodes: DetailedTrace[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    for (const child of node.children) pending.push(child);
  }
  return nodes.reverse();
}

/** Where an option's source names a rule, or spells an inner option out. */
function findWritten(source: string, from: number, sought: string): { from: number; to: number } | undefined {
  let first: number | undefined;
  for (let at = source.indexOf(sought, from); sought && at >= 0; at = source.indexOf(sought, at + 1)) {
    if (/\w/.test(source[at - 1] ?? '') || /\w/.test(source[at + sought.length] ?? '')) continue;
    // A sign before the name tells a reference from the same word in plain text.
    if (/[{#%@]/.test(source[at - 1] ?? '')) return { from: at, to: at + sought.length };
    first ??= at;
  }
  return first === undefined ? undefined : { from: first, to: first + sought.length };
}

const linesByFile = new WeakMap<SourceFile, string[]>();

function sourceReader(files: readonly SourceFile[]): (node: DetailedTrace) => string {
  return ({ filename, line, column, endLine, endColumn }) => {
    const file = files.find((each) => each.filename === filename);
    if (!file) return '';
    if (!linesByFile.has(file)) linesByFile.set(file, file.text.split('\n'));
    const lines = (linesByFile.get(file) as string[]).slice(line - 1, endLine);
    lines.push(lines.pop()?.slice(0, endColumn - 1) ?? '');
    return lines.join('\n').slice(column - 1);
  };
}
