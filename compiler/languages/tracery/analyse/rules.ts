import { longestReplaced } from '../../../../runtime/helpers/tracery/limits.js';
import type { ModifierName } from '../../../sampler/modifiers.js';
import { isModifierName, labelModified } from '../../../sampler/modifiers.js';
import type { Choice, Cost, Custom, Node, Rule } from '../../../sampler/tree.js';
import { sequence, text } from '../../../sampler/tree.js';
import type { Place } from '../../../source/source-file.js';
import type { Action, Definition, Modifier, Part, Tag } from '../ast.js';
import type { TraceryOptions } from '../options.js';
import type { GrammarSymbol, Stack, Symbols } from './resolve.js';

/** What only Tracery has. The comments tell each one's children. */
export type Operation =
  /** The symbol's own definition or context value, which counts until something is pushed. */
  | { kind: 'read'; stack: Stack; isCounted?: boolean }
  /** A slot, which gives the key its type. */
  | { kind: 'given'; name: string; isCounted?: boolean }
  | Acting
  /** The text to change, in each of these. */
  | { kind: 'original'; modifier: OriginalModifier }
  | { kind: 'replace'; old: string; replacement: string; isCounted?: boolean }
  | { kind: 'supplied'; name: string; parameters: string[] }
  /** See meter.ts. */
  | { kind: 'metered'; steps: number; frames: number }
  | { kind: 'counted' }
  /** None: the start and the end of what was `metered`. */
  | { kind: 'descent'; steps: number; frames: number }
  | { kind: 'ascent'; frames: number };

/** The values of all effects, and then the text that follows them. After that, each of `undone` is popped. */
export interface Acting {
  kind: 'acting';
  effects: Effect[];
  undone: Stack[];
}

export type Effect =
  | { kind: 'push'; stack: Stack; values: number }
  | { kind: 'pop'; stack: Stack; values: 0 }
  | { kind: 'run'; values: 1 };

export type OriginalModifier = Exclude<ModifierName, 'uppercase' | 'lowercase'>;

export function custom(
  construct: Operation,
  children: Node[],
  place: Place,
  more?: Partial<Custom<Operation>>,
): Custom<Operation> {
  return { kind: 'custom', construct, children, place, ...more };
}

/** A rule for each symbol, by its name. */
export function buildRules({ all }: Symbols, set: TraceryOptions['modifiers']): Map<string, Rule> {
  const rules = new Map<string, Rule>();
  for (const { name, place } of all.values()) rules.set(name, { name, place, body: text(''), stored: [] });
  const ruleOf = (name: string): Rule => rules.get(name) as Rule;
  const stackOf = (name: string): Stack => all.get(name)?.stack as Stack;

  function expand(parts: Part[]): Node {
    const nodes: Node[] = [];
    let actions: Action[] = [];
    for (const part of [...parts, '']) {
      if (typeof part !== 'string' && part.kind !== 'tag') actions.push(part);
      else {
        nodes.push(after(actions, typeof part === 'string' ? text(part) : read(part), false));
        actions = [];
      }
    }
    return sequence(nodes);
  }

  function read({ name, place, actions, modifiers }: Tag): Node {
    return after(actions, modifiers.reduce<Node>(modify, { kind: 'call', rule: ruleOf(name), place }), true);
  }

  function after(actions: Action[], node: Node, isUndone: boolean): Node {
    if (!actions[0]) return node;
    const children: Node[] = [];
    const effects = actions.map((action): Effect => {
      if (action.kind === 'pop') return { kind: 'pop', stack: stackOf(action.name), values: 0 };
      if (action.kind === 'run') {
        children.push(expand(action.parts));
        return { kind: 'run', values: 1 };
      }
      for (const value of action.values.map(expand)) {
        children.push(value);
        ruleOf(action.name).stored?.push(value);
      }
      return { kind: 'push', stack: stackOf(action.name), values: action.values.length };
    });
    const undone = effects.flatMap((effect) => (isUndone && effect.kind === 'push' ? [effect.stack] : []));
    return custom({ kind: 'acting', effects, undone }, [...children, node], actions[0].place, {
      frames: Number(undone.length > 0),
      cost: (inner) => ({ ...inner, steps: inner.steps + effects.length }),
      label: (labels) => labelActions(effects, labels),
    });
  }

  function modify(node: Node, { name, parameters, place }: Modifier): Node {
    const label = ([inner = '']: string[]): string => labelModified(inner, name);
    if (set === 'none' || (name !== 'replace' && !isModifierName(name)))
      return custom({ kind: 'supplied', name, parameters }, [node], place, { label });
    if (isModifierName(name)) {
      if (set !== 'original' || name === 'uppercase' || name === 'lowercase')
        return { kind: 'modified', modifier: name, node, place };
      return custom({ kind: 'original', modifier: name }, [node], place, { label, isPlain: true });
    }
    const [old = '', replacement = 'undefined'] = parameters;
    const cost = (inner: Cost): Cost => ({
      ...inner,
      length: longestReplaced(inner.length, old.length, replacement),
    });
    return custom({ kind: 'replace', old, replacement }, [node], place, { label, cost });
  }

  /** It is a choice even with one option, since the original draws for that too. */
  function choose({ name, place, options, isDeck }: Definition): Choice {
    return {
      kind: 'choice',
      options: options.map(({ parts, place }) => ({ weight: 1, node: expand(parts), place })),
      place,
      ...(isDeck && { deck: name }),
    };
  }

  function bodyOf({ name, place, definition, stack }: GrammarSymbol): Node {
    const bottom = definition
      ? choose(definition)
      : custom({ kind: 'given', name }, [{ kind: 'slot', name }], place, {
          cost: (inner) => ({ ...inner, length: name.length + 4 }),
        });
    return stack ? custom({ kind: 'read', stack }, [bottom], place, { frames: 1 }) : bottom;
  }

  for (const symbol of all.values()) ruleOf(symbol.name).body = bodyOf(symbol);
  return rules;
}

function labelActions(effects: Effect[], labels: string[]): string {
  let next = 0;
  const written = effects.map((effect) => {
    next += effect.values;
    const values = effect.kind === 'pop' ? 'POP' : labels.slice(next - effect.values, next).join(',');
    return effect.kind === 'run' ? `[${values}]` : `[${effect.stack.name}:${values}]`;
  });
  return written.join('') + labels.at(-1);
}
