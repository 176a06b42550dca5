// Each language's meaning is written once, in its `generate`. Listing and tracing run that same code, observed.

import { generateError } from '../../runtime/helpers/errors.js';
import type { Model } from '../analyse.js';
import { LIMITS } from '../limits.js';
import type { Observer } from '../model/observer.js';
import { moduleFactory, requireStart } from '../print.js';
import type { Listing, Progress } from './lister.js';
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
  enumerate(options?: CallOptions & Progress & { limit?: number | undefined }): Listing;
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

/** An observed function takes more of the stack, which may then end before the module's own limit comes. */
function withinStack(generate: Generate): Generate {
  return (context, options) => {
    try {
      return generate(context, options);
    } catch (error) {
      // Each engine has words of its own for it.
      if (!(error instanceof Error) || !/call stack|too much recursion|stack overflow/i.test(error.message))
        throw error;
      throw generateError('too-deep', 'The rules nest deeper than a listing or a trace can follow.');
    }
  };
}

/** Compiles the default export once, for any number of listings and traces. */
export function observe(model: Model): Observed {
  requireStart(model);
  const factory = moduleFactory<Generate>(model, 'default', 'observed');
  const instantiateWith = (observer: Observer): Generate => withinStack(factory(observer));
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
    enumerate({ context, locale, modifiers, limit = LIMITS.defaultWays, ...progress } = {}) {
      const lister = new Lister();
      const generate = instantiateWith(lister);
      return lister.list((random) => generate(context, { random, locale, modifiers }), limit, progress);
    },
    trace: (options = {}) => trace(options, false),
    traceInDetail: (options = {}) => trace(options, true) as DetailedTrace,
  };
}
