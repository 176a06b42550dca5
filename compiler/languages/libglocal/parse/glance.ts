import type { SourceFile } from '../../../source/source-file.js';

export interface Glance {
  module: string | undefined;
  /** Not there in a `.lang` file of some other format. */
  locale: string | undefined;
  isBase: boolean;
}

// These take any kind of space and indent, so that such a slip gets its error and does not hide the file.
const LANG_LINE = /(?<![^\n])[^\S\n]*(base[^\S\n]+)?lang[^\S\n]+([\w.@-]+)/;
const MODULE_LINE = /(?<![^\n])[^\S\n]*(?:messages|module)[^\S\n]+([\w.-]+)/;

/** Tells what a file is for without parsing it, since a file that is not needed may be as wrong as it likes. */
export function glance({ text }: SourceFile): Glance {
  const [, base, locale] = LANG_LINE.exec(text) ?? [];
  return { module: MODULE_LINE.exec(text)?.[1], locale, isBase: base !== undefined };
}

export function isCompanion(file: SourceFile): boolean {
  const { locale, isBase } = glance(file);
  return locale !== undefined && !isBase;
}

export const HEADER_LINE = new RegExp(`${LANG_LINE.source}|${MODULE_LINE.source}`);
