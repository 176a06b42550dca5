import type { ModifierName } from '../../../sampler/modifiers.js';
import { isModifierName } from '../../../sampler/modifiers.js';
import type { Option as BuiltOption, Node, Rule } from '../../../sampler/tree.js';
import { choice, sequence, text } from '../../../sampler/tree.js';
import type { Reporter } from '../../../source/diagnostics.js';
import type { Place } from '../../../source/source-file.js';
import type { Gsub, Option, Part, Production, Reference } from '../ast.js';
import { hasBrackets, hasMark, isGiven, isRemembered, literalOf } from '../ast.js';
import { readDice } from '../parse/dice.js';
import type { Substitution } from '../parse/gsub.js';
import { spellGuard } from '../parse/spell.js';
import { conditionBuilder, type Setting, subjectOf } from './conditions.js';
import { inflectionOf, reportLacking, reportMissingForms } from './forms.js';
import { substitute } from './gsubs.js';
import { areActive, meaningOf, readBrackets, usesOf } from './meanings.js';
import { type Rowed, rowsFor } from './rows.js';
import type { Brackets, Definition, Names } from './scopes.js';
import { isLocal } from './scopes.js';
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
  /** Whether the names of tests, fields and brackets are sound. If not, those are left out, and the rest is still checked. */
  isSound: boolean;
}

/** What only a rule's own production has, and no inline one. */
interface Own {
  definition: Definition;
  deck: { deck: string; formerStamp: number | undefined } | undefined;
  rowed: Rowed | undefined;
}

const ONE = weightOf(1);

const plain = (node: Node): Weighed => ({ node, weight: ONE, combinations: 1 });

function modified(inner: Node, modifiers: readonly string[], place: Place): Node {
  return modifiers.reduce<Node>(
    (node, modifier) => ({ kind: 'modified', modifier: modifier as ModifierName, node, place }),
    inner,
  );
}

/** Works out every weight, and builds the sampler's rules. Each definition must follow those that it uses. */
export function buildRules(
  definitions: Definition[],
  names: Names,
  { substitutions, reporter, share, isSound }: Building,
): Map<Definition, WeighedRule> {
  const built = new Map<Definition, WeighedRule>();
  const builtOf = (target: Definition): WeighedRule => built.get(target) as WeighedRule;
  /** A form of a remembered pick is no new choice. */
  const weightOfForm = (target: Definition): Weight =>
    isRemembered(target.assignment) ? ONE : builtOf(target).weight;

  function buildReference(reference: Reference, { scope, callOf }: Setting): Weighed {
    const { place } = reference;
    const { name, target, field, modifiers } = meaningOf(reference, scope, names);
    if (!target) return plain(modified({ kind: 'slot', name }, modifiers, place));
    const { weight, combinations } = builtOf(target);
    const call = callOf(target, reference);
    if (field === undefined || !isSound)
      return { node: modified(call, modifiers, place), weight, combinations };
    const modifier = scope.hasModifiers && isModifierName(field) ? field : undefined;
    const spelling = `${name}.${field}`;
    if (!modifier) reportLacking(target, [field], spelling, names, reporter);
    const node: Node = {
      kind: 'field',
      call,
      selectors: [],
      forms: [{ names: [field], modifier }],
      spelling: `{${spelling}}`,
      place,
    };
    return {
      node: modified(node, modifiers, place),
      weight: modifier ? weight : weightOfForm(target),
      combinations,
    };
  }

  function buildBrackets(brackets: Brackets, setting: Setting): Weighed {
    const { inflected, modifiers = [], place } = brackets;
    const target = meaningOf(inflected, setting.scope, names).target as Definition;
    const inflection = inflectionOf(brackets, setting.scope, names);
    reportMissingForms(brackets, inflection, setting.scope, names, reporter);
    const { forms } = inflection;
    const selectors = inflection.selectors.map(({ values, formsIn }, i) => ({
      values,
      formsIn,
      subject: subjectOf(brackets.selectors[i] as Reference, setting),
    }));
    const spelling = `{${brackets.text.slice(0, brackets.text.indexOf(']') + 1)}}`;
    const node: Node = {
      kind: 'field',
      call: setting.callOf(target, inflected),
      selectors,
      forms,
      spelling,
      place,
    };
    const distinct = new Set(forms.map((form) => JSON.stringify(form))).size;
    return {
      node: modified(node, modifiers, place),
      weight: weightOfForm(target),
      combinations: builtOf(target).combinations * distinct,
    };
  }

  function buildPart(part: Part, setting: Setting): Weighed {
    if (typeof part === 'string') return plain(text(part));
    if (part.kind === 'production') return buildProduction(part, setting);
    if (part.kind === 'reference') return buildReference(part, setting);
    const brackets = isSound && hasBrackets(part) && readBrackets(part);
    return brackets && areActive(brackets, setting.scope, names)
      ? buildBrackets(brackets, setting)
      : plain(text(part.text));
  }

  function buildOption(option: Option, setting: Setting, isNumber: boolean): Weighed {
    const { parts, weight } = option;
    const dice = isNumber ? readDice(literalOf(option) ?? '') : '';
    const weighed =
      typeof dice === 'string'
        ? parts.map((part) => buildPart(part, setting))
        : [{ ...plain(dice), combinations: dice.count * (dice.sides - 1) + 1 }];
    return {
      node: sequence(weighed.map(({ node }) => node)),
      weight:
        weight === null ? weighed.reduce((all, part) => multiply(all, part.weight), ONE) : weightOf(weight),
      combinations: weighed.reduce((all, part) => all * part.combinations, 1),
    };
  }

  function buildProduction(
    { options, equalized, gsubs, place }: Production,
    setting: Setting,
    own?: Own,
  ): Weighed {
    const isNumber = own?.rowed?.picks.rows === 'numbers';
    const weighed = options.map((option) => buildOption(option, setting, isNumber));
    const { shares, total } = proportions(weighed.map(({ weight }) => weight));
    const hasConditions = options.some(({ guard }) => guard);
    if (total.value === 0 && options.length > 1 && !equalized && !hasConditions) {
      reporter.warning('zero-weight', place, 'Every option here weighs 0, so the last is always taken.');
    }
    const weighted = weighed.map(({ node }, i): BuiltOption => {
      const option = options[i] as Option;
      return {
        node,
        weight: equalized ? 1 : (shares[i] as number),
        place: option.place,
        ...(own?.deck && { spelling: option.spelling }),
      };
    });
    if (own?.deck && options.length === 1) {
      const message = `A deck deals options, not texts, and ${own.definition.name} has only one. Put @deck on the rule that has the choice.`;
      reporter.warning('deck-of-one', own.definition.place, message);
    }

    let chosen: Node = own?.deck
      ? { kind: 'choice', options: weighted, place, ...own.deck }
      : choice(weighted, place);
    if (hasConditions && isSound) {
      const { subjects, build } = conditionBuilder(setting);
      const guarded = options.map(({ guard }, i) => ({
        ...(weighted[i] as BuiltOption),
        condition: guard && (guard.condition === 'else' ? guard.condition : build(guard.condition)),
        conditionText: guard && spellGuard(guard),
      }));
      chosen = { kind: 'guarded', subjects, options: guarded, place, deck: own?.deck?.deck };
    }
    const isChoice = options.length > 1 || own?.deck !== undefined || (hasConditions && isSound);
    return {
      node: substitute(
        own?.rowed?.mark(chosen, isChoice) ?? chosen,
        gsubs.flatMap((gsub) => substitutions.get(gsub) ?? []),
      ),
      // The state never changes a weight further up.
      weight: hasConditions || isNumber || (own && isGiven(own.definition.assignment)) ? ONE : total,
      combinations: weighed.reduce((all, option) => all + option.combinations, 0),
    };
  }

  function buildRule(definition: Definition, formerStamp?: number): WeighedRule {
    const { assignment, key, scope } = definition;
    const { name, place, weight: ownWeight, production } = assignment;
    const setting: Setting = {
      scope,
      names,
      callOf: (target, use) => ({ kind: 'call', rule: builtOf(target).rule, place: use.place }),
    };
    const rowed = rowsFor(definition, names, (target) => built.get(target)?.rule, reporter);
    const deck = hasMark(assignment, 'deck') ? { deck: key, formerStamp } : undefined;
    const { node, weight, combinations } = production
      ? buildProduction(production, setting, { definition, deck, rowed })
      : plain(text(''));

    let body: Node = hasMark(assignment, 'fresh') ? { kind: 'fresh', node } : node;
    if (isRemembered(assignment)) {
      const rows = rowed?.picks.rows;
      const words = typeof rows === 'object' ? rows.map((row) => row?.word ?? '') : undefined;
      const given = isGiven(assignment)
        ? { name, isRequired: hasMark(assignment, 'context'), words }
        : undefined;
      body = { kind: 'once', key, node: body, isLocal: isLocal(name), given };
    }
    return {
      rule: { name, place, body, picks: rowed?.picks },
      weight: ownWeight === null ? weight : weightOf(ownWeight),
      combinations,
    };
  }

  function meaningsIn(definition: Definition): unknown[] {
    const { scope, tests, brackets } = definition;
    const meanings = usesOf(definition, names).flatMap((use) => {
      const { target, field, modifiers } = meaningOf(use, scope, names);
      return [target && built.get(target), field, modifiers.length];
    });
    // Forms depend on the locale, and a field may stand in for a modifier.
    const hasFields = meanings.some((each) => typeof each === 'string');
    return tests.length + brackets.length > 0 || hasFields
      ? [...meanings, scope.locale, scope.hasModifiers]
      : meanings;
  }

  for (const definition of definitions) {
    const build = (formerStamp?: number): WeighedRule => buildRule(definition, formerStamp);
    built.set(definition, share ? share(definition, meaningsIn(definition), build) : build());
  }
  return built;
}
