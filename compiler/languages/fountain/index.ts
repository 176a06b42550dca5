import { didYouMean, nearMissFinder } from '../../source/near-miss.js';
import { parseStatements } from '../../source/parse.js';
import { startOf } from '../../source/source-file.js';
import type { Job, Program } from '../language.js';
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

function findStart(
  statements: readonly Statement[],
  { start, sources, reporter }: Job<unknown>,
): string | undefined {
  const names = statements.map(({ name }) => name);
  const place = startOf(sources[0]);
  if (start !== undefined && !names.includes(start)) {
    const hint = didYouMean(nearMissFinder(names)(start));
    reporter.error('unknown-start', place, `The start production ${start} does not exist.${hint}`);
  } else if (names.length === 0 && reporter.errorCount === 0) {
    reporter.error('no-production', place, 'A grammar needs a production, such as Goal ::= "text";');
  }
  return start ?? names[0];
}
