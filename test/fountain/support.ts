import { readFileSync } from 'node:fs';
import { evaluate } from '../../compiler/index.js';

export const VOYAGE = readFileSync(
  new URL('../../fixtures/fountain/voyage.fountain', import.meta.url),
  'utf8',
);

export const file = (source) => ({ filename: 'g.fountain', source });
export const load = (source, options = {}) => evaluate(file(source), options);

/** What a call gives, or "CODE: MESSAGE" of its GenerateError. */
export function outcome(call) {
  try {
    return call();
  } catch (error) {
    if (error.name !== 'GenerateError') throw error;
    return `${error.code}: ${error.message}`;
  }
}

export async function generate(source, context = {}, options = {}) {
  const module = await load(source);
  return outcome(() => module.default(context, options));
}

/** The rest of the text, `null` if it does not parse, or the error. */
export async function rest(source, text, context = {}, options = {}) {
  const { parse } = await load(source);
  return outcome(() => parse(text, context, options).rest ?? null);
}
