import { localeMatcher } from '../locales.js';

/** Makes a finder of a locale's index in `tags`. The first is the source's, which a catalogue of the same tag overrides. */
export function localeIndexer(tags: readonly string[]): (asked: string | undefined) => number {
  const match = localeMatcher(tags);
  let last: string | undefined;
  let index = 0;
  return (asked) => {
    if (asked !== last) index = Math.max(0, tags.lastIndexOf(match(asked) as string));
    last = asked;
    return index;
  };
}

/** A translation's decks have a memory of their own, inside the caller's. */
export function withLocaleMemory<Options extends { memory?: object | undefined }>(
  options: Options | undefined,
  tag: string,
): Options | undefined {
  const all = options?.memory as Record<string, unknown> | undefined;
  if (!all) return options;
  const key = `@${tag}`;
  let memory = all[key];
  if (!memory || typeof memory !== 'object' || Array.isArray(memory)) memory = all[key] = {};
  else if (!Object.isExtensible(memory)) memory = all[key] = { ...memory };
  return { ...(options as Options), memory };
}
