import type { Node, Rule } from '../../../sampler/tree.js';
import { choice, sequence, text } from '../../../sampler/tree.js';
import type { Reporter } from '../../../source/diagnostics.js';
import type { Gsub, Option, Part, Production } from '../ast.js';
import { hasMark } from '../ast.js';
import type { Substitution } from '../parse/gsub.js';
import { substitute } from './gsubs.js';
import type { Definition, Names } from './resolve.js';
import { meaningOf } from './resolve.js';
import type { Sharer } from './share.js';
import { multiply, proportions, type Weight, weightOf } from './weight.js';

interface Weighed {
  node: Node;
  weight: Weight;
  combinations: number;
}

export interface WeighedRule extends Omit<Weighed, 'node'> {
  rule: Rule;
}

interface Building {
  substitutions: Map<Gsub, Substitution | undefined>;
  reporter: Reporter;
  share: Sharer<WeighedRule> | undefined;
}

const ONE = weightOf(1);

/** Works out every weight, and builds the sampler's rules. Each definition must follow those that it uses. */
export function buildRules(
  definitions: Definition[],
  names: Names,
  { substitutions, reporter, share }: Building,
): Map<Definition, WeighedRule> {
  const built = new Map<Definition, WeighedRule>();
  const plain = (node: Node): Weighed => ({ node, weight: ONE, combinations: 1 });

  function buildPart(part: Part, within: Definition): Weighed {
    if (typeof part === 'string') return plain(text(part));
    if (part.kind === 'verbatim') return plain(text(part.text));
    if (part.kind === 'production') return buildProduction(part, within);
    const { place } = part;
    const { name, target, modifiers } = meaningOf(part.name, within.scope, names);
    const modify = (inner: Node): Node =>
      modifiers.reduce<Node>((node, modifier) => ({ kind: 'modified', modifier, node, place }), inner);
    if (!target) return plain(modify({ kind: 'slot', name }));
    const { rule, ...figures } = built.get(target) as WeighedRule;
    return { node: modify({ kind: 'call', rule, place }), ...figures };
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

  function buildProduction(
    { options, equalized, gsubs, place }: Production,
    within: Definition,
    deck?: { deck: string; formerStamp: number | undefined },
  ): Weighed {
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
    if (deck !== undefined && options.length === 1) {
      const message = `A deck deals options, not texts, and ${within.name} has only one. Put @deck on the rule that has the choice.`;
      reporter.warning('deck-of-one', within.place, message);
    }
    const chosen: Node =
      deck === undefined ? choice(weighted, place) : { kind: 'choice', options: weighted, place, ...deck };
    const own = gsubs.flatMap((gsub) => substitutions.get(gsub) ?? []);
    return {
      node: substitute(chosen, own),
      weight: total,
      combinations: weighed.reduce((all, option) => all + option.combinations, 0),
    };
  }

  function buildRule(definition: Definition, formerStamp?: number): WeighedRule {
    const { assignment, key } = definition;
    const { name, place, weight: ownWeight, production } = assignment;
    const { node, weight, combinations } = production
      ? buildProduction(
          production,
          definition,
          hasMark(assignment, 'deck') ? { deck: key, formerStamp } : undefined,
        )
      : plain(text(''));
    const rule: Rule = {
      name,
      place,
      body: hasMark(assignment, 'once') ? { kind: 'once', key, node } : node,
    };
    return { rule, weight: ownWeight === null ? weight : weightOf(ownWeight), combinations };
  }

  const meaningsIn = ({ references, scope }: Definition): unknown[] =>
    references.flatMap(({ name }) => {
      const { target, modifiers } = meaningOf(name, scope, names);
      return [target && built.get(target), modifiers.length];
    });

  for (const definition of definitions) {
    const build = (formerStamp?: number): WeighedRule => buildRule(definition, formerStamp);
    built.set(definition, share ? share(definition, meaningsIn(definition), build) : build());
  }
  return built;
}
