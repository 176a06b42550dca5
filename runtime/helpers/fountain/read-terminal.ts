import type { FountainReader } from './reader.js';

export function readTerminal(run: FountainReader, text: string): boolean {
  if (!run.text.startsWith(text, run.at)) return false;
  run.at += text.length;
  return true;
}
