import type { Entry, Export } from '../../../model/exports.js';
import { exportsOf } from '../../../model/exports.js';
import type { Analysed, Job } from '../../../model/job.js';
import type { Named } from '../../../model/names.js';
import { NameTable } from '../../../model/names.js';
import type { ReportDetails } from '../../../model/report.js';
import { findStart } from '../../../model/start.js';
import { remember } from '../../../remember.js';
import type { LibglocalOptions } from '../options.js';
import { parse } from '../parse/index.js';
import { buildCatalog } from './build-catalog.js';
import type { Catalog, Message, Parameters, Wording } from './catalog.js';
import type { CallFigures } from './check-calls.js';
import { checkCalls } from './check-calls.js';
import { checkDefaults } from './defaults.js';
import { describeLocales } from './describe-locales.js';
import { entryOf, shortId } from './entries.js';
import { nameResolver, reportUnknownAliases } from './resolve-name.js';
import type { Checking } from './scope.js';
import { openScope } from './scope.js';
import type { Reading, Term } from './terms.js';
import { checkText } from './text.js';
export interface LibglocalGrammar extends Analysed {
  catalog: Catalog;
  options: LibglocalOptions;
  entries: Map<Message, Entry>;
  texts: Map<Wording, Term[]>;
  readings: Map<Parameters, Reading>;
  figures: CallFigures;
}

export function analyse(job: Job<LibglocalOptions>): LibglocalGrammar | undefined {
  const { reporter, options = {} } = job;
  const files = parse(job);
  if (!files) return undefined;
  const catalog = buildCatalog(files[1], files, job);
  reportUnknownAliases(catalog, reporter);

  const hasSpans = (options.spans ?? 'plain') !== 'plain';
  const checking: Checking = {
    catalog,
    reporter,
    resolve: nameResolver(catalog, reporter),
    hasSpans,
    ruleSets: new Map(),
    calls: new Map(),
    passedIds: { isRead: false, texts: new Set() },
    checkText,
  };
  const texts = new Map<Wording, Term[]>();
  const readings = new Map<Parameters, Reading>();
  for (const message of catalog.messages) {
    remember(readings, message.parameters, () => checkDefaults(openScope(checking, message)));
    for (const wording of message.wordings)
      texts.set(wording, checkText(wording.entry.text, openScope(checking, message, wording)));
  }

  const entries = new Map(catalog.messages.map((message) => [message, entryOf(message, catalog)]));
  const details = (): ReportDetails => ({ locales: describeLocales(catalog) });
  return {
    exports: findExports(entries, catalog, job),
    details,
    // A message's id may be passed as a text, for #{$id}.
    mayCompose: (id) =>
      checking.passedIds.isRead &&
      [...checking.passedIds.texts].some((text) => `${text}.`.startsWith(`${id}.`)),
    catalog,
    options,
    entries,
    texts,
    readings,
    figures: checkCalls(checking),
  };
}

/** The base's public messages, and a default export: the one that `start` names, or else a look-up by id. */
function findExports(entries: Map<Message, Entry>, { base }: Catalog, job: Job): Export[] {
  const publics = [...entries].filter(([{ visibility }]) => visibility === 'public');
  const own = publics.filter(([{ original }]) => original.file === base);
  const table = new NameTable<Named & { entry: Entry }>('message', job);
  // `start` is the name of an export, or a full id.
  for (const nameOf of job.start === undefined ? [] : [({ id }: Message): string => id, shortId]) {
    for (const [message, entry] of own) table.set(nameOf(message), { place: message.place, entry });
  }
  const messages = publics.map(([{ id }, { context }]) => ({ id, context }));
  const lookup: Entry = { role: 'lookup', hint: 'translate', context: { hint: '', fields: [] }, messages };
  const start = findStart(job, { table, noun: 'public message', usual: undefined });
  return [
    ...own.flatMap(([message, entry]) => exportsOf(entry, shortId(message), false)),
    { name: 'default', entry: start?.entry ?? lookup },
  ];
}
