import { expect } from 'vitest';
import { CompileError, compile } from '../../compiler/index.js';
import { seeded } from '../../runtime/index.js';

/** Options whose `random` gives just these numbers, and fails the test if more are drawn. */
export function draws(...numbers) {
  return {
    random: () => {
      if (numbers.length === 0) throw new Error('Drew more numbers than the test expects.');
      return numbers.shift();
    },
  };
}

export function samples(generator, count, context = undefined, seed = 'test') {
  const random = seeded(seed);
  return Array.from({ length: count }, () => generator(context, { random }));
}

const brief = ({ line, column, code, message }) => `${line}:${column} ${code}: ${message}`;

/** The errors of a grammar that must not compile, each as "LINE:COLUMN CODE: MESSAGE". */
export async function errorsOf(input, options = {}) {
  const error = await compile(input, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(CompileError);
  return error.diagnostics.filter(({ severity }) => severity === 'error').map(brief);
}

export async function warningsOf(input, options = {}) {
  return (await compile(input, options)).warnings.map(brief);
}

export function importCode(code) {
  return import(/* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
}
