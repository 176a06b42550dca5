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
