import type { Job } from '../../model/job.js';
import { parseStatements } from '../../source/parse.js';
import type { Statement } from './ast.js';
import parser from './syntax.generated.js';

const STATEMENT_START = /(?:^|(?<=;))[ \t]*(?:%|\w+[ \t]*=)/;

export function parse(job: Job): Statement[] {
  return job.sources.flatMap((file) => parseStatements<Statement>(parser, file, STATEMENT_START, job));
}
