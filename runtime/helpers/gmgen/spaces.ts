/** Leaves one space where two meet. */
export function joinAtSpace(left: string, right: string): string {
  return left + (right[0] === ' ' && left[left.length - 1] === ' ' ? right.slice(1) : right);
}
