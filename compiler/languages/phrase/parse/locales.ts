import { completeLocale } from '../../../../runtime/helpers/locales.js';
import type { Job } from '../../../model/job.js';
import { remember } from '../../../remember.js';
import { headerField, isCatalogue } from '../../../source/catalogue-header.js';
import type { SourceFile } from '../../../source/source-file.js';
import { baseName, startOf } from '../../../source/source-file.js';
import type { PhraseOptions } from '../options.js';
import type { RuleEntry } from './catalogue.js';
import { parseCatalogue } from './catalogue.js';
import type { Unit } from './index.js';

export interface Locale {
  /** As it is written: `pt_BR`, `sr@latin`. */
  id: string;
  /** The same for every spelling: `pt-br`, `sr-latn`. Memories store it. */
  tag: string;
  name: string;
}

export interface Catalogue extends Locale {
  /** Of all the locale's files, in order. */
  entries: RuleEntry[];
}

const SCRIPTS = new Map([
  ['latin', 'latn'],
  ['cyrillic', 'cyrl'],
]);

/** gettext writes `language_REGION.charset@variant`. */
function localeOf(id: string, name = ''): Locale {
  const [main = '', variant] = id.toLowerCase().split('@');
  const [language, ...rest] = main.replace(/\..*/, '').split(/[-_]/);
  const script = SCRIPTS.get(variant ?? '');
  return { id, name, tag: [language, script, ...rest, !script && variant].filter(Boolean).join('-') };
}

function localeOfFile({ filename, text }: SourceFile): Locale {
  const team = headerField(text, 'Language-Team')?.replace(/<.*/, '').trim();
  const id = headerField(text, 'Language') ?? baseName(filename).slice(0, -'.po'.length);
  return localeOf(id, team === 'none' || team === 'LANGUAGE' ? '' : team);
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
  const own = localeOf(settings.findLast(({ from }) => from)?.from ?? 'en');
  if (options?.locales?.length === 0) return { own, catalogues: [] };

  const found = [
    ...settings.flatMap(({ path, place }) =>
      files.listRelative(path, '.po', place).map((filename) => ({ filename, place })),
    ),
    ...job.sources
      .filter(({ filename }) => isCatalogue(filename))
      .map((file) => ({ filename: file.filename, place: startOf(file) })),
  ];
  // A catalogue that is not shipped may be broken, so a glance tells its locale.
  const glance = (filename: string): Locale => localeOfFile(files.peek(filename) ?? { filename, text: '' });
  const kept =
    options?.locales &&
    keptTags(options.locales, [own, ...found.map(({ filename }) => glance(filename))], job);
  const wanted = found.filter(({ filename }) => !kept || kept.has(glance(filename).tag));

  const byTag = new Map<string, Catalogue>();
  for (const file of new Set(wanted.map(({ filename, place }) => files.load(filename, place)))) {
    if (!file) continue;
    const locale = localeOfFile(file);
    if (!/^[a-z]{2,3}(?:-|$)/.test(locale.tag)) {
      const message = `${locale.id} is no locale. Give this catalogue a header such as "Language: de\\n", or a name such as de.po.`;
      reporter.warning('unknown-locale', startOf(file), message);
    }
    const catalogue = remember(byTag, locale.tag, () => ({ ...locale, entries: [] }));
    catalogue.entries = catalogue.entries.concat(parseCatalogue(file, reporter));
  }
  return { own, catalogues: [...byTag.values()] };
}

/** An id of the `locales` option keeps the locale that it names, or else all those of its language. */
function keptTags(ids: readonly string[], present: Locale[], { sources, reporter }: Job): Set<string> {
  const languageOf = ({ tag }: Locale): string => completeLocale(tag.replace(/-.*/, ''))?.language ?? tag;
  const kept = ids.flatMap((id) => {
    const wanted = localeOf(id);
    const matches = present
      .filter((locale) => languageOf(locale) === languageOf(wanted))
      .map(({ tag }) => tag);
    if (matches.length === 0) {
      reporter.warning(
        'unknown-locale',
        startOf(sources[0]),
        `The locales option names ${id}, which no catalogue translates into.`,
      );
    }
    return matches.includes(wanted.tag) ? [wanted.tag] : matches;
  });
  return new Set(kept);
}
