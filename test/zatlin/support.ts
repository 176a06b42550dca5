import { readFileSync } from 'node:fs';
import { compile, evaluate } from '../../compiler/index.js';
import { errorsOf, samples } from '../support/grammar.js';

export const ISLANDS = readFileSync(new URL('../../fixtures/zatlin/islands.ztl', import.meta.url), 'utf8');

export const file = (source) => ({ filename: 'words.ztl', source });
export const load = (source, options = {}) => evaluate(file(source), options);
export const errors = (source, options = {}) => errorsOf(file(source), options);
export const codeOf = async (source, options = {}) => (await compile(file(source), options)).code;
export const usesMatchers = (code) => code.includes('scanFinds');

/** An option for an exclusion that matches nothing, and that no RegExp can stand for. */
export const FORCE_MATCHERS = '(^ "!" - "!")';

/** Every text that the main pattern gives, sorted. */
export async function textsOf(source) {
  return [...new Set(samples((await load(source)).default, 400))].sort();
}

/** `x0` to `x${length}`, each made by `link` from the name of the one before. */
export function chain(length, first, link) {
  const links = Array.from({ length }, (_, i) => `x${i + 1} = ${link(`x${i}`)}\n`);
  return `x0 = ${first}\n${links.join('')}`;
}

export function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error('The call did not throw.');
}
