// Runs a grammar. What goes in and out is plain data, so that this can be done in another thread.

import type { CompileOptions, SourceFile } from '../../compiler/tools.js';
import { analyse, exampleOf, fieldsRead, instantiate, withoutErrors } from '../../compiler/tools.js';
import type { TextGenerator } from '../../runtime/generator.js';
import { type Recording, replayed } from './recording.js';

export interface SampleRequest {
  files: SourceFile[];
  recording: Recording;
  entry: string;
  options: CompileOptions;
  /** The export to call. */
  name: string;
  locale: string | undefined;
  count: number;
}

export interface Samples {
  /** They all differ. */
  texts: string[];
  /** Why there are none. */
  problem?: string;
}

const MAX_STEPS = 200_000;
const LONGEST_TEXT = 2000;
const ATTEMPTS_PER_TEXT = 4;

/** A text is the name of its field, so that it shows where it goes. */
const EXAMPLES: Parameters<typeof exampleOf>[1] = {
  pick: (items) => items[Math.floor(Math.random() * items.length)],
  text: (name) => `‹${name}›`,
};

export async function sample({
  files,
  recording,
  entry,
  options,
  name,
  locale,
  count,
}: SampleRequest): Promise<Samples> {
  const host = replayed(recording, new Map(files.map(({ filename, text }) => [filename, text])));
  const texts = new Set<string>();
  let problem: string | undefined;
  try {
    const model = withoutErrors(await analyse({ host, units: [{ filename: entry }] }, options));
    const found = model.exports.find((each) => each.name === name);
    if (!found) return { texts: [], problem: 'It is not exported.' };
    const generate = instantiate<TextGenerator<object>>(model, name);
    const fields = [...fieldsRead(found.entry)];
    const callOptions = { locale, maxSteps: MAX_STEPS, memory: {} };
    for (let i = 0; i < count * ATTEMPTS_PER_TEXT && texts.size < count; i++) {
      try {
        const text = generate(
          exampleOf({ name, type: { kind: 'object', fields } }, EXAMPLES) as object,
          callOptions,
        );
        texts.add(text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);
      } catch (error) {
        problem = (error as Error).message;
      }
    }
  } catch (error) {
    problem = (error as Error).message;
  }
  return texts.size > 0 ? { texts: [...texts] } : { texts: [], problem };
}
