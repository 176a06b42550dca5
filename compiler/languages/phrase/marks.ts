interface Word {
  /** A mark stands before the name of a rule, and a setting on a line of its own. */
  is: 'mark' | 'setting';
  /** Why a translation may not use it. */
  notInTranslation?: string;
  /** Whether the rule has one pick in a call, and whether the program may set that. */
  remembers?: 'drawn' | 'given';
  /** What happens where a translation drops it. */
  withoutIt?: string;
}

/** The one table of the words that follow an `@`. */
export const WORDS = {
  deck: { is: 'mark', withoutIt: 'its options repeat' },
  once: { is: 'mark', remembers: 'drawn', withoutIt: 'it gives another text at each use' },
  lines: { is: 'mark', notInTranslation: 'reads no files' },
  context: { is: 'mark', remembers: 'given' },
  optional: { is: 'mark', remembers: 'given' },
  number: { is: 'mark' },
  fresh: { is: 'mark' },
  table: { is: 'mark', notInTranslation: 'reads no files' },
  modifiers: { is: 'setting' },
  translations: { is: 'setting', notInTranslation: 'reads no files' },
  locale: { is: 'setting', notInTranslation: "has its catalogue's locale" },
} as const satisfies Record<string, Word>;

export type MarkName = keyof typeof WORDS;

export function wordOf(name: string): Word | undefined {
  return Object.hasOwn(WORDS, name) ? WORDS[name as MarkName] : undefined;
}

const spelt = (kind: Word['is']): string[] =>
  Object.entries(WORDS).flatMap(([name, { is }]) => (is === kind ? `@${name}` : []));

export const MARKS = spelt('mark');
export const SETTINGS = spelt('setting');
