import type { Job } from '../../../model/job.js';
import { keptLocales, localeOf, reportCountryCode } from '../../../model/locales.js';
import { Reporter } from '../../../source/diagnostics.js';
import { didYouMean, nearMissFinder } from '../../../source/near-miss.js';
import { baseName, type Place, placeAt, type SourceFile, startOf } from '../../../source/source-file.js';
import type { LibglocalOptions } from '../options.js';
import { type Candidate, listCandidates } from './candidates.js';
import { groupBy } from './group-by.js';
import { type LangFile, readLangFile } from './lang-file.js';
import { STDLIB, STDLIB_MODULE } from './stdlib.js';

/** The built-in file, the base, then the files of the modules that it needs, in the order in which they win. */
export function parse(
  job: Job<LibglocalOptions>,
): [stdlib: LangFile, base: LangFile, ...LangFile[]] | undefined {
  const { reporter } = job;
  const base = readLangFile(job.sources[0], reporter);
  if (!base) return undefined;
  if (!base.isBase) {
    const message = `This file is a translation. Use the base file of ${base.moduleLine.name} (the one that starts with base lang), which brings its translations along.`;
    reporter.error('not-a-base', base.langPlace, message);
    return undefined;
  }

  const candidates = listCandidates(job);
  const byModule = groupBy(candidates, ({ module }) => module);
  const isShipped = localeFilter(base, candidates, job);
  const read = new Map<Candidate, LangFile>();
  const modules = new Set([base.moduleLine.name, STDLIB_MODULE]);

  function addRequired({ requires }: LangFile): void {
    for (const { module, place } of requires) {
      if (modules.has(module) || byModule.get(module)?.some(({ isBase }) => isBase)) modules.add(module);
      else
        reporter.error('unknown-module', place, `No base file beside this one defines the module ${module}.`);
    }
  }

  addRequired(base);
  for (const module of modules) {
    let definer = module === base.moduleLine.name ? base.source.filename : undefined;
    for (const candidate of byModule.get(module) ?? []) {
      if (candidate.isBase && module === STDLIB_MODULE && candidate.origin !== 'given') continue;
      if (candidate.isBase && definer !== undefined) {
        const message = `${baseName(definer)} is already the base of ${module}. To translate it, take out the word base.`;
        if (candidate.origin === 'given') reporter.error('duplicate-module', candidate.place, message);
        else reporter.warning('file-passed-over', candidate.place, message);
      } else if (candidate.isBase || isShipped(candidate)) {
        if (candidate.isBase) definer = candidate.place.file.filename;
        const source = candidate.load();
        const file = source && readLangFile(source, reporter);
        if (!file) continue;
        read.set(candidate, file);
        addRequired(file);
      }
    }
  }

  reportStrays(candidates, modules, reporter);
  for (const { locale, langPlace } of [base, ...read.values()])
    reportCountryCode(locale, langPlace, reporter);
  const stdlib = readLangFile(STDLIB, new Reporter()) as LangFile;
  return [stdlib, base, ...candidates.flatMap((candidate) => read.get(candidate) ?? [])];
}

function localeFilter(
  base: LangFile,
  candidates: readonly Candidate[],
  job: Job<LibglocalOptions>,
): (candidate: Candidate) => boolean {
  if (!job.options?.locales) return () => true;
  const present = [base.locale, ...candidates.flatMap(({ locale }) => (locale ? [localeOf(locale)] : []))];
  const kept = keptLocales(job.options.locales, present, job).add(base.locale.key);
  return ({ locale }) => locale === undefined || kept.has(localeOf(locale).key);
}

/** Tells of the unused files that were likely meant to be used. */
function reportStrays(
  candidates: readonly Candidate[],
  modules: ReadonlySet<string>,
  reporter: Reporter,
): void {
  const findNearMiss = nearMissFinder(modules);
  const defined = new Set(candidates.flatMap(({ module, isBase }) => (isBase ? [module] : [])));
  for (const { module, locale, origin, place, load } of candidates) {
    if (module === undefined) {
      const source = origin === 'given' ? load() : undefined;
      if (source) readLangFile(source, reporter);
      else if (locale) reporter.warning('file-passed-over', ...explainMissingModule(place.file, modules));
    } else if (!modules.has(module)) {
      const isOrphan = !defined.has(module);
      const nearMiss = isOrphan ? findNearMiss(module) : undefined;
      const why = isOrphan ? 'which has no base file here' : 'which nothing requires';
      const message = `This file is for the module ${module}, ${why}.${didYouMean(nearMiss)}`;
      // A folder of overrides may serve other modules too.
      if (origin === 'given' || nearMiss || (isOrphan && origin === 'beside'))
        reporter.warning('file-passed-over', place, message);
    }
  }
}

function explainMissingModule(file: SourceFile, [module]: ReadonlySet<string>): [Place, string] {
  const bare = /^(messages|module)[ \t]*$/m.exec(file.text);
  if (!bare) return [startOf(file), 'This file has no messages or module line.'];
  return [
    placeAt(file, bare.index, bare.index + bare[0].length),
    `This line lacks the name of the module, as in: ${bare[1]} ${module}`,
  ];
}
