import type { Job } from '../../../model/job.js';
import type { Locale } from '../../../model/locales.js';
import {
  canonicalLanguage,
  isKnownLanguage,
  keptLocales,
  localeOf,
  localeOfCatalogue,
  reportCountryCode,
} from '../../../model/locales.js';
import { hasPluralRules } from '../../../model/plural-rules.js';
import { remember } from '../../../remember.js';
import { idInPath, isCatalogue } from '../../../source/catalogue-header.js';
import type { Reporter } from '../../../source/diagnostics.js';
import type { SourceFile } from '../../../source/source-file.js';
import { baseName, placeAt, startOf } from '../../../source/source-file.js';
import type { Translations } from '../ast.js';
import type { PhraseOptions } from '../options.js';
import type { RuleEntry } from './catalogue.js';
import { parseCatalogue } from './catalogue.js';
import type { Unit } from './index.js';

export interface Catalogue extends Locale {
  /** Of all the locale's files, in order. */
  entries: RuleEntry[];
}

function listCatalogues({ path, place }: Translations, { files }: Job): string[] {
  const folder = files.resolve(path, place);
  const nested = files
    .foldersIn(folder)
    .flatMap((locale) => files.foldersIn(locale))
    .filter((each) => baseName(each).toUpperCase() === 'LC_MESSAGES');
  return [folder, ...nested].flatMap((each) => files.list(each, '.po', place));
}

/** The grammar's own locale, and the catalogues that its settings name or that are among the sources. */
export function findCatalogues(
  units: Unit[],
  job: Job<PhraseOptions>,
): { own: Locale; catalogues: Catalogue[] } {
  const { files, options, reporter } = job;
  const settings = units.flatMap(({ statements }) =>
    statements.filter((each) => each.kind === 'translations'),
  );
  const own = ownLocale(units, reporter);
  if (options?.locales?.length === 0) return { own, catalogues: [] };

  const found = [
    ...settings.flatMap((each) =>
      listCatalogues(each, job).map((filename) => ({ filename, place: each.place })),
    ),
    ...job.sources
      .filter(({ filename }) => isCatalogue(filename))
      .map((file) => ({ filename: file.filename, place: startOf(file) })),
  ];
  // A catalogue that is not shipped may be broken, so a glance tells its locale.
  const glance = (filename: string): Locale =>
    localeOfCatalogue(files.peek(filename) ?? { filename, text: '' });
  const kept =
    options?.locales &&
    keptLocales(options.locales, [own, ...found.map(({ filename }) => glance(filename))], job);
  const wanted = found.filter(({ filename }) => !kept || kept.has(glance(filename).key));

  const byKey = new Map<string, Catalogue>();
  for (const file of new Set(wanted.map(({ filename, place }) => files.load(filename, place)))) {
    if (!file) continue;
    const locale = localeOfCatalogue(file);
    reportLocale(file, locale, reporter);
    const catalogue = remember(byKey, locale.key, () => ({ ...locale, entries: [] }));
    catalogue.entries = catalogue.entries.concat(parseCatalogue(file, reporter));
  }
  return { own, catalogues: [...byKey.values()] };
}

function ownLocale(units: Unit[], reporter: Reporter): Locale {
  const statements = units.flatMap((unit) => unit.statements);
  const from = statements.filter((each) => each.kind === 'translations').findLast((each) => each.from)?.from;
  const settings = statements.filter((each) => each.kind === 'locale');
  const own = localeOf(from ?? settings.at(-1)?.id ?? 'en');
  for (const { id, place } of settings) {
    const locale = localeOf(id);
    if (locale.key !== own.key)
      reporter.error(
        'locale-mismatch',
        place,
        `A grammar has one locale, and elsewhere this one says ${own.id}.`,
      );
    else if (!reportCountryCode(locale, place, reporter) && !hasPluralRules(own.key))
      reporter.warning(
        'unknown-language',
        place,
        `No plural rules are known for ${id}, so its numbers have the forms of English.`,
      );
  }
  return own;
}

function reportLocale(file: SourceFile, locale: Locale, reporter: Reporter): void {
  const place = placeAt(file, Math.max(0, file.text.search(/(?<="|\\n)Language:/i)));
  const named = localeOf(idInPath(file.filename));
  if (!/^[a-z]{2,3}$/.test(locale.language)) {
    const message = `${locale.id} is no locale. Give this catalogue a header such as "Language: de\\n", or a name such as de.po.`;
    reporter.warning('unknown-locale', startOf(file), message);
  } else if (reportCountryCode(locale, place, reporter)) return;
  // Of three letters, many a plain word is some language's code.
  else if (
    named.language.length === 2 &&
    isKnownLanguage(named) &&
    canonicalLanguage(named) !== canonicalLanguage(locale)
  ) {
    const message = `The header says ${locale.id}, and the path ${named.id}. The header counts, so if this is ${named.id}, write "Language: ${named.id}\\n".`;
    reporter.warning('locale-mismatch', place, message);
  }
}
