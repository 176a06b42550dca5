/** The index of the first running weight that exceeds `roll`, or else the last. */
export function findOption(sums: readonly number[], roll: number): number {
  let low = 0;
  let high = sums.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (roll < (sums[middle] as number)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A text, and then by turns the number of a tag and the next text. */
type OptionParts = (string | number)[];

/**
 * Reads a long list that is one string. A tag is `mark` and the character with its number.
 * The list, and then each option, is split at its first use.
 */
export function packedOptions(packed: string, end: string, mark: string): (index: number) => OptionParts {
  let options: (string | OptionParts)[] | undefined;
  return (index) => {
    if (!options) options = packed.split(end);
    let option = options[index] as string | OptionParts;
    if (typeof option === 'string') {
      option = option.split(mark).flatMap((part, at) => (at ? [part.charCodeAt(0), part.slice(1)] : part));
      options[index] = option;
    }
    return option;
  };
}

/** Each text with the same around it. Unlike `+`, `join` leaves a string in one piece. */
export function eachBetween(before: string, texts: string[], after: string): string[] {
  return texts.map((text) => [before, text, after].join(''));
}
