// Each language's meaning is written once, in its `generate`. Listing and tracing run that same code, observed.

import type { Model } from '../analyse.js';
import { LIMITS } from '../limits.js';
import { moduleFactory, requireStart } from '../print.js';
import type { Listing } from './lister.js';
import { Lister } from './lister.js';
import type { DetailedTrace, Trace } from './tracer.js';
import { Tracer } from './tracer.js';

/** What both take beside the compile options. */
export interface CallOptions {
  context?: object | undefined;
  locale?: string | undefined;
  modifiers?: Record<string, ((text: string, ...parameters: string[]) => string) | undefined> | undefined;
}

export interface Observed {
  enumerate(options?: CallOptions & { limit?: number | undefined; onProgress?(ways: number): void }): Listing;
  trace(options?: TraceCall): Trace;
  traceInDetail(options?: TraceCall): DetailedTrace;
}

type TraceCall = CallOptions & {
  random?: (() => number) | undefined;
  memory?: object | undefined;
  /** Past this many uses of rules, it throws a `RangeError`. */
  mostUses?: number;
};
type Generate = (context: object | undefined, options: object) => string;

/** Compiles the default export once, for any number of listings and traces. */
export function observe(model: Model): Observed {
  requireStart(model);
  const instantiateWith = moduleFactory<Generate>(model, 'default', 'observed');
  const tracer = new Tracer();
  let traced: Generate | undefined;

  function trace(
    { context, random = Math.random, mostUses, ...options }: TraceCall,
    isDetailed: boolean,
  ): Trace {
    traced ??= instantiateWith(tracer);
    return tracer.trace(
      () => (traced as Generate)(context, { ...options, random }),
      random,
      isDetailed,
      mostUses,
    );
  }

  return {
    enumerate({ context, locale, modifiers, limit = LIMITS.defaultWays, onProgress } = {}) {
      const lister = new Lister();
      const generate = instantiateWith(lister);
      return lister.list((random) => generate(context, { random, locale, modifiers }), limit, onProgress);
    },
    trace: (options = {}) => trace(options, false),
    traceInDetail: (options = {}) => trace(options, true) as DetailedTrace,
  };
}
