import { evaluate } from '../../compiler/index.js';
import { errorsOf, warningsOf } from '../support/grammar.js';

const file = (header, filename, lines, meta, module) => ({
  filename,
  source: [header, ...meta, `messages ${module}`, ...[lines].flat().map((line) => `  ${line}`), ''].join(
    '\n',
  ),
});

/** With no `meta`, the first message is on line 4. */
export function base(lines, { meta = [], locale = 'en_US', module = 'app' } = {}) {
  return file(`base lang ${locale} Base\nversion 2.0`, `${module}.lang`, lines, meta, module);
}

export function translation(locale, lines, { meta = [], version = '2.0', module = 'app' } = {}) {
  return file(`lang ${locale} Other\nversion ${version}`, `${module}.${locale}.lang`, lines, meta, module);
}

/** The message `m` of a base file that has these lines. */
export async function message(lines, libglocal = {}) {
  return (await evaluate(base(lines), { libglocal })).m;
}

const withoutMessage = (text) => text.slice(0, text.indexOf(': '));

/** "LINE:COLUMN CODE" for each error or warning. */
export const errorCodes = async (input, options) => (await errorsOf(input, options)).map(withoutMessage);
export const warningCodes = async (input, options) => (await warningsOf(input, options)).map(withoutMessage);
