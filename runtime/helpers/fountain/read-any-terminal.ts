import { readTerminal } from './read-terminal.js';
import type { FountainReader } from './reader.js';

/** Reads the first of the words that comes next. */
export function readAnyTerminal(run: FountainReader, words: readonly string[]): boolean {
  const next = run.text.charCodeAt(run.at);
  let index = 0;
  for (; index < words.length; index++) {
    const word = words[index] as string;
    if (word === '' || (word.charCodeAt(0) === next && readTerminal(run, word))) break;
  }
  run.steps += Math.floor(index / 100);
  return index < words.length;
}
