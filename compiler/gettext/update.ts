// What msginit and msgmerge do, for a writer who has neither. No translation is ever dropped.

import { remember } from '../remember.js';
import { textAt } from '../source/embedded.js';
import { baseName } from '../source/source-file.js';
import { splitEntries, unquote, type WrittenEntry } from './entries.js';
import { blankEntry, type Message, quote } from './write.js';

export interface Update {
  text: string;
  /** How many entries are new, have become fuzzy, and have lost their rule. */
  added: number;
  changed: number;
  removed: number;
}

export function newCatalogue(id: string, name: string, messages: readonly Message[]): string {
  const comments = [
    `# Write each rule again in ${name}, between the quotes`,
    '# after msgstr. Keep its name and the =, like this:',
    '#   msgstr "NAME = one text | another"',
    '# Inside, write a quote as \\". A rule that is left',
    '# empty stays as it is. The rules start after the gap.',
  ];
  const fields = `Language: ${id}\nLanguage-Team: ${name}\nContent-Type: text/plain; charset=UTF-8\n`;
  return joined([blankEntry({ id: '', comments }, fields), ...messages.map((each) => blankEntry(each))]);
}

/**
 * A catalogue may serve other grammars and the rest of an app too, so their entries stay as they are. `isTranslated`
 * tells that a rule is served already, as by an entry that is spaced otherwise, holds several, or is in another file.
 */
export function updateCatalogue(
  text: string,
  messages: readonly Message[],
  isTranslated: (name: string) => boolean,
): Update {
  const entries = splitEntries(text);
  const ownFiles = new Set(
    messages.flatMap(({ rules }) => rules.map(({ place }) => baseName(place.file.filename))),
  );
  const isOwn = (reference: string): boolean =>
    ownFiles.has(baseName(reference.replace(/[\u2068\u2069]|:\d+$/g, '')));
  const ids = new Set(messages.map(({ id }) => id));
  const byId = new Map<string | undefined, WrittenEntry>();
  const strays = new Map<string, WrittenEntry[]>();
  for (const entry of entries) {
    if (!entry.isObsolete || !byId.has(entry.id)) byId.set(entry.id, entry);
    const references = referencesOf(entry);
    const isForeign = references.length > 0 && !references.some(isOwn);
    if (entry.id && !ids.has(entry.id) && !entry.isObsolete && !isForeign)
      for (const word of headOf(entry.id)) remember(strays, word, () => []).push(entry);
  }

  const counts = { added: 0, changed: 0, removed: 0 };
  /** What takes the place of an entry, and what follows it. */
  const rewritten = new Map<WrittenEntry, string[]>();
  const added: string[] = [];
  for (const message of messages) {
    const names = message.rules.map(({ place }) => textAt(place));
    const same = byId.get(message.id);
    const namesakes = strays.get(names[0] as string)?.filter((entry) => !rewritten.has(entry)) ?? [];
    const [stray] = namesakes;
    if (same && !same.isObsolete) {
      rewritten.set(same, [refreshed(same, message, isOwn)]);
    } else if (names.every(isTranslated)) {
      for (const entry of namesakes) rewritten.set(entry, [entry.text]);
    } else if (same) {
      counts.added++;
      rewritten.set(same, [refreshed(same, message, isOwn)]);
    } else if (stray) {
      const hasWords = unquote(stray.translation) !== '';
      counts[hasWords ? 'changed' : 'added']++;
      const entry = hasWords ? fuzzy(stray, message) : blankEntry(message);
      rewritten.set(stray, referencesOf(stray).every(isOwn) ? [entry] : [stray.text, entry]);
    } else {
      counts.added++;
      added.push(blankEntry(message));
    }
  }

  const kept = entries.flatMap((entry) => {
    const references = referencesOf(entry);
    const isGone = entry.id && !entry.isObsolete && references.length > 0 && references.every(isOwn);
    if (rewritten.has(entry) || !isGone || ids.has(entry.id as string))
      return rewritten.get(entry) ?? entry.text;
    counts.removed++;
    if (!unquote(entry.translation)) return [];
    return [...translatorsComments(entry), ...flagsOf(entry), entry.body.replace(/^/gm, '#~ ')].join('\n');
  });
  return { text: joined([...kept, ...added]), ...counts };
}

function joined(entries: string[]): string {
  return `${entries.join('\n\n')}\n`;
}

/** The words before the `=`, of which one is the rule's name. */
function headOf(id: string): string[] {
  return /^([^=]*?):?=/.exec(id)?.[1]?.trim().split(/\s+/) ?? [];
}

function referencesOf({ comments }: WrittenEntry): string[] {
  return comments.flatMap((line) =>
    line.startsWith('#:') ? (line.slice(2).match(/\u2068.*?\u2069\S*|\S+/g) ?? []) : [],
  );
}

function translatorsComments({ comments }: WrittenEntry): string[] {
  return comments.filter((line) => !/^#[.:,|]/.test(line));
}

function flagsOf({ comments }: WrittenEntry): string[] {
  return comments.filter((line) => /^#[,|]/.test(line));
}

function refreshed(
  entry: WrittenEntry,
  { comments }: Message,
  isOwn: (reference: string) => boolean,
): string {
  const others = referencesOf(entry).flatMap((each) => (isOwn(each) ? [] : `#: ${each}`));
  return [...translatorsComments(entry), ...comments, ...others, ...flagsOf(entry), entry.body].join('\n');
}

/** It shows the rule that was translated, which is an older one if the entry was fuzzy already. */
function fuzzy(entry: WrittenEntry, { id, comments }: Message): string {
  const flags = flagsOf(entry);
  const shown = flags.some((line) => /^#,.*\bfuzzy\b/.test(line))
    ? flags
    : ['#, fuzzy', `msgid ${quote(entry.id as string)}`.replace(/^/gm, '#| ')];
  return [...translatorsComments(entry), ...comments, ...shown, `msgid ${quote(id)}`, entry.translation].join(
    '\n',
  );
}
