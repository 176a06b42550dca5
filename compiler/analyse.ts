// From files to a model. Once a language is loaded, nothing here or in print.ts waits.

import type { Declaration } from './emit/code.js';
import type { Exported } from './emit/names.js';
import { findLanguage, LANGUAGES, languageOfJson } from './languages/index.js';
import type { Frontend, Language } from './languages/language.js';
import { soundExports } from './model/exports.js';
import type { Analysed, Job } from './model/job.js';
import type { Mentions } from './model/names.js';
import type { Form } from './model/observer.js';
import { OptionError } from './option-rules.js';
import type { CompileOptions } from './options.js';
import { checkOptions } from './options.js';
import type { Diagnostic } from './source/diagnostics.js';
import { CompileError, isError, Reporter } from './source/diagnostics.js';
import { FileLoader } from './source/file-loader.js';
import type { Host } from './source/host.js';
import { parseOrNothing } from './source/pasted.js';
import type { SourceFile } from './source/source-file.js';
import { startOf } from './source/source-file.js';

export interface Input {
  host: Host;
  /** The host is asked for each source that is not given. */
  units: { filename: string; source?: string | Uint8Array }[];
}

/** What is known of a grammar. It survives errors, though it may then have fewer exports, or none. */
export interface Model extends Analysed, Mentions {
  language: Language;
  /** The first is the one that was asked for, if that could be read. */
  files: SourceFile[];
  /** Those of them that were only looked into, and proved to be no part of it. */
  unrelated: ReadonlySet<SourceFile>;
  diagnostics: Diagnostic[];
  /** Makes the code of each export. It throws a `CompileError` if the grammar has errors. */
  generate(form?: Form): Exported[];
}

/** Checks a call, and tells the language of its input. */
export function languageOf({ units }: Pick<Input, 'units'>, options: CompileOptions): Language {
  checkOptions(options);
  if (!units[0]) throw new OptionError('There is nothing to compile: the list of sources is empty.');
  const language = findLanguage(units[0].filename, options.language);
  if (language) return language;
  const extensions = LANGUAGES.map(({ extension }) => extension).join(', ');
  throw new OptionError(
    `Cannot tell the language of ${units[0].filename}. Give it one of the extensions ${extensions}, or set the ` +
      '`language` option (--language on the command line).',
  );
}

/** Loads the language, and then decodes, parses and checks a grammar. A mistake in it throws nothing. */
export async function analyse(input: Input, options: CompileOptions): Promise<Model> {
  return analyseWith(await languageOf(input, options).load(), input, options);
}

export function analyseWith(frontend: Frontend, input: Input, options: CompileOptions): Model {
  const language = languageOf(input, options);
  const reporter = new Reporter();
  const files = new FileLoader(input.host, options.encoding, reporter);
  const loaded = input.units.map(({ filename, source }) =>
    source === undefined ? files.load(filename) : files.adopt(filename, source),
  );
  const job: Job = {
    sources: [...new Set(loaded)] as Job['sources'],
    start: options.start,
    options: options[language.name as keyof CompileOptions],
    otherLanguageOf(filename) {
      const other = findLanguage(filename, options.language);
      return other === language ? undefined : other?.name;
    },
    files,
    explainJson(text) {
      const { title, extension } =
        languageOfJson(parseOrNothing(text)) ?? languageOfJson(undefined) ?? language;
      return `This is JSON, and looks like a ${title} grammar. Give its file the extension ${extension}.`;
    },
    reporter,
    mentions: { definitions: [], references: [] },
  };
  const grammar = reporter.errorCount === 0 ? frontend.analyse(job) : undefined;
  const exports = grammar ? soundExports(grammar.exports, startOf(job.sources[0]), reporter) : [];

  const read = new Set([...loaded, ...files.all()].filter((file) => file !== undefined));
  const model: Model = {
    language,
    files: [...read],
    unrelated: files.onlyPeeked,
    diagnostics: reporter.diagnostics(),
    // What is built in has no file that an editor could show.
    definitions: job.mentions.definitions.filter(({ place }) => read.has(place.file)),
    references: job.mentions.references.filter(({ place }) => read.has(place.file)),
    exports,
    details: grammar?.details,
    choices: grammar?.choices,
    states: grammar?.states,
    template: grammar?.template,
    mayCompose: grammar?.mayCompose,
    generate(form) {
      withoutErrors(model);
      const declarations = frontend.generate({
        ...(grammar as Analysed),
        isObserved: form !== undefined,
        isDetailed: form === 'detailed',
      });
      return exports.map(({ name, entry }) => ({
        name,
        declaration: declarations.get(entry) as Declaration,
      }));
    },
  };
  return model;
}

/** Gives the model back, or throws a `CompileError` with all that is wrong with it. */
export function withoutErrors(model: Model): Model {
  if (model.diagnostics.some(isError)) throw new CompileError(model.diagnostics);
  return model;
}

/** Whether a file is compiled as a part of another. One that cannot be read is not, so compiling it tells why. */
export function isCompanion(host: Host, filename: string, options: CompileOptions): boolean {
  const { isCompanion: holds } = languageOf({ units: [{ filename }] }, options);
  const file = holds && new FileLoader(host, options.encoding, new Reporter()).peek(filename);
  return Boolean(file && holds(file));
}
