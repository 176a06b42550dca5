// Runs a grammar. What goes in and out is plain data, so that this can be done in another thread.

import type { CompileOptions, Field, SourceFile, ValueType } from '../../compiler/tools.js';
import { analyse, fieldsRead, instantiate, withoutErrors } from '../../compiler/tools.js';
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

/** Stands in for what a caller has to give. A text is the name of its field, so that it shows where it goes. */
function exampleOf(type: ValueType, name: string): unknown {
  const pick = <Item>(items: Item[]): Item | undefined => items[Math.floor(Math.random() * items.length)];
  if (type.kind === 'object') return exampleContext(type.fields);
  if (type.kind === 'list') return [exampleOf(type.item, name), exampleOf(type.item, name)];
  if (type.kind === 'number') return pick([0, 1, 2, 3, 5, 21]);
  if (type.kind === 'boolean') return pick([true, false]);
  return type.kind === 'string' && type.only ? pick(type.only) : `‹${name}›`;
}

function exampleContext(fields: readonly Field[]): object {
  return Object.fromEntries(
    fields.filter(({ required }) => required).map(({ name, type }) => [name, exampleOf(type, name)]),
  );
}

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
    const fields = fieldsRead(found.entry);
    const callOptions = { locale, maxSteps: MAX_STEPS, memory: {} };
    for (let i = 0; i < count * ATTEMPTS_PER_TEXT && texts.size < count; i++) {
      try {
        const text = generate(exampleContext(fields), callOptions);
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
