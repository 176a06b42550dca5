import { localeMatcher } from '../locales.js';

/** As `localeMatcher`, and quicker still while the locale stays the same. */
export function localeIndexer(find: (id: string) => number): (asked: string | undefined) => number {
  const match = localeMatcher(find);
  let last: string | undefined;
  let index = 0;
  return (asked) => {
    if (asked !== last) index = match(asked);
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
