// Makes a grammar's catalogues, and brings them up to date.
import type { Host, Model, Update } from '../../compiler/tools.js';
import {
  analyse,
  findLanguage,
  isCatalogue,
  isError,
  localeOf,
  localeOfCatalogue,
  messagesOf,
  newCatalogue,
  updateCatalogue,
} from '../../compiler/tools.js';
import { isFileName, type Work } from '../work/work.js';
import { hostOf, openWork } from './open-work.js';
import type { Tasks } from './protocol.js';

/** Where the grammar looks for its catalogues, if it does. */
export async function catalogueFolderOf({ files }: Work): Promise<string | undefined> {
  if (!findLanguage(files[0].name)?.optionsToExtract) return undefined;
  const below = hostOf(files);
  let found: string | undefined;
  const host: Host = {
    ...below,
    list(folder, extension) {
      if (isCatalogue(extension)) found ??= folder.replace(/\/$/, '');
      return below.list(folder, extension);
    },
  };
  await analyse({ host, units: [{ filename: files[0].name }] }, {});
  return found;
}

/** For each catalogue that lacks a rule, or has one that has changed or gone. The model has no errors. */
export function updatesOf(model: Model): (Update & { name: string })[] {
  const catalogues = model.files.filter((file) => isCatalogue(file.filename) && !model.unrelated.has(file));
  if (catalogues.length === 0 || !model.template) return [];
  const messages = messagesOf(model.template(), String);
  const reports = model.details?.().locales ?? [];
  const done = new Set<string>();
  return catalogues.flatMap((file) => {
    const { key } = localeOfCatalogue(file);
    const report = reports.find(({ id }) => localeOf(id).key === key);
    // Of several files for one locale, the first gets the new rules.
    if (!report || done.has(key)) return [];
    done.add(key);
    const lacking = new Set([...report.missing, ...report.outdated]);
    const update = updateCatalogue(file.text, messages, (name) => !lacking.has(name));
    return update.added + update.changed + update.removed > 0 ? { ...update, name: file.filename } : [];
  });
}

async function soundModel(work: Work): Promise<Model> {
  const { module } = await openWork(work);
  const error = module.diagnostics.find(isError);
  if (error) throw new Error(`Mend the mistake in line ${error.line} of ${error.filename} first.`);
  return module;
}

export const CATALOGUE_TASKS: Pick<Tasks, 'addLocale' | 'updateLocales'> = {
  async addLocale(work, { id, name }, setting) {
    const model = await soundModel(work);
    if (model.details?.().locales?.some((each) => localeOf(each.id).key === localeOf(id).key))
      throw new Error(`The grammar is in ${name} already.`);
    const [main, ...others] = work.files;
    const needsSetting = (await catalogueFolderOf(work)) === undefined;
    const first = needsSetting ? { ...main, text: `${setting}\n\n${main.text}` } : main;
    const ready: Work = { ...work, files: [first, ...others] };
    const folder = await catalogueFolderOf(ready);
    const path = `${folder ? `${folder}/` : ''}${id}.po`;
    if (!isFileName(path))
      throw new Error(`The translations are in ${folder}, which is outside this grammar's folder.`);
    if (others.some((file) => file.name === path && file.text.trim()))
      throw new Error(`There is a file ${path} already.`);
    const messages = messagesOf((await soundModel(ready)).template?.() ?? [], String);
    return [{ name: path, text: newCatalogue(id, name, messages) }, first];
  },

  updateLocales: async (work) => updatesOf(await soundModel(work)),
};
