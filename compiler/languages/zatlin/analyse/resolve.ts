import { components } from '../../../model/components.js';
import type { Job } from '../../../model/job.js';
import { alreadyDefined, NameTable } from '../../../model/names.js';
import type { LinkedRule } from '../../../model/order-rules.js';
import { describePlace } from '../../../source/source-file.js';
import type { Compound, Statement, Variable } from '../ast.js';
import { eachChoice } from '../ast.js';

export interface Definition extends Statement, LinkedRule<Definition> {}

export type Variables = NameTable<Definition>;

/** Links each statement to the variables that it uses. The statements of several files share their names. */
export function resolve(
  statements: Statement[],
  job: Job,
): { variables: Variables; main: Definition | undefined } {
  const { reporter } = job;
  const definitions = statements.map((statement): Definition => ({ ...statement, references: [] }));
  const variables: Variables = new NameTable('rule', job);
  let main: Definition | undefined;

  for (const definition of definitions) {
    const { kind, name, place, pattern } = definition;
    const twin = kind === 'main' ? main : variables.define(name, definition);
    // A statement with a syntax error may not have been meant as a definition at all.
    if (!twin?.pattern) {
      if (kind === 'main') main = definition;
      else variables.set(name, definition);
    } else if (pattern && kind === 'main') {
      reporter.error(
        'duplicate-main',
        place,
        `Zatlin 1001: There is already a main pattern at ${describePlace(twin.place)}.`,
      );
    } else if (pattern) {
      reporter.error('duplicate-rule', place, `Zatlin 1102: ${alreadyDefined(name, twin)}`);
    }
  }

  function link(from: Definition, { name, place }: Variable): void {
    const target = variables.resolve(name, place);
    if (target) {
      from.references.push({ target, place });
    } else {
      const fix = variables.suggest(name);
      const hint = !fix && name.length <= 2 ? ` A text is written in quotes: "${name}".` : '';
      reporter.error('unknown-variable', place, `Zatlin 1100: No variable is called ${name}.${hint}`, fix);
    }
  }

  for (const definition of definitions) {
    eachChoice(definition.pattern, ({ options }) => {
      for (const { parts } of options)
        for (const part of parts) if (part.kind === 'variable') link(definition, part);
    });
  }
  return { variables, main };
}

/**
 * For a grammar without errors: works something out once for each variable that is asked about. The variables that
 * it uses are worked out first, so `compute` may ask about those and still never recurses along a chain.
 */
export function perVariable<Value>(
  variables: Variables,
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
