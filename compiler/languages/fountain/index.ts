import type { Program } from '../../emit/module.js';
import { parseStatements } from '../../source/parse.js';
import { startOf } from '../../source/source-file.js';
import type { Job } from '../language.js';
import { reportUnknownStart } from '../report-unknown-start.js';
import type { Statement } from './ast.js';
import { exportGenerators, exportParser } from './emit/exports.js';
import { emitRoutines } from './emit/routines.js';
import { makePlan } from './plan.js';
import { resolve } from './resolve.js';
import parser from './syntax.generated.js';

const PRODUCTION_START = /(?<=^|;)[ \t]*[A-Z\u00c0-\uffff][^\n";]*::=/;

export function compile(job: Job<unknown>): Program | undefined {
  const { sources, reporter } = job;
  const statements = sources.flatMap((file) =>
    parseStatements<Statement>(parser, file, PRODUCTION_START, reporter),
  );
  const start = findStart(statements, job);
  const productions = resolve(statements, reporter);
  if (start === undefined || reporter.errorCount > 0) return undefined;

  const plan = makePlan(productions);
  return {
    exports: [
      ...exportGenerators(productions, start, emitRoutines(plan, 'generate')),
      exportParser(productions, start, emitRoutines(plan, 'parse')),
    ],
  };
}

function findStart(statements: readonly Statement[], job: Job<unknown>): string | undefined {
  const { start, sources, reporter } = job;
  const names = statements.map(({ name }) => name);
  if (start !== undefined && !names.includes(start)) {
    reportUnknownStart(job, 'production', names);
  } else if (names.length === 0 && reporter.errorCount === 0) {
    reporter.error(
      'no-production',
      startOf(sources[0]),
      'A grammar needs a production, such as Goal ::= "text";',
    );
  }
  return start ?? names[0];
}
