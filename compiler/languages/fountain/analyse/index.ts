import type { Context, Entry } from '../../../model/exports.js';
import { exportsOf } from '../../../model/exports.js';
import type { Analysed, Job } from '../../../model/job.js';
import { findStart } from '../../../model/start.js';
import { remember } from '../../../remember.js';
import { parse } from '../parse.js';
import type { CallGraph } from './calls.js';
import { analyseCalls } from './calls.js';
import type { Production } from './resolve.js';
import { resolve } from './resolve.js';

export interface FountainGrammar extends Analysed {
  graph: CallGraph;
  generators: Map<Entry, Production>;
  parser: Entry;
  /** What `parse` can start at, its usual start first. */
  starts: [Production, ...Production[]];
}

export function analyse(job: Job): FountainGrammar | undefined {
  const productions = resolve(parse(job), job);
  const start = findStart(job, {
    table: productions,
    noun: 'production',
    usual: productions.values().next().value,
    missing: ['error', 'no-production', 'A grammar needs a production, such as Goal ::= "text";'],
  });
  if (!start || job.reporter.errorCount > 0) return undefined;

  const contexts = new Map<string, Context>();
  const generators = new Map<Entry, Production>();
  const exports = [...productions.values()].flatMap((production) => {
    const { name, place, variables } = production;
    const context = remember(contexts, variables.join(), () => contextOf(`${name}Context`, variables));
    const entry: Entry = { role: 'generator', hint: `start_${name}`, place, context };
    generators.set(entry, production);
    return exportsOf(entry, name, production === start);
  });

  // `parse` can start anywhere, so its context has the variables of every production.
  const starts = [...new Set([start, ...productions.values()])] as FountainGrammar['starts'];
  const context = contextOf('ParseContext', [...new Set(starts.flatMap(({ variables }) => variables))]);
  const parser: Entry = {
    role: 'parser',
    hint: 'parse',
    place: start.place,
    context,
    starts: starts.map(({ name }) => name),
  };
  return {
    exports: [...exports, { name: 'parse', entry: parser }],
    graph: analyseCalls(productions),
    generators,
    parser,
    starts,
  };
}

function contextOf(hint: string, variables: string[]): Context {
  return {
    hint,
    fields: variables.map((name) => ({ name, type: { kind: 'integer-or-text' }, required: false })),
  };
}
