import { createFilter, type FilterPattern } from '@rollup/pluginutils';
import { findLanguage, LANGUAGES } from '../languages/index.js';
import { OptionError } from '../option-rules.js';
import type { CompileOptions } from '../options.js';
import { checkOptions } from '../options.js';

export interface PluginOptions extends CompileOptions {
  /** The files to compile. By default, all that have a language's extension. */
  include?: FilterPattern | undefined;
  exclude?: FilterPattern | undefined;
}

export interface Settings {
  isGrammar(path: string): boolean;
  takesAnyExtension: boolean;
  /** Matches at least every grammar's path, for tools that filter before they call a plugin. */
  candidates: RegExp;
  compileOptions: CompileOptions;
}

/** A relative glob starts from the working directory, and from the tool's own `root` too. */
export function readPluginOptions(
  { include, exclude, ...compileOptions }: PluginOptions,
  root?: string,
): Settings {
  checkBundlerOptions(compileOptions);
  const bases = [{}, ...(root ? [{ resolve: root }] : [])];
  const includes = bases.map((base) => createFilter(include, null, base));
  const keeps = bases.map((base) => createFilter(null, exclude, base));
  const filter = (path: string): boolean =>
    includes.some((test) => test(path)) && keeps.every((test) => test(path));
  // Only both options together claim other extensions: `include: 'src/**'` must leave scripts alone.
  const takesAnyExtension = include != null && compileOptions.language !== undefined;
  return {
    isGrammar: (path) => (takesAnyExtension || findLanguage(path) !== undefined) && filter(path),
    takesAnyExtension,
    candidates: takesAnyExtension
      ? /./
      : new RegExp(`(${LANGUAGES.map(({ extension }) => `\\${extension}`).join('|')})$`, 'i'),
    compileOptions,
  };
}

export function checkBundlerOptions(options: CompileOptions): void {
  checkOptions(options);
  if (options.format === 'ts') {
    throw new OptionError(
      "A bundler needs JavaScript, so the option format cannot be 'ts'. For types, set declarations.",
    );
  }
  if (options.format === 'cjs' || options.format === 'script') {
    throw new OptionError(
      `A bundler needs an ES module, so the option format cannot be '${options.format}'. Set the bundler's own format.`,
    );
  }
}
