// What a pick needs beside a choice: the program's value for it, its fields, and dice.
import { generateError } from './errors.js';

function badValue(key: string, value: unknown, wanted: string): Error {
  return generateError(
    'bad-context',
    `${key} is ${wanted}, not ${typeof value === 'string' ? `"${value}"` : String(value)}.`,
  );
}

/** The row of the first option with that text, if the program gives one. */
export function givenRow(
  key: string,
  value: unknown,
  words: readonly string[],
  rows?: Map<string, number>,
): number | undefined {
  if (value == null) return undefined;
  const row = rows?.get(String(value)) ?? words.indexOf(String(value));
  if (row < 0) throw badValue(key, value, `one of ${words.slice(0, 50).join(', ')}`);
  rows?.set(String(value), row);
  return row;
}

export function givenNumber(key: string, value: unknown): number | undefined {
  if (value != null && !Number.isFinite(value)) throw badValue(key, value, 'a finite number');
  return (value ?? undefined) as number | undefined;
}

/** Gives the text, which is made before its row is noted. */
export function withRow(text: string, _row: number): string {
  return text;
}

export function firstField(
  columns: readonly (readonly (string | null)[])[],
  row: number,
): string | undefined {
  for (const column of columns) if (column[row] != null) return column[row];
  return undefined;
}

/** Each die counts from 0. */
export function rollDice(random: () => number, count: number, sides: number): number {
  let sum = 0;
  for (let die = 0; die < count; die++) sum += Math.floor(random() * sides);
  return sum;
}
