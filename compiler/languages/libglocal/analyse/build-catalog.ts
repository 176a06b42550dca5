import type { Job } from '../../../model/job.js';
import type { Locale } from '../../../model/locales.js';
import type { Named } from '../../../model/names.js';
import { alreadyDefined, NameTable } from '../../../model/names.js';
import type { Reporter } from '../../../source/diagnostics.js';
import type { Visibility } from '../parse/entries.js';
import { groupBy } from '../parse/group-by.js';
import type { LangFile } from '../parse/lang-file.js';
import { STDLIB } from '../parse/stdlib.js';
import { readTranslatedArguments } from './argument-rules.js';
import type { Catalog, Message, Wording } from './catalog.js';
import { compareVersions } from './compare-versions.js';
import { declareParameters } from './parameters.js';

/** Defines the messages of the base files, then gives them the wordings of the other files, in order. */
export function buildCatalog(base: LangFile, files: LangFile[], job: Job): Catalog {
  const { reporter } = job;
  const ownLocales = files.filter(({ source }) => source !== STDLIB).map(({ locale }) => locale);
  const locales = [...groupBy(ownLocales, ({ key }) => key).values()].map(([first]) => first as Locale);
  const messages: Message[] = [];
  const newTable = (): NameTable<Message> =>
    new NameTable<Message>('message', job).describedBy(({ parameters }) => ({ members: parameters }));
  const shared = newTable();
  const locals: Catalog['locals'] = new Map(files.map(({ locale }) => [locale.language, newTable()]));
  const ofBases = new NameTable<Message>('message', job);
  const localsOf = ({ file }: Wording): NameTable<Message> =>
    locals.get(file.locale.language) as NameTable<Message>;
  const tableOf = (visibility: Visibility, wording: Wording): NameTable<Message> =>
    visibility === 'local' ? localsOf(wording) : shared;
  const note = ({ id, visibility }: Message, wording: Wording): void =>
    tableOf(visibility, wording).noteDefinition(id, wording.entry.namePlace, wording.entry.name);

  function define(original: Wording, visibility: Visibility, model?: Message): Message {
    const message: Message = {
      id: original.entry.id,
      place: original.entry.namePlace,
      visibility,
      parameters: model?.parameters ?? declareParameters(original, job),
      declaredBy: model?.declaredBy ?? original,
      original,
      wordings: [original],
      byLocale: new Map([[original.file.locale.key, original]]),
      outdatedIn: new Set(),
    };
    messages.push(message);
    tableOf(visibility, original).set(message.id, message);
    note(message, original);
    return message;
  }

  function defineInBase(wording: Wording): void {
    const { id, place, visibility } = wording.entry;
    const earlier = ofBases.get(id)?.original;
    // A base file of stdlib takes the place of the built-in messages.
    if (!earlier || earlier.file.source === STDLIB) ofBases.set(id, define(wording, visibility));
    else reporter.error('duplicate-message', place, alreadyDefined(id, earlier.entry));
  }

  function translate(wording: Wording): void {
    const { id, place, visibility, argumentLines } = wording.entry;
    const message = (visibility === 'local' ? undefined : shared.get(id)) ?? localsOf(wording).get(id);
    const namesake = ofBases.get(id);
    if (message) {
      note(message, wording);
      addTranslation(message, wording, reporter);
    } else if (namesake && argumentLines.every(({ name, type }) => !type && namesake.parameters.has(name))) {
      // The base's message of that id lends its arguments, and nothing else.
      readTranslatedArguments(define(wording, 'local', namesake), wording, reporter);
    } else if (namesake || visibility === 'local') {
      define(wording, 'local');
    } else {
      const text = `No base file has a message ${id}, so this one is passed over.`;
      reporter.warning('stray-translation', place, text, ofBases.suggest(id));
    }
  }

  const wordings = files.flatMap((file) => file.entries.map((entry) => ({ file, entry, rules: new Map() })));
  for (const wording of wordings) if (wording.file.isBase) defineInBase(wording);
  for (const wording of wordings) if (!wording.file.isBase) translate(wording);
  const groups = new NameTable<Named>('group', job);
  for (const [id, { name, namePlace }] of files.flatMap((file) => file.groups))
    groups.define(id, { place: namePlace }, name);
  return { groups, base, files, locales, messages, shared, locals };
}

function addTranslation(message: Message, wording: Wording, reporter: Reporter): void {
  const { entry, file } = wording;
  const needed = message.original.entry.version;
  const version = entry.version ?? file.version;
  if (needed !== undefined && version !== undefined && compareVersions(version, needed) < 0) {
    const text = `This translation of ${message.id} is passed over: it is for version ${version}, and the message changed in ${needed}.`;
    reporter.warning('outdated-translation', entry.place, text);
    message.outdatedIn.add(file.locale.key);
    return;
  }
  readTranslatedArguments(message, wording, reporter);
  message.wordings.push(wording);
  message.byLocale.set(file.locale.key, wording);
}
