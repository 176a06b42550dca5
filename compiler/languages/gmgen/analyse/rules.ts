import { remember } from '../../../remember.js';
import { COUNTLESS } from '../../../sampler/describe-rules.js';
import type { Cost, Node, Rule } from '../../../sampler/tree.js';
import { type Custom, choice, sequence, text } from '../../../sampler/tree.js';
import type { Place } from '../../../source/source-file.js';
import type { Assign, Capitals, Compose, Condition, Expression, Key, Read, Repeat } from './expression.js';
import { partsOf } from './expression.js';
import { isMereText } from './words.js';

/** gmgen's custom nodes. A `key` is the whole of a key's rule, and a `setter` that of the rule that assigns it. */
export type Operation =
  Read | Assign | Condition | Compose | Repeat | Capitals | { kind: 'key' | 'setter'; key: Key } | Optimised;

/** What only the passes of `optimise/` make. */
type Optimised = { kind: 'seam' } | { kind: 'given-in-capitals'; key: Key; capitals: Capitals };

/** The most functions that the code of each can have running. */
const FRAMES = { read: 0, assign: 2, condition: 6, compose: 6, repeat: 2, capitals: 1, key: 1, setter: 1 };
const FRAMES_IN_WAITING = 4;
/** Repeated text up to this length is written out. */
const LONGEST_WRITTEN_OUT = 100;

type Details = Pick<Custom, 'label' | 'combinations' | 'cost'>;

/** Builds the sampler's rule for each key. `escapeText` gives a text the form that it has until the call ends. */
export function buildRules(
  keys: Key[],
  escapeText: (text: string) => string,
  separator: string,
): Map<Key, Rule> {
  const rules = new Map<Key, Rule>(
    keys.map((key) => [
      key,
      { name: key.name, place: key.place, body: text(''), ...(key.pattern && { argument: 'name' }) },
    ]),
  );
  const setters = new Map<Key, Rule>();
  const ruleOf = (key: Key): Rule => rules.get(key) as Rule;
  const callOf = (key: Key, place: Place): Node => ({ kind: 'call', rule: ruleOf(key), place });

  function custom(
    construct: Exclude<Operation, Optimised>,
    children: Node[],
    details?: Details,
  ): Custom<Operation> {
    const place = 'place' in construct ? construct.place : construct.key.place;
    const mayWait = (construct.kind === 'read' || construct.kind === 'key') && construct.key.isAssigned;
    const isPlain =
      construct.kind === 'read' ||
      (construct.kind === 'key' && !construct.key.isAssigned && !construct.key.isDefinition);
    return {
      kind: 'custom',
      isPlain,
      construct,
      children,
      place,
      frames: mayWait ? FRAMES_IN_WAITING : FRAMES[construct.kind],
      ...details,
    };
  }

  function build(each: Expression): Node {
    switch (each.kind) {
      case 'text':
        return text(escapeText(each.text));
      case 'sequence':
        return sequence(
          each.parts.map(build).flatMap((part) => (part.kind === 'sequence' ? part.parts : [part])),
        );
      case 'choice':
        return choice(
          each.options.map(({ weight, body, place }) => ({ weight, node: build(body), place })),
          each.place,
        );
      case 'read': {
        const { key, isOptional, place } = each;
        const hasRule = key.body || (key.isAssigned && !isOptional);
        return custom(each, hasRule ? [callOf(key, place)] : [], { label: labelOfRead });
      }
      case 'capitals':
        return custom(each, [build(each.body)], {
          label: ([inner]) => `${'^'.repeat(each.carets)}${inner}^`,
        });
      case 'assign':
        return assign(each, build(each.body));
      case 'condition':
        return condition(each, build(each.body));
      case 'compose':
        return compose(each, build(each.body));
      case 'repeat':
        return repeat(each, build(each.body));
    }
  }

  function assign(each: Assign, body: Node): Node {
    const { key, place } = each;
    const rule = ruleOf(key);
    rule.stored ??= [];
    rule.stored.push(body);
    const setter = remember(setters, key, () => ({
      name: `assign_${key.name}`,
      place: key.place,
      body: custom({ kind: 'setter', key }, []),
      argument: 'text',
    }));
    return custom(each, [body, { kind: 'call', rule: setter, place }], {
      label: ([inner]) => `@${key.name}{${inner}}`,
    });
  }

  function condition(each: Condition, body: Node): Node {
    const { key, value, differs, negated, place } = each;
    // A key that has a body always exists.
    if (value === null && key.body) return differs !== negated ? text('') : body;
    const head = `@${negated ? '!' : ''}if:${differs ? '!' : ''}${key.name}${value === null ? '' : `=${value}`}`;
    const hasOwnSigns = ['read', 'compose', 'condition', 'repeat', 'assign'].includes(each.body.kind);
    return custom(each, key.body ? [body, callOf(key, place)] : [body], {
      label: ([inner]) => (hasOwnSigns ? head + inner : `${head}{${inner}}`),
      combinations: ([count = 0n]) => count + 1n,
    });
  }

  function compose(each: Compose, name: Node): Node {
    if (isMereText(each.key)) return name;
    return custom(each, [name, callOf(each.key, each.place)], {
      label: ([inner]) => (each.key.pattern?.isOptional ? `{${inner}}` : `@compose(${inner})`),
      combinations: ([names = 1n, texts = 1n]) => (names > texts ? names : texts),
    });
  }

  function repeat(each: Repeat, body: Node): Node {
    const { count } = each;
    if (count <= 1) return count === 1 ? body : text('');
    if (body.kind === 'text' && count * (body.text.length + separator.length + 1) <= LONGEST_WRITTEN_OUT) {
      return text(Array<string>(count).fill(body.text).join(escapeText(separator)));
    }
    return custom(each, [body], {
      label: ([inner]) => `@repeat:${count}(${inner})`,
      combinations: ([ways = 1n]) => power(ways, count),
      cost: (round) => ({
        ...round,
        steps: count * (1 + round.steps),
        size: count * (1 + round.size + separator.length),
        length: count * (round.length + separator.length),
      }),
    });
  }

  for (const [key, rule] of rules) {
    // A pattern's rule takes one of its reads by name, so it keeps them as a choice even where there is only one.
    const reads =
      key.pattern && key.body
        ? partsOf(key.body).map((read) => ({ weight: 1, node: build(read), place: key.place }))
        : undefined;
    const body: Node | undefined = reads
      ? { kind: 'choice', options: reads, place: key.place }
      : key.body && build(key.body);
    rule.body = custom({ kind: 'key', key }, body ? [body] : [], reads ? undefined : { cost: oneLevelMore });
  }
  return rules;
}

function labelOfRead(this: Custom<Read>): string {
  const { key, isOptional } = this.construct;
  return isOptional ? `{${key.name}}` : `%${key.name}%`;
}

function oneLevelMore(inner: Cost): Cost {
  return { ...inner, levels: inner.levels + 1 };
}

function power(base: bigint, exponent: number): bigint {
  if (base <= 1n) return base;
  // Below this bound the power has few enough digits to be worked out.
  const bits = (value: bigint): number => value.toString(2).length;
  return (bits(base) - 1) * exponent > bits(COUNTLESS) ? COUNTLESS : base ** BigInt(exponent);
}
