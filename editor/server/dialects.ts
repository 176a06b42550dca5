// The little that the server knows of each language beyond its model.

import type { CompileOptions, SourceFile } from '../../compiler/tools.js';
import { baseName, isCatalogue, MODIFIER_NAMES } from '../../compiler/tools.js';
import { folderOf } from './overlay.js';

/** A kind of name from the model, or fixed words. */
export type Offer =
  'names' | 'variables' | 'arguments' | 'attributes' | { words: readonly string[]; are: string };

export interface Dialect {
  /** Its word for a rule. */
  noun: string;
  /** Whether a name that nothing defines is a key of the context, and no mistake. */
  readsContext?: boolean;
  /**
   * What to offer where the line before the cursor matches. The group `word` is what has been typed, and `owner` is the
   * name whose attributes are wanted.
   */
  completions: [before: RegExp, ...Offer[]][];
  /** Cuts the line before the cursor down to the part that those are to see. */
  openPart?(line: string): string;
  /** Whether a grammar may read a file whose name it does not hold. */
  mayFind?(reader: SourceFile, filename: string, options: CompileOptions): boolean;
  /** Whether a file is a grammar of its own even where another has looked into it. */
  standsAlone?(text: string): boolean;
  /** The locale that a file is written in, if it says. */
  localeOf?(file: SourceFile): string | undefined;
  /** Text to add to a rule's file, which exports a local rule under another name. */
  expose?(rule: string, as: string): string;
  /** Starts a line that holds a start rule with no name. */
  namelessStart?: RegExp;
}

const MODIFIERS: Offer = { words: MODIFIER_NAMES, are: 'modifier' };
const BASE_LINE = /^[^\S\n]*base[^\S\n]+lang\s/m;

/** The JSON string that a line leaves open, with a space for each `whole` construct, so that no closer seems to open one. */
function openString(whole: RegExp): Dialect['openPart'] {
  return (line) => {
    const [last] = [...line.matchAll(/"(?:[^"\\]|\\.?)*(")?/g)].slice(-1);
    return last && !last[1] ? last[0].replace(whole, ' ') : '';
  };
}

const DIALECTS: Record<string, Dialect> = {
  phrase: {
    noun: 'rule',
    readsContext: true,
    completions: [
      [/\{[\w.]+\.(?<word>\w*)$/, MODIFIERS],
      [/\{(?<word>[\w.]*)$/, 'names'],
      [/^\s*(?:@\w+\s+)*(?<word>@\w*)$/, { words: ['@once', '@deck', '@lines'], are: 'mark' }],
      [/^\s*(?<word>@\w*)$/, { words: ['@modifiers', '@translations'], are: 'setting' }],
      [/^\s*\{\*\s*(?<word>@\w*)$/, { words: ['@import'], are: 'directive' }],
    ],
    mayFind: ({ text }, filename) => isCatalogue(filename) && text.includes('@translations'),
    localeOf: ({ filename, text }) =>
      isCatalogue(filename)
        ? (/(?:"|\\n)Language: *([\w.@-]+)/.exec(text)?.[1] ??
          /([^/\\]+)[/\\]LC_MESSAGES[/\\]/.exec(filename)?.[1] ??
          baseName(filename).slice(0, -3))
        : undefined,
    expose: (rule, as) => `\n${as} = {${rule}}\n`,
  },
  zatlin: {
    noun: 'variable',
    completions: [[/^[^"#]*[=%](?:[^"#]|"(?:[^"\\]|\\.)*")*?(?<word>\w*)$/, 'names']],
    namelessStart: /^[ \t]*%/,
  },
  gmgen: {
    noun: 'key',
    openPart: openString(/%[^\s%]+%/g),
    readsContext: true,
    completions: [
      [/(?:%|\{|@!?if:!?|@compose\(|@)(?<word>[\p{L}\p{N}_-]*)$/u, 'names'],
      [/%(?:[^\s%|]+\|)+(?<word>[\p{L}\p{N}_-]*)$/u, 'names'],
      [/@(?<word>\w*)$/, { words: ['if:', 'pct', 'repeat:', 'compose'], are: 'directive' }],
    ],
  },
  fountain: {
    noun: 'production',
    completions: [
      [/<(?:\.[^">]*?|(?:[^"<>.]*,)?\s*)(?<word>[\p{L}\p{N}_]*)$/u, 'variables'],
      [/^(?:[^"/<]|"[^"]*"|<\.(?:[^.]|\.(?!>))*\.>|<(?!\.)[^>]*>)*?(?<word>[\p{L}\p{N}_]*)$/u, 'names'],
      [/^\s*\p{Lu}[^":|]*(?<word>\()$/u, { words: ['(*)', '(!)'], are: 'mark' }],
    ],
  },
  libglocal: {
    noun: 'message',
    completions: [
      [/(?:#\{\s*|=\s*#|^use\s+)(?<word>[\w.-]*)$/, 'names'],
      [/(?:\$\{\s*|#\{\s*\$|#\{[^{}]*=\s*\$?)(?<word>[\w.-]*)$/, 'arguments'],
      [/[$#]\{\s*(?<owner>[\w.-]+)(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*[\s,](?<word>[\w@.-]*)$/, 'attributes'],
      [
        /^\s*\$[\w-]+\s+(?:list:)*(?<word>\w*)$/,
        { words: ['string', 'int', 'float', 'bool', 'object', 'list:'], are: 'type' },
      ],
    ],
    mayFind: (reader, filename, { libglocal }) =>
      /\.lang$/i.test(filename) &&
      (folderOf(filename) === folderOf(reader.filename) || libglocal?.overrides !== undefined) &&
      BASE_LINE.test(reader.text),
    standsAlone: (text) => BASE_LINE.test(text),
    localeOf: ({ text }) => /^lang[ \t]+([\w.@-]+)/m.exec(text)?.[1],
  },
  tracery: {
    noun: 'symbol',
    openPart: openString(/#(?:\[(?:[^[\]]|\[[^[\]]*\])*\])*[^#[\]]+#/g),
    readsContext: true,
    completions: [
      [/[#\]][^\s#"[\]]+\.(?<word>\w*)$/, MODIFIERS],
      [/(?:[#[]|#\[.*\])(?<word>[^\s#".:[\]]*)$/, 'names'],
    ],
  },
};

export function dialectOf({ name }: { name: string }): Dialect {
  return DIALECTS[name] as Dialect;
}
