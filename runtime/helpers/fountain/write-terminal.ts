import { generateError } from '../generate-error.js';
import type { FountainWriter } from './writer.js';

export function writeTerminal(run: FountainWriter, text: string): void {
  // An engine ends the whole process when an array outgrows it.
  if (run.at === 50_000_000)
    throw generateError('text-too-long', 'The text is too long: it has over 50,000,000 terminals.');
  run.pieces[run.at++] = text;
  run.steps++;
}
