import { compile, evaluate } from '../../compiler/index.js';
import { draws } from '../support/grammar.js';

export const PETS = { pet: ['cat'], side: ['left', 'right'], cat_call: ['miaow'] };

export function file(data, filename = 'story.gmgen') {
  return { filename, source: typeof data === 'string' ? data : JSON.stringify(data) };
}

/** A grammar of one template, over a few values. */
export function story(template, data = {}) {
  return file({ templates: [template], key: 'story', values: PETS, ...data });
}

/** The text of a template, which must draw exactly `rolls`. */
export async function tell(template, { rolls = [], context, gmgen, ...data } = {}) {
  const { default: generate } = await evaluate(story(template, data), { gmgen });
  const source = draws(...rolls);
  let drawn = 0;
  const random = () => {
    drawn++;
    return source.random();
  };
  const text = generate(context, { random });
  if (drawn < rolls.length) throw new Error(`Drew ${drawn} of ${rolls.length} numbers for "${text}".`);
  return text;
}

export async function codeOf(template, data, options) {
  return (await compile(story(template, data), options)).code;
}

export function codeThrownBy(call) {
  try {
    call();
  } catch (error) {
    return error.name === 'GenerateError' ? error.code : error;
  }
}

/** Keys k0 … kN, each of which prints a dot and reads the next. */
export function chain(length) {
  return Object.fromEntries(
    Array.from({ length }, (_, i) => [`k${i}`, i + 1 < length ? `.%k${i + 1}%` : '.']),
  );
}
