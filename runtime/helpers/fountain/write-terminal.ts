import { generateError } from '../generate-error.js';
import type { FountainWriter } from './writer.js';

export function writeTerminal(run: FountainWriter, text: string): void {
  try {
    run.text += text;
  } catch {
    throw generateError(
      'text-too-long',
      `The text is too long for a string: it has ${run.text.length} characters.`,
    );
  }
  run.steps++;
  // Engines spend about 32 bytes on each seam, until a character is read. Unchecked, that could fill the memory.
  if (++run.seams > 1e6 && run.seams * 32 > run.text.length)
    run.seams = Math.min(0, run.text.charCodeAt(0) | 0);
}
