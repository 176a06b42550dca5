// Each language's meaning is written once, in its `generate`. Listing and tracing run that same code, observed.

import { generateError } from '../runtime/helpers/errors.js';
import type { Model } from './analyse.js';
import { LIMITS } from './limits.js';
import type { Form, Observer } from './model/observer.js';
import type { Listing, Progress } from './observe/lister.js';
import { Lister } from './observe/lister.js';
import { type Stretch, toStretches } from './observe/stretches.js';
import type { Trace, Use } from './observe/tracer.js';
import { Tracer, toTrace } from './observe/tracer.js';
import { moduleFactory, requireStart } from './print.js';
import { remember } from './remember.js';

/** What both take beside the compile options. */
export interface CallOptions {
  context?: object | undefined;
  locale?: string | undefined;
  modifiers?: Record<string, ((text: string, ...parameters: string[]) => string) | undefined> | undefined;
}

export interface Observed {
  enumerate(options?: CallOptions & Progress & { limit?: number | undefined }): Listing;
  trace(options?: TraceCall): Trace;
  /** Makes one call too, and tells where in its text each option's words lie. */
  stretches(options?: TraceCall): Stretch[];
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
  const factories = new Map<Form, (observer: Observer) => Generate>();
  const instantiate = (form: Form, observer: Observer): Generate =>
    withinStack(remember(factories, form, () => moduleFactory<Generate>(model, 'default', form))(observer));
  const tracer = new Tracer();
  const traced = new Map<Form, Generate>();

  function trace(form: Form, { context, mostUses, ...options }: TraceCall): Use {
    const generate = remember(traced, form, () => instantiate(form, tracer));
    return tracer.trace(() => generate(context, options), mostUses);
  }

  return {
    enumerate({ context, locale, modifiers, limit = LIMITS.defaultWays, ...progress } = {}) {
      const lister = new Lister();
      const generate = instantiate('observed', lister);
      // The lister overrules every draw.
      const options = { random: () => 0, locale, modifiers };
      return lister.list(() => generate(context, options), limit, progress);
    },
    trace: (options = {}) => toTrace(trace('observed', options)),
    stretches: (options = {}) => toStretches(trace('detailed', options)),
  };
}
