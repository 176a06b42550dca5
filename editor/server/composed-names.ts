// gmgen can put a key's name together as it runs, and libglocal can take a message's id as an argument. No rename
// can follow a name there.

import type { Mention, Model } from '../../compiler/tools.js';
import { allMentions, within } from './mentions.js';

/** The text of all files, less their names. */
function plainText(model: Model): string {
  const mentions = allMentions(model);
  const pieces = model.files.flatMap((file) => {
    const places = within(file, mentions).map(({ place }) => place);
    return [0, ...places.map(({ end }) => end)].map((from, i) => file.text.slice(from, places[i]?.offset));
  });
  return pieces.join('\n');
}

function isMadeOf(name: string, pieces: ReadonlySet<string>): boolean {
  const ends = new Set([0]);
  for (const from of ends) {
    for (let to = from + 1; to <= name.length; to++) if (pieces.has(name.slice(from, to))) ends.add(to);
  }
  return ends.has(name.length);
}

function mayComposeKey(model: Model, name: string): boolean {
  const patterns = model.exports[0]?.entry.context.otherKeys ?? [];
  if (
    patterns.some(
      ({ prefix, suffix }) => prefix + suffix !== '' && name.startsWith(prefix) && name.endsWith(suffix),
    )
  )
    return true;
  // With no fixed text to go by, the name has to be made of the grammar's own texts.
  const text = plainText(model);
  if (!/@compose\(|\{[^"|}]*[%@{]/.test(text.replace(/\{\s*"/g, '"'))) return false;
  return isMadeOf(name.toLowerCase(), new Set(text.toLowerCase().split(/["|{}()%:@^`\\\n]/)));
}

function mayPassId(model: Model, id: string): boolean {
  const text = plainText(model);
  return (
    /#\{\s*\$/.test(text) &&
    [...text.matchAll(/\{([\w.-]+)\}/g)].some(([, each]) => `${each}.`.startsWith(`${id}.`))
  );
}

/** Whether a call may look up `key`, in the table of `mention`, by a name that it has as text. */
export function mayBeComposed(model: Model, { table }: Mention, key: string): boolean {
  if (table.kind === 'message' || table.kind === 'group') return mayPassId(model, key);
  return model.language.name === 'gmgen' && mayComposeKey(model, key);
}
