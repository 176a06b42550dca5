import { spend } from '../meter.js';

/** The options that messages hand on. The count of work travels in them, so no state outlives the call. */
export interface CountedOptions {
  locale?: string | undefined;
  maxSteps?: number | undefined;
  work?: MessageWork;
  /** The dynamic references that are being followed. */
  followed?: { ids: string[]; depth: number } | undefined;
}

interface MessageWork {
  steps: number;
  maxSteps: number;
}

/** Options to hand on, which share the count of any that came in. */
export function countedOptions(
  options: CountedOptions | undefined,
  defaultMaxSteps: number,
): CountedOptions & { work: MessageWork } {
  const work = options?.work ?? { steps: 0, maxSteps: options?.maxSteps ?? defaultMaxSteps };
  return { locale: options?.locale, followed: options?.followed, work };
}

/** Counts `steps`, and one more for every 16 characters of `text`. */
export function spendOnText(work: MessageWork, steps: number, from: string, text: string): string {
  spend(work, steps + (text.length >> 4), from);
  return text;
}
