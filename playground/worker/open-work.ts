import type { Export, Host, Model } from '../../compiler/tools.js';
import { analyse, findLanguage, isError, LANGUAGES, memoryHost } from '../../compiler/tools.js';
import type { Work } from '../work/work.js';

export interface Opened {
  /** As the files have it, or with the chosen start if that is needed or asked for. */
  module: Model;
  /** Its default export is the one to run, which is the first there is if the files name none. */
  running: Model;
  /** The name of the rule that runs while none is chosen. */
  ownStart: string | undefined;
}

let last: { key: string; opened: Opened } | undefined;

export async function openWork({ files, start }: Work): Promise<Opened> {
  const key = JSON.stringify([files, start]);
  if (last?.key !== key) last = { key, opened: await open(files, start) };
  return last.opened;
}

async function open(files: Work['files'], start: string): Promise<Opened> {
  const filename = files[0].name;
  if (!findLanguage(filename)) {
    const extensions = LANGUAGES.map(({ extension }) => extension).join(', ');
    throw new Error(`Rename ${filename}, so that it ends in one of ${extensions}.`);
  }
  const host = hostOf(files);
  const from = (rule?: string): Promise<Model> => analyse({ host, units: [{ filename }] }, { start: rule });
  const own = await from();
  const entry = defaultOf(own)?.entry;
  const ownStart = entry
    ? startsOf(own.exports.filter((each) => each.entry === entry))[0]
    : startsOf(own.exports)[0];
  // A chosen rule may since have been renamed.
  const chosen = start ? await from(start) : undefined;
  if (chosen && !chosen.diagnostics.some(isError)) return { module: chosen, running: chosen, ownStart };
  const needsStart = !entry && ownStart !== undefined && !own.diagnostics.some(isError);
  return { module: own, running: needsStart ? await from(ownStart) : own, ownStart };
}

export function hostOf(files: Work['files']): Host {
  return memoryHost(
    files.map(({ name, text }) => ({ filename: name, source: text })),
    { isFolder: true },
  );
}

export function defaultOf({ exports }: Model): Export | undefined {
  return exports.find(({ name, entry }) => name === 'default' && entry.role === 'generator');
}

export function startsOf(exports: readonly Export[]): string[] {
  return exports
    .filter(({ name, entry }) => name !== 'default' && entry.role === 'generator')
    .map(({ name }) => name.replace(/^\$(default|then)$/, '$1'));
}
