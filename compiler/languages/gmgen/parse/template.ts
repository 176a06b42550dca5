import type { Reporter } from '../../../source/diagnostics.js';
import { insideOf, placesIn } from '../../../source/json.js';
import { explainLookalike, lookalikeFix } from '../../../source/lookalikes.js';
import { parseText } from '../../../source/parse.js';
import type { Place } from '../../../source/source-file.js';
import type { Option } from '../ast.js';
import parser from '../syntax.generated.js';
import type { Written } from './values.js';

export interface Listener {
  /** Whether the data has such a key. */
  isKey(name: string): boolean;
  /** Is told of each inline assignment. */
  assigns(name: string, place: Place): void;
  /** Is told of a slip that is one only if there proves to be such a key, which an assignment may still make. */
  suspects(name: string, report: () => void): void;
}

const HAS_SYNTAX = /[{}|%@^`:]/;
const NAME = /^[^\s{}|%@^`]+$/;

/** Parses a string to its options. It gives none after a syntax error. */
export function parseWritten(
  { text, form, weight }: Written,
  listener: Listener,
  reporter: Reporter,
): Option[] {
  if (!HAS_SYNTAX.test(text.value)) return [{ parts: [text.value], weight, place: insideOf(text) }];
  const place = placesIn(text);
  const warn = (offset: number, message: string): void => {
    const lookalike = explainLookalike(text.value.charAt(offset));
    reporter.warning(
      'stray-syntax',
      place(offset),
      lookalike ? `${lookalike} ${message}` : message,
      lookalikeFix(text.value, offset),
    );
  };
  const extra = {
    isKey: listener.isKey,
    assigns: listener.assigns,
    form,
    readKeys: (between: string) => readKeys(between, listener),
    warn,
    warnIfKey: (name: string, offset: number, message: string) =>
      listener.suspects(name, () => warn(offset, message)),
  };
  const parsed = parseText<Option[]>({ parser, text: text.value, place, extra }, reporter);
  return parsed.ok
    ? parsed.tree.map(({ parts, weight: own, place }) => ({ parts, weight: own ?? weight, place }))
    : [];
}

/** The keys that stand between two `%`, or `undefined` where that is ordinary text. */
function readKeys(
  between: string,
  { isKey }: Listener,
): { name: string; weight: number; length: number }[] | undefined {
  if (isKey(between)) return [{ name: between, weight: 1, length: between.length }];
  const keys = between.split('|').map((option) => {
    const digits = isKey(option) ? undefined : /:(\d+)$/.exec(option)?.[1];
    if (digits === undefined) return { name: option, weight: 1, length: option.length };
    const weight = Math.min(Number(digits), Number.MAX_SAFE_INTEGER);
    return { name: option.slice(0, -digits.length - 1), weight, length: option.length };
  });
  return keys.every(({ name }) => NAME.test(name) || isKey(name)) ? keys : undefined;
}
