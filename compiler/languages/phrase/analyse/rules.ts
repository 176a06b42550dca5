import type { Node, Rule } from '../../../sampler/tree.js';
import { choice, sequence, text } from '../../../sampler/tree.js';
import type { Reporter } from '../../../source/diagnostics.js';
import type { Gsub, Option, Part, Production } from '../ast.js';
import type { Substitution } from '../parse/gsub.js';
import { substitute } from './gsubs.js';
import type { Definition } from './resolve.js';
import { multiply, proportions, type Weight, weightOf } from './weight.js';

interface Weighed {
  node: Node;
  weight: Weight;
  combinations: number;
}

export interface WeighedRule extends Omit<Weighed, 'node'> {
  rule: Rule;
}

const ONE = weightOf(1);

/** Works out every weight, and builds the sampler's rules. Each definition must follow those that it uses. */
export function buildRules(
  definitions: Definition[],
  substitutions: Map<Gsub, Substitution | undefined>,
  reporter: Reporter,
): Map<Definition, WeighedRule> {
  const built = new Map<Definition, WeighedRule>();
  const plain = (node: Node): Weighed => ({ node, weight: ONE, combinations: 1 });

  function buildPart(part: Part, within: Definition): Weighed {
    if (typeof part === 'string') return plain(text(part));
    if (part.kind === 'verbatim') return plain(text(part.text));
    if (part.kind === 'production') return buildProduction(part, within);
    const target = within.tableFor(part.name).get(part.name);
    if (!target) return plain({ kind: 'slot', name: part.name });
    const { rule, ...figures } = built.get(target) as WeighedRule;
    return { node: { kind: 'call', rule, place: part.place }, ...figures };
  }

  function buildOption({ parts, weight }: Option, within: Definition): Weighed {
    const weighed = parts.map((part) => buildPart(part, within));
    return {
      node: sequence(weighed.map(({ node }) => node)),
      weight:
        weight === null ? weighed.reduce((all, part) => multiply(all, part.weight), ONE) : weightOf(weight),
      combinations: weighed.reduce((all, part) => all * part.combinations, 1),
    };
  }

  function buildProduction({ options, equalized, gsubs, place }: Production, within: Definition): Weighed {
    const weighed = options.map((option) => buildOption(option, within));
    const { shares, total } = proportions(weighed.map(({ weight }) => weight));
    if (total.value === 0 && options.length > 1 && !equalized) {
      reporter.warning('zero-weight', place, 'Every option here weighs 0, so the last is always taken.');
    }
    const weighted = weighed.map(({ node }, i) => ({
      node,
      weight: equalized ? 1 : (shares[i] as number),
      place: (options[i] as Option).place,
    }));
    const own = gsubs.flatMap((gsub) => substitutions.get(gsub) ?? []);
    return {
      node: substitute(choice(weighted, place), own),
      weight: total,
      combinations: weighed.reduce((all, option) => all + option.combinations, 0),
    };
  }

  for (const definition of definitions) {
    const { name, place, weight: ownWeight, production } = definition.assignment;
    const { node, weight, combinations } = production
      ? buildProduction(production, definition)
      : plain(text(''));
    const rule = { name, place, body: node };
    built.set(definition, {
      rule,
      weight: ownWeight === null ? weight : weightOf(ownWeight),
      combinations,
    });
  }
  return built;
}
