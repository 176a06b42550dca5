import { components } from '../../model/components.js';
import type { LinkedRule } from '../../model/order-rules.js';
import type { Reporter } from '../../source/diagnostics.js';
import { didYouMean, nearMissFinder } from '../../source/near-miss.js';
import { describePlace } from '../../source/source-file.js';
import { type Compound, eachChoice, type Statement, type Variable } from './ast.js';

export interface Definition extends Statement, LinkedRule<Definition> {}

export interface Grammar {
  variables: Map<string, Definition>;
  main: Definition | undefined;
}

/** Links each statement to the variables that it uses. The statements of several files share their names. */
export function resolve(statements: Statement[], reporter: Reporter): Grammar {
  const definitions = statements.map((statement): Definition => ({ ...statement, references: [] }));
  const grammar: Grammar = { variables: new Map(), main: undefined };
  for (const definition of definitions) define(definition, grammar, reporter);
  const nearMiss = nearMissFinder(grammar.variables.keys());

  function link(from: Definition, { name, place }: Variable): void {
    const target = grammar.variables.get(name);
    if (target) {
      from.references.push({ target, place });
    } else {
      const hint =
        didYouMean(nearMiss(name)) || (name.length <= 2 ? ` A text is written in quotes: "${name}".` : '');
      const message = `Zatlin 1100: No variable is called ${name}.${hint}`;
      reporter.error('unknown-variable', place, message);
    }
  }

  for (const definition of definitions) {
    if (!definition.pattern) continue;
    eachChoice(definition.pattern, ({ options }) => {
      for (const { parts } of options) {
        for (const part of parts) if (part.kind === 'variable') link(definition, part);
      }
    });
  }
  return grammar;
}

function define(definition: Definition, grammar: Grammar, reporter: Reporter): void {
  const { kind, name, place, pattern } = definition;
  const twin = kind === 'main' ? grammar.main : grammar.variables.get(name);
  // A statement with a syntax error may not have been meant as a definition at all.
  if (!twin?.pattern) {
    if (kind === 'main') grammar.main = definition;
    else grammar.variables.set(name, definition);
  } else if (pattern) {
    const first = describePlace(twin.place);
    if (kind === 'main') {
      reporter.error('duplicate-main', place, `Zatlin 1001: There is already a main pattern at ${first}.`);
    } else {
      reporter.error('duplicate-rule', place, `Zatlin 1102: ${name} is already defined at ${first}.`);
    }
  }
}

/**
 * For a grammar without errors: works something out once for each variable that is asked about. The variables that
 * it uses are worked out first, so `compute` may ask about those and still never recurses along a chain.
 */
export function perVariable<Value>(
  { variables }: Grammar,
  compute: (pattern: Compound, definition: Definition) => Value,
): (variable: Variable) => Value {
  const values = new Map<Definition, Value>();
  const pending = ({ references }: Definition): Definition[] =>
    references.map(({ target }) => target).filter((target) => !values.has(target));

  return ({ name }) => {
    const wanted = variables.get(name) as Definition;
    if (!values.has(wanted)) {
      for (const each of components([wanted], pending).flat()) {
        values.set(each, compute(each.pattern as Compound, each));
      }
    }
    return values.get(wanted) as Value;
  };
}
