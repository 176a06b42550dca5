import type { Node, Rule } from '../../../sampler/tree.js';
import { choice, sequence, text } from '../../../sampler/tree.js';
import type { Compound, Pattern } from '../ast.js';
import { retryMaker } from './exclusions.js';
import type { Definition, Variables } from './resolve.js';

/** Builds the sampler's rules. Each definition must follow those that it uses. */
export function buildRules(definitions: Definition[], variables: Variables): Map<Definition, Rule> {
  const rules = new Map<Definition, Rule>();
  const retry = retryMaker(variables);

  function build(pattern: Pattern): Node {
    switch (pattern.kind) {
      case 'text':
        return text(pattern.text);
      case 'boundary':
        return text('');
      case 'back-reference':
        return { kind: 'echo', part: pattern.position - 1 };
      case 'variable':
        return {
          kind: 'call',
          rule: rules.get(variables.get(pattern.name) as Definition) as Rule,
          place: pattern.place,
        };
      case 'choice':
        return choice(
          pattern.options.map(({ parts, weight, place }) => ({
            node: sequence(parts.map(build)),
            weight,
            place,
          })),
          pattern.place,
        );
      case 'exclusion':
        return retry(build(pattern.pattern), pattern);
    }
  }

  for (const definition of definitions) {
    const { kind, name, place, pattern } = definition;
    rules.set(definition, {
      name,
      label: kind === 'main' ? '%' : undefined,
      place,
      body: build(pattern as Compound),
    });
  }
  return rules;
}
