import { isFreeGlobal } from './emit/global-name.js';
import { LANGUAGES, type LanguageName, type LanguageOptions } from './languages/index.js';
import {
  BOOLEAN,
  OptionError,
  type OptionRule,
  objectOf,
  oneOf,
  STRING,
  satisfying,
} from './option-rules.js';
import { encodingOf } from './source/encodings.js';

export interface CompileOptions extends LanguageOptions {
  /** Overrides the file's extension. */
  language?: LanguageName | undefined;
  /** The rule that the default export starts at. */
  start?: string | undefined;
  /** `js` and `ts` are ES modules, `cjs` is CommonJS, and `script` defines one global. */
  format?: 'js' | 'ts' | 'cjs' | 'script' | undefined;
  /** The global that a `script` defines. The default is the file's name, made an identifier. */
  name?: string | undefined;
  declarations?: boolean | undefined;
  sourceMap?: boolean | undefined;
  /** A `TextDecoder` label, for files that have no byte-order mark and are not UTF-8. */
  encoding?: string | undefined;
}

const isEncoding = (label: unknown): boolean => typeof label === 'string' && encodingOf(label) !== undefined;

const RULES: Record<string, OptionRule> = {
  language: oneOf(LANGUAGES.map(({ name }) => name)),
  start: STRING,
  format: oneOf(['js', 'ts', 'cjs', 'script']),
  name: satisfying('an identifier that neither JavaScript nor a web page has taken', isFreeGlobal),
  declarations: BOOLEAN,
  sourceMap: BOOLEAN,
  encoding: satisfying('the label of an encoding, such as windows-1252', isEncoding),
  ...Object.fromEntries(LANGUAGES.flatMap(({ name, options }) => (options ? [[name, options]] : []))),
};

export function checkOptions(options: unknown): void {
  objectOf(RULES)(options, '');
  const { name, format } = options as CompileOptions;
  if (name !== undefined && format !== 'script') {
    throw new OptionError('The option name is the global of a script, so it needs the format script.');
  }
}
