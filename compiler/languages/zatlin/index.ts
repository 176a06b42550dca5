import type { Program } from '../../emit/module.js';
import { orderRules } from '../../model/order-rules.js';
import { samplerProgram } from '../../sampler/program.js';
import { parseStatements } from '../../source/parse.js';
import { startOf } from '../../source/source-file.js';
import type { Job } from '../language.js';
import { reportUnknownStart } from '../report-unknown-start.js';
import { type Compound, eachChoice, onlyVariable, type Statement } from './ast.js';
import { lower } from './lower.js';
import { reportBadBackReferences } from './report-bad-back-references.js';
import { reportBadWeights } from './report-bad-weights.js';
import { mixedFormReporter } from './report-mixed-forms.js';
import { type Definition, type Grammar, resolve } from './resolve.js';
import parser from './syntax.generated.js';

const STATEMENT_START = /(?:^|(?<=;))[ \t]*(?:%|\w+[ \t]*=)/;

export function compile(job: Job): Program | undefined {
  const { sources, reporter } = job;
  const statements = sources.flatMap((file) =>
    parseStatements<Statement>(parser, file, STATEMENT_START, reporter),
  );
  const isWhole = reporter.errorCount === 0;
  const reportMixedForms = mixedFormReporter(reporter);
  for (const { pattern } of statements) {
    if (!pattern) continue;
    eachChoice(pattern, (choice) => {
      reportMixedForms(choice);
      reportBadWeights(choice, reporter);
      reportBadBackReferences(choice, reporter);
    });
  }

  const grammar = resolve(statements, reporter);
  const start = findStart(grammar, job, isWhole);
  const rules = [...grammar.variables.values(), ...(start?.kind === 'main' ? [start] : [])];
  const usable = orderRules(
    { rules, required: start ? [start] : [], cyclePrefix: 'Zatlin 1101: ' },
    reporter,
  );
  if (!start || reporter.errorCount > 0) return undefined;

  // `% word` needs no function of its own.
  const alias = start.kind === 'main' ? onlyVariable(start.pattern as Compound) : undefined;
  const exported = alias ? grammar.variables.get(alias.name) : start;
  const entries = [...lower(usable, grammar, reporter)].map(([definition, rule]) => ({
    rule,
    isNamed: definition.kind !== 'main',
    isDefault: definition === exported,
  }));
  return samplerProgram(entries, reporter);
}

/** Unless the grammar was read whole, a syntax error may be what hides the start. */
function findStart({ variables, main }: Grammar, job: Job, isWhole: boolean): Definition | undefined {
  const { start, sources, reporter } = job;
  const found = start === undefined ? main : variables.get(start);
  if (found || !isWhole) return found;
  if (start !== undefined) reportUnknownStart(job, 'variable', variables.keys());
  else
    reporter.error(
      'no-main',
      startOf(sources[0]),
      'Zatlin 1000: There is no main pattern. Add a line such as: % word',
    );
  return undefined;
}
