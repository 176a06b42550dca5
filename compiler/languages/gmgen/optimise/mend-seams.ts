// A last pass over a text for double spaces takes a third of a call. Unless the context gives a text that is empty or
// has spare spaces, they can arise only at a few seams between parts, so those are found here and mended where they stand.

import { components, isCycle } from '../../../model/components.js';
import type { SamplerGrammar } from '../../../sampler/grammar.js';
import { mapRules } from '../../../sampler/optimise/map-rules.js';
import type { Custom, Node, Rule, Sequence } from '../../../sampler/tree.js';
import { childrenOf, sequence, text } from '../../../sampler/tree.js';
import type { Place } from '../../../source/source-file.js';
import type { Key } from '../analyse/expression.js';
import type { GmgenGrammar } from '../analyse/index.js';
import type { Operation } from '../analyse/rules.js';

/** What some text of a node can be like. */
interface Edges {
  isEmpty: boolean;
  startsBlank: boolean;
  endsBlank: boolean;
  /** Whether it can hold what the last pass would change. */
  isUntidy: boolean;
}

/** Each one lengthens the module, and may nest in the next. */
const MOST_SEAMS = 100;
/** A larger grammar has next to no chance of keeping to that, and is spared the search. */
const MOST_KEYS = 5000;

function edgesOfText(whole: string): Edges {
  const [startsBlank, endsBlank] = [whole.startsWith(' '), whole.endsWith(' ')];
  return { isEmpty: whole === '', startsBlank, endsBlank, isUntidy: /\t| {2}/.test(whole) };
}

const EMPTY = edgesOfText('');

function either(a: Edges, b: Edges): Edges {
  return {
    isEmpty: a.isEmpty || b.isEmpty,
    startsBlank: a.startsBlank || b.startsBlank,
    endsBlank: a.endsBlank || b.endsBlank,
    isUntidy: a.isUntidy || b.isUntidy,
  };
}

function both(a: Edges, b: Edges, isMended = false): Edges {
  return {
    isEmpty: a.isEmpty && b.isEmpty,
    startsBlank: a.startsBlank || (a.isEmpty && b.startsBlank),
    endsBlank: b.endsBlank || (b.isEmpty && a.endsBlank),
    isUntidy: a.isUntidy || b.isUntidy || (a.endsBlank && b.startsBlank && !isMended),
  };
}

const operationOf = (node: Node): Operation | undefined =>
  node.kind === 'custom' ? (node as Custom<Operation>).construct : undefined;

/** The grammar with its seams mended, if that leaves no double space in any text of a call without a context. */
export function mendSeams(grammar: GmgenGrammar): SamplerGrammar | undefined {
  const { rules, settings, hasGaps, hasMeter, exports } = grammar;
  const place = exports.find(({ name }) => name === 'default')?.entry.place as Place;
  if (!place || !settings.cleanMultipleSpaces || hasGaps || hasMeter || rules.size > MOST_KEYS)
    return undefined;
  const ruleOf = (key: Key): Rule => rules.get(key) as Rule;
  const textsOf = ({ body, stored = [] }: Rule): Node[] => [body, ...stored];
  const sourcesOf = (node: Node): Node[] => {
    const operation = operationOf(node);
    if (operation?.kind === 'assign') return [];
    if (operation?.kind === 'condition') return childrenOf(node).slice(0, 1);
    const isRead = operation?.kind === 'read' || operation?.kind === 'compose';
    return [...childrenOf(node), ...(isRead ? textsOf(ruleOf(operation.key)) : [])];
  };
  const isCompound = ({ kind }: Node): boolean => kind !== 'text' && kind !== 'call';
  const innerOf = (node: Node): Node[] => sourcesOf(node).filter(isCompound);
  const groups = components([...rules.values()].flatMap(textsOf), innerOf);
  if (groups.some((group) => isCycle(group, innerOf))) return undefined;

  // A text that is compared, or that names a key, has to keep its spaces.
  const kept = new Set<Node>();
  for (const node of groups.flat()) {
    const operation = operationOf(node);
    if (operation?.kind === 'compose') kept.add(childrenOf(node)[0] as Node);
    if (operation?.kind === 'condition' && operation.value !== null)
      for (const each of textsOf(ruleOf(operation.key))) kept.add(each);
  }
  for (const node of kept) for (const inner of innerOf(node)) kept.add(inner);

  const known = new Map<Node, Edges>();
  const edgesOf = (node: Node): Edges =>
    node.kind === 'text' ? edgesOfText(node.text) : (known.get(node) ?? { ...EMPTY, isEmpty: false });
  const mended = new Map<Node, Node[]>();
  let seams = 0;

  function mend(node: Sequence): Edges {
    const parts: Node[] = [];
    // The parts from here on decide how the text so far ends.
    let from = 0;
    let edges = EMPTY;
    for (const part of node.parts.flatMap(splitOffSpaces)) {
      const next = edgesOf(part);
      const isSeam = edges.endsBlank && next.startsBlank && !kept.has(node) && ++seams <= MOST_SEAMS;
      if (isSeam) mended.set(node, parts);
      parts.push(isSeam ? seam(sequence(parts.splice(from)), part, place) : part);
      if (!next.isEmpty) from = parts.length - 1;
      edges = both(edges, next, isSeam);
    }
    return edges;
  }

  for (const node of groups.flat()) {
    const operation = operationOf(node);
    let edges = sourcesOf(node)
      .map(edgesOf)
      .reduce(either, { ...EMPTY, isEmpty: false });
    if (node.kind === 'sequence') edges = mend(node);
    else if (operation?.kind === 'repeat') {
      const round = both(edges, edgesOfText(settings.repeatSeparator));
      edges = either(both(round, both(round, edges)), both(round, edges));
    } else if (operation?.kind === 'key' && !operation.key.body) {
      edges = either(edges, edgesOfText(`%${operation.key.name}%`));
    } else if (operation?.kind === 'read' && !operation.key.body) {
      edges = either(edges, operation.isOptional ? edgesOfText(operation.key.name) : EMPTY);
    } else if (operation && ['assign', 'condition', 'compose'].includes(operation.kind))
      edges = either(edges, EMPTY);
    if (edges.isUntidy) return undefined;
    known.set(node, edges);
  }
  return mapRules(grammar, {
    isSought: (node) => mended.has(node),
    replace: (node) => mended.has(node) && sequence(mended.get(node) as Node[]),
  });
}

/** So that a seam handles only short texts. */
function splitOffSpaces(part: Node): Node[] {
  const pieces = part.kind === 'text' ? /^( ?)([^ ].*?)( ?)$/s.exec(part.text) : null;
  return pieces ? pieces.slice(1).filter(Boolean).map(text) : [part];
}

function seam(left: Node, right: Node, place: Place): Custom<Operation> {
  return { kind: 'custom', construct: { kind: 'seam' }, children: [left, right], place };
}
