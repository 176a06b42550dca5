import type { KeyMeter } from './key-meter.js';

/** Makes what waits run as deep among the keys as where it was written. */
export function atThisLevel<Given>(
  meter: KeyMeter,
  task: (given: Given) => string,
): (given: Given) => string {
  const { levelsLeft } = meter;
  return (given) => {
    const outer = meter.levelsLeft;
    meter.levelsLeft = levelsLeft;
    const text = task(given);
    meter.levelsLeft = outer;
    return text;
  };
}
