import type { Reporter } from '../../../source/diagnostics.js';
import { codePointName } from '../../../source/lookalikes.js';
import type { Place } from '../../../source/source-file.js';
import { describePlace } from '../../../source/source-file.js';
import type { Choice } from '../ast.js';

const spelt = (letter: string): string => [...letter].map(codePointName).join(' ');

/** Makes a check for a letter that is written both whole and with combining marks, which no exclusion takes as one. */
export function mixedFormReporter(reporter: Reporter): (choice: Choice) => void {
  const firsts = new Map<string, { letter: string; place: Place; isTold: boolean }>();
  return ({ options }) => {
    for (const { parts } of options) {
      for (const part of parts) {
        if (part.kind !== 'text' || !/[^ -~]/.test(part.text)) continue;
        for (const [letter] of part.text.matchAll(/\P{M}\p{M}*/gu)) {
          const whole = letter.normalize();
          const first = firsts.get(whole) ?? { letter, place: part.place, isTold: false };
          firsts.set(whole, first);
          if (first.letter === letter || first.isTold) continue;
          first.isTold = true;
          const message = `${whole} is ${spelt(letter)} here, but ${spelt(first.letter)} at ${describePlace(first.place)}. Exclusions take them for different texts.`;
          reporter.warning('mixed-forms', part.place, message);
        }
      }
    }
  };
}
