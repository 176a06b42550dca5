import { type Gaps, withGapsFilled } from './gaps.js';
import { whenSet } from './when-set.js';

/** Runs `task` on `text` once that has no gaps. */
export function whenWhole<Text extends string | undefined>(
  gaps: Gaps,
  text: Text,
  task: (text: Text) => string,
): string {
  if (text === undefined || !/\uffff\d/.test(text)) return task(text);
  return whenSet(gaps, false, () => task(withGapsFilled(gaps, text) as Text));
}
