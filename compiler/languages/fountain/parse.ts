import type { Job } from '../../model/job.js';
import { parseStatements } from '../../source/parse.js';
import type { Statement } from './ast.js';
import parser from './syntax.generated.js';

const PRODUCTION_START = /(?<=^|;)[ \t]*[A-Z\u00c0-\uffff][^\n";]*::=/;

export function parse(job: Job): Statement[] {
  return job.sources.flatMap((file) => parseStatements<Statement>(parser, file, PRODUCTION_START, job));
}
