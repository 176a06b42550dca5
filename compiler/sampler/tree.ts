// The form that every grammar of weighted choices is analysed to. It holds no emitted code.

import { components, isCycle } from '../model/components.js';
import { remember } from '../remember.js';
import type { Place } from '../source/source-file.js';
import type { Condition, Outcome } from './conditions.js';
import type { ModifierName } from './modifiers.js';

export type Node = (
  | Text
  | Sequence
  | Echo
  | Choice
  | Call
  | Slot
  | Once
  | Modified
  | Custom
  | Guarded
  | Dice
  | Rows
  | Field
  | Fresh
) & {
  /** Where it is written, if it is the one option of a choice. */
  written?: Place;
};

export interface Text {
  kind: 'text';
  text: string;
}

export interface Sequence {
  kind: 'sequence';
  parts: Node[];
}

/** Directly inside a sequence: the text that an earlier part of it gave. */
export interface Echo {
  kind: 'echo';
  part: number;
}

/** Draws one number and takes the first option whose running weight exceeds it; the last, if all weigh 0. */
export interface Choice {
  kind: 'choice';
  options: Option[];
  place: Place;
  /** Makes it a deck, in which no option comes again until all have come. This is its key in a memory. */
  deck?: string;
  /** Another stamp that memories of release 0.2 may hold for this deck. */
  formerStamp?: number | undefined;
}

export interface Option {
  weight: number;
  node: Node;
  /** Where it is written. */
  place: Place;
  /** How it counts as written, for a deck's stamp, where that is not the text at its place. */
  spelling?: string | undefined;
}

/** A choice among the options that hold. It is no `Choice`, so that no form of one can drop a condition unseen. */
export interface Guarded {
  kind: 'guarded';
  /** The picks that it makes first, in order. */
  subjects: Subject[];
  options: GuardedOption[];
  place: Place;
  deck?: string | undefined;
}

export interface GuardedOption extends Option {
  condition: Condition | 'else' | undefined;
  /** How `inspect` shows that. */
  conditionText: string | undefined;
}

/** A remembered pick, or a field of one, that is tested or that selects a form. */
export interface Subject {
  /** As it is written. */
  name: string;
  call: Call;
  field: string | undefined;
  isNumber: boolean;
  /** All that the pick can come to. */
  outcomes: readonly Outcome[];
}

/** `plus + times × the sum of count draws`, each below `sides`. A range is one draw, and a lone number none. */
export interface Dice {
  kind: 'dice';
  count: number;
  sides: number;
  times: number;
  plus: number;
  spelling: string;
}

/** The options of a rule that has `picks`. The row of each is its index, unless it is in `starts`. */
export interface Rows {
  kind: 'rows';
  node: Node;
  /** Whether `node` is the choice among them, and not the one option. */
  isChoice: boolean;
  /** The options that are just a call of a rule with rows of its own, and where those start among this rule's. */
  starts: ReadonlyMap<number, number>;
}

/** Makes a pick, and then those of the selectors, and gives one of its fields or else its text. */
export interface Field {
  kind: 'field';
  call: Call;
  /** Each counts as 0 where it has none of its `values`, and else as the place of its value, from 1. */
  selectors: { subject: Subject; values: string[]; formsIn?: string | undefined }[];
  /** For each combination of the selectors, the last one changing fastest: the fields to try, and what to do to the text. */
  forms: { names: string[]; modifier?: ModifierName | undefined }[];
  spelling: string;
  place: Place;
}

/** Inside it, the local `once` nodes are picked anew. */
export interface Fresh {
  kind: 'fresh';
  node: Node;
}

export interface Call {
  kind: 'call';
  rule: Rule;
  place: Place;
}

/** The context's value for `name`, or else the name itself. */
export interface Slot {
  kind: 'slot';
  name: string;
}

/** Expands its node at the first use in a call, and then repeats that text. No other has the same `key`. */
export interface Once {
  kind: 'once';
  key: string;
  node: Node;
  isLocal?: boolean;
  /** Makes it a key of the context, which may set the pick: to the row of one of `words`, or without those, to any number. */
  given?: { name: string; isRequired: boolean; words: string[] | undefined } | undefined;
}

export interface Modified {
  kind: 'modified';
  modifier: ModifierName;
  node: Node;
  place: Place;
}

/** A construct of one language, which writes its code. Unless it says otherwise, it counts as the sequence of its children. */
export interface Custom<Construct = unknown> {
  kind: 'custom';
  construct: Construct;
  children: Node[];
  place: Place;
  /** How many functions its own code can have running. */
  frames?: number;
  /** Whether it gives just the text of its children, as often as they would. */
  isPlain?: boolean;
  cost?(ofChildren: Cost): Cost;
  /** How `inspect` shows it and counts its combinations, given those of its children. */
  label?(labels: string[]): string;
  combinations?(counts: bigint[]): bigint;
}

export interface Rule {
  name: string;
  /** What `inspect` calls it, where the grammar gives it no name. */
  label?: string | undefined;
  place: Place;
  body: Node;
  /** What other rules may store under its name, and a use of it then gives. */
  stored?: Node[];
  /** Where more than its text can be asked of it: its number, or which of these rows it took. */
  picks?: { key: string; rows: readonly (Outcome | undefined)[] | 'numbers' } | undefined;
  /** The name of a text that it takes before its parameters. Only `Scope.call` can pass it. */
  argument?: string;
}

/** The worst that expanding a node can take. With recursion, all are `Infinity`. */
export interface Cost {
  /** The characters that the grammar itself writes. */
  length: number;
  /** The characters after context values and rewriting. */
  finalLength: number;
  /** Choices, and uses of rules and slots, where no attempt is rejected. */
  steps: number;
  /** Steps and characters together, along any one way. */
  size: number;
  /** The functions that are running at once. */
  frames: number;
  /** How deep the nodes nest that a language counts so: its keys, or its exclusions. */
  levels: number;
}

export function text(value: string): Text {
  return { kind: 'text', text: value };
}

/** A sequence in its simplest form. Echoes count parts, so a sequence that has them is left as it is. */
export function sequence(parts: Node[]): Node {
  if (parts.some(({ kind }) => kind === 'echo')) return { kind: 'sequence', parts };
  const merged: Node[] = [];
  for (const part of parts) {
    const last = merged.at(-1);
    if (part.kind !== 'text') merged.push(part);
    else if (last?.kind === 'text') merged[merged.length - 1] = text(last.text + part.text);
    else if (part.text !== '') merged.push(part);
  }
  return merged.length > 1 ? { kind: 'sequence', parts: merged } : (merged[0] ?? text(''));
}

/** A choice of one draws nothing. */
export function choice(options: Option[], place: Place): Node {
  const [first] = options;
  if (options.length > 1) return { kind: 'choice', options, place };
  return first ? { ...first.node, written: first.place } : text('');
}

export function childrenOf(node: Node): Node[] {
  if (node.kind === 'sequence') return node.parts;
  if (node.kind === 'choice') return node.options.map((option) => option.node);
  if (node.kind === 'guarded')
    return [...node.subjects.map(({ call }) => call), ...node.options.map((option) => option.node)];
  if (node.kind === 'field') return [node.call, ...node.selectors.map(({ subject }) => subject.call)];
  if ('node' in node) return [node.node];
  return node.kind === 'custom' ? node.children : [];
}

export function mapChildren(node: Node, change: (child: Node) => Node): Node {
  if (node.kind === 'sequence') return sequence(node.parts.map(change));
  if ('node' in node) return { ...node, node: change(node.node) };
  if (node.kind === 'custom') return { ...node, children: node.children.map(change) };
  const ofSubject = (subject: Subject): Subject => ({ ...subject, call: change(subject.call) as Call });
  function ofOption<Each extends Option>(option: Each): Each {
    const changed = change(option.node);
    return changed === option.node ? option : { ...option, node: changed };
  }
  if (node.kind === 'field') {
    const selectors = node.selectors.map((each) => ({ ...each, subject: ofSubject(each.subject) }));
    return { ...node, call: change(node.call) as Call, selectors };
  }
  if (node.kind === 'guarded')
    return { ...node, subjects: node.subjects.map(ofSubject), options: node.options.map(ofOption) };
  return node.kind === 'choice' ? { ...node, options: node.options.map(ofOption) } : node;
}

/** Visits a node and all inside it, other than texts. It follows no call. */
export function eachNode(node: Node, visit: (node: Node) => void): void {
  if (node.kind === 'text') return;
  visit(node);
  for (const child of childrenOf(node)) eachNode(child, visit);
}

/** The rules that a node calls itself. */
export function rulesCalledIn(node: Node): Set<Rule> {
  const found = new Set<Rule>();
  eachNode(node, (each) => each.kind === 'call' && found.add(each.rule));
  return found;
}

/** Rules that call each other, or a single one. */
export interface RuleGroup {
  rules: Rule[];
  isRecursive: boolean;
}

/** All that `rules` reach, each group after those that it calls. */
export function groupRules(
  rules: Iterable<Rule>,
  bodiesOf = ({ body }: Rule): Node[] => [body],
): RuleGroup[] {
  const known = new Map<Rule, Rule[]>();
  const callees = (rule: Rule): Rule[] =>
    remember(known, rule, () => [...rulesCalledIn({ kind: 'sequence', parts: bodiesOf(rule) })]);
  return components(rules, callees).map((members) => ({
    rules: members,
    isRecursive: isCycle(members, callees),
  }));
}

/** The rules that hold such a node, or call one that does. */
export function rulesReaching(groups: readonly RuleGroup[], isSought: (node: Node) => boolean): Set<Rule> {
  const found = new Set<Rule>();
  const reaches = (node: Node): boolean =>
    node.kind !== 'text' &&
    (isSought(node) || (node.kind === 'call' ? found.has(node.rule) : childrenOf(node).some(reaches)));
  for (const { rules } of groups)
    if (rules.some(({ body }) => reaches(body))) for (const rule of rules) found.add(rule);
  return found;
}

export function givenOf({ body }: Rule): Once['given'] {
  return body.kind === 'once' ? body.given : undefined;
}

export function isLocalPick({ body }: Rule): boolean {
  return body.kind === 'once' && body.isLocal === true;
}

/** The rows of a rule that has some. */
export function rowsOf({ picks }: Rule): readonly (Outcome | undefined)[] {
  return typeof picks?.rows === 'object' ? picks.rows : [];
}

export function isDeck(node: Node): boolean {
  return 'options' in node && node.deck !== undefined;
}
