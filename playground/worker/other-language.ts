import { type Language, languageOfJson, parseOrNothing } from '../../compiler/tools.js';

/** The language of a text that is JSON, or starts as JSON does, whatever its file is called. */
export function languageOfText(text: string): Language | undefined {
  if (!/^\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:/.test(text)) return undefined;
  return languageOfJson(parseOrNothing(text));
}
