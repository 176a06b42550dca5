import type { HelperSpecifier } from './emit/helpers.js';
import { type Export, type Program, reportBadExports } from './emit/module.js';
import { printModule } from './emit/print-module.js';
import type { SourceMap } from './emit/source-map.js';
import { findLanguage, LANGUAGES } from './languages/index.js';
import type { Job, Language } from './languages/language.js';
import { OptionError } from './option-rules.js';
import { type CompileOptions, checkOptions } from './options.js';
import { describeExport, type Report } from './report.js';
import { CompileError, type Diagnostic, Reporter } from './source/diagnostics.js';
import { FileLoader } from './source/file-loader.js';
import type { Host } from './source/host.js';
import { type SourceFile, startOf } from './source/source-file.js';

export interface Input {
  host: Host;
  /** The host is asked for each source that is not given. */
  units: { filename: string; source?: string | Uint8Array }[];
}

/** A grammar that has no errors. */
export interface Analysis {
  language: Language;
  entry: SourceFile;
  program: Program;
  warnings: Diagnostic[];
}

export interface Printed {
  code: string;
  map?: SourceMap;
  declarations?: string;
  warnings: Diagnostic[];
}

/** Decodes, parses, checks and lowers a grammar, or throws a `CompileError` with all that is wrong with it. */
export async function analyse({ host, units }: Input, options: CompileOptions): Promise<Analysis> {
  checkOptions(options);
  if (!units[0]) throw new OptionError('There is nothing to compile: the list of sources is empty.');
  const language = requireLanguage(units[0].filename, options.language);

  const reporter = new Reporter();
  const files = new FileLoader(host, options.encoding, reporter);
  const loaded = units.map(({ filename, source }) =>
    source === undefined ? files.load(filename) : files.adopt(filename, source),
  );
  if (reporter.errorCount > 0) throw new CompileError(reporter.diagnostics());

  const sources = [...new Set(loaded)] as Job['sources'];
  const frontend = await language.load();
  const ownOptions = options[language.name as keyof CompileOptions];
  const otherLanguageOf = (filename: string): string | undefined => {
    const other = findLanguage(filename, options.language);
    return other === language ? undefined : other?.name;
  };
  const program = frontend.compile({
    sources,
    start: options.start,
    options: ownOptions,
    otherLanguageOf,
    files,
    reporter,
  });
  if (program) reportBadExports(program.exports, startOf(sources[0]), reporter);
  if (!program || reporter.errorCount > 0) throw new CompileError(reporter.diagnostics());
  return { language, entry: sources[0], program, warnings: reporter.diagnostics() };
}

export async function print(
  { entry, program, warnings }: Analysis,
  options: CompileOptions,
  helperSpecifier?: HelperSpecifier,
): Promise<Printed> {
  const { filename } = entry;
  const { format = 'js' } = options;
  const sourceMap = options.sourceMap
    ? (await import('./emit/source-map.js')).startSourceMap(entry)
    : undefined;
  const code = printModule(program.exports, { filename, format, helperSpecifier, mapper: sourceMap?.mapper });
  const printed: Printed = { code, warnings };
  if (sourceMap) printed.map = sourceMap.finish();
  if (options.declarations) {
    const { printDeclarations } = await import('./emit/print-declarations.js');
    printed.declarations = printDeclarations(program.exports, filename);
  }
  return printed;
}

/** Runs a grammar's module. A `data:` URL needs no `eval` and no file. */
export async function load<Module>(analysis: Analysis): Promise<Module> {
  const { code } = await print(analysis, {});
  const url = `data:text/javascript;charset=utf-8,${encodeURIComponent(code)}`;
  return import(/* @vite-ignore */ /* webpackIgnore: true */ url);
}

/** Runs only what one export needs. */
export async function loadExport<Value>(analysis: Analysis, wanted: Export): Promise<Value> {
  const program = { exports: [{ ...wanted, name: 'default' }] };
  return (await load<{ default: Value }>({ ...analysis, program })).default;
}

/** Whether a file is compiled as a part of another. One that cannot be read is not, so compiling it tells why. */
export async function isCompanion(host: Host, filename: string, options: CompileOptions): Promise<boolean> {
  const frontend = await requireLanguage(filename, options.language).load();
  if (!frontend.isCompanion) return false;
  const file = new FileLoader(host, options.encoding, new Reporter()).peek(filename);
  return file !== undefined && frontend.isCompanion(file);
}

export function report({ language, program, warnings }: Analysis): Report {
  return {
    language: language.name,
    exports: program.exports.map(describeExport),
    ...program.details?.(),
    warnings,
  };
}

function requireLanguage(filename: string, name: string | undefined): Language {
  const language = findLanguage(filename, name);
  if (language) return language;
  const extensions = LANGUAGES.map(({ extension }) => extension).join(', ');
  throw new OptionError(
    `Cannot tell the language of ${filename}. Give it one of the extensions ${extensions}, or set the ` +
      '`language` option (--language on the command line).',
  );
}
