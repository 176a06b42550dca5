import { instantiate } from '../../compiler/tools.js';
import type { TextGenerator } from '../../runtime/generator.js';
import { seeded, unique } from '../../runtime/index.js';
import type { Call } from '../flags.js';
import { openStart, readCount } from '../open-start.js';
import { asJson, asLines, stream } from '../output.js';

export async function run(call: Call): Promise<boolean> {
  const { flags } = call;
  const count = readCount('-n', flags.count ?? '1');
  const { model, context } = await openStart(call);
  const options = {
    random: flags.seed === undefined ? undefined : seeded(flags.seed),
    locale: flags.locale,
    memory: {},
  };

  function* texts(generate: TextGenerator<object>): Generator<string> {
    if (flags.unique) yield* unique(generate, count, context, options);
    else for (let i = 0; i < count; i++) yield generate(context, options);
  }

  if (flags.trace) {
    const { traceLines } = await import('../trace-lines.js');
    await stream(traceLines(model, { context, ...options }, texts, call));
  } else {
    const all = texts(instantiate(model, 'default'));
    await stream(flags.json ? asJson(all) : asLines(all));
  }
  return true;
}
