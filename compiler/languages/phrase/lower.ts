import { choice, type Node, type Rule, sequence, text } from '../../sampler/tree.js';
import type { Reporter } from '../../source/diagnostics.js';
import type { Gsub, Option, Part, Production } from './ast.js';
import { longestAfter, type Substitution, substitute } from './gsub/emit.js';
import { type Definition, type Grammar, lookUp } from './resolve.js';
import { multiply, proportions, type Weight, weightOf } from './weight.js';

interface Measured {
  node: Node;
  weight: Weight;
  combinations: number;
  /** The length of its longest text. */
  longest: number;
}

export interface LoweredRule extends Omit<Measured, 'node'> {
  rule: Rule;
}

const ONE = weightOf(1);

/** Works out every weight, and builds the sampler's rules. Each definition must follow those that it uses. */
export function lower(
  definitions: Definition[],
  grammar: Grammar,
  substitutions: Map<Gsub, Substitution>,
  reporter: Reporter,
): Map<Definition, LoweredRule> {
  const lowered = new Map<Definition, LoweredRule>();
  const plain = (node: Node): Measured => ({
    node,
    weight: ONE,
    combinations: 1,
    longest: node.kind === 'text' ? node.text.length : Infinity,
  });

  function lowerPart(part: Part, within: Definition): Measured {
    if (typeof part === 'string') return plain(text(part));
    if (part.kind === 'verbatim') return plain(text(part.text));
    if (part.kind === 'production') return lowerProduction(part, within);
    const target = lookUp(part.name, within, grammar);
    if (!target) return plain({ kind: 'slot', name: part.name });
    const { rule, ...figures } = lowered.get(target) as LoweredRule;
    return { node: { kind: 'call', rule, place: part.place }, ...figures };
  }

  function lowerOption({ parts, weight }: Option, within: Definition): Measured {
    const [first] = parts;
    // Nearly all the options of a large grammar are bare words.
    if (weight === null && parts.length === 1 && typeof first === 'string') return plain(text(first));
    const measured = parts.map((part) => lowerPart(part, within));
    return {
      node: sequence(measured.map(({ node }) => node)),
      weight:
        weight === null ? measured.reduce((all, part) => multiply(all, part.weight), ONE) : weightOf(weight),
      combinations: measured.reduce((all, part) => all * part.combinations, 1),
      longest: measured.reduce((all, part) => all + part.longest, 0),
    };
  }

  function lowerProduction({ options, equalized, gsubs, place }: Production, within: Definition): Measured {
    const measured = options.map((option) => lowerOption(option, within));
    const { shares, total } = proportions(measured.map(({ weight }) => weight));
    if (total.value === 0 && options.length > 1 && !equalized) {
      reporter.warning('zero-weight', place, 'Every option here weighs 0, so the last is always taken.');
    }
    const weighted = measured.map(({ node }, i) => ({ node, weight: equalized ? 1 : (shares[i] as number) }));
    const longest = measured.reduce((most, option) => Math.max(most, option.longest), 0);
    const own = gsubs.map((gsub) => substitutions.get(gsub) as Substitution);
    return {
      node: substitute(choice(weighted, place), own, longest),
      longest: longestAfter(own, longest),
      weight: total,
      combinations: measured.reduce((all, option) => all + option.combinations, 0),
    };
  }

  for (const definition of definitions) {
    const { name, place, weight: ownWeight, production } = definition.assignment;
    const { node, weight, combinations, longest } = lowerProduction(production as Production, definition);
    const rule = { name, place, body: node };
    lowered.set(definition, {
      rule,
      weight: ownWeight === null ? weight : weightOf(ownWeight),
      combinations,
      longest,
    });
  }
  return lowered;
}
