import { choice, type Node, type Rule, sequence, text } from '../../sampler/tree.js';
import type { Reporter } from '../../source/diagnostics.js';
import type { Compound, Exclusion, Pattern } from './ast.js';
import { priceAttempts } from './exclusion/budget.js';
import { exclusionFinders } from './exclusion/finder.js';
import { reportDeepMatching } from './exclusion/report-deep-matching.js';
import { retry } from './exclusion/retry.js';
import type { Definition, Grammar } from './resolve.js';
import { soundClassTabler } from './sound-classes.js';

/** Builds the sampler's rules. Each definition must follow those that it uses. */
export function lower(
  definitions: Definition[],
  grammar: Grammar,
  reporter: Reporter,
): Map<Definition, Rule> {
  const rules = new Map<Definition, Rule>();
  const prices = priceAttempts(definitions, grammar);
  const finderOf = exclusionFinders(grammar);
  const tableClasses = soundClassTabler();
  const withMatchers = new Set<Exclusion>();

  function lowerPattern(pattern: Pattern, ruleName: string): Node {
    switch (pattern.kind) {
      case 'text':
        return text(pattern.text);
      case 'boundary':
        return text('');
      case 'back-reference':
        return { kind: 'echo', part: pattern.position - 1 };
      case 'variable': {
        const rule = rules.get(grammar.variables.get(pattern.name) as Definition) as Rule;
        return { kind: 'call', rule, place: pattern.place };
      }
      case 'choice': {
        const options = pattern.options.map(({ parts, weight }) => ({
          node: sequence(parts.map((part) => lowerPattern(part, ruleName))),
          weight,
        }));
        return tableClasses(choice(options, pattern.place), ruleName);
      }
      case 'exclusion': {
        const finder = finderOf(pattern, ruleName);
        if (finder.form === 'matchers') withMatchers.add(pattern);
        return retry(lowerPattern(pattern.pattern, ruleName), finder, prices.get(pattern), pattern.place);
      }
    }
  }

  for (const definition of definitions) {
    const { kind, name, place, pattern } = definition;
    const label = kind === 'main' ? '%' : undefined;
    rules.set(definition, { name, label, place, body: lowerPattern(pattern as Compound, name) });
  }
  reportDeepMatching(definitions, grammar, withMatchers, reporter);
  return rules;
}
