interface Difference {
  /** How many items the two share at the start. */
  from: number;
  /** Where the shared end starts, in the one and in the other. */
  oldTo: number;
  newTo: number;
}

/** The one stretch outside of which two texts, or two lists of lines, are the same. */
export function difference(old: ArrayLike<string>, now: ArrayLike<string>): Difference {
  let [from, oldTo, newTo] = [0, old.length, now.length];
  while (from < oldTo && from < newTo && old[from] === now[from]) from++;
  while (from < oldTo && from < newTo && old[oldTo - 1] === now[newTo - 1])
    [oldTo, newTo] = [oldTo - 1, newTo - 1];
  return { from, oldTo, newTo };
}

/** A text with the changes of both sides, if those of one lie wholly above those of the other. */
export function mergeBoth(base: string, one: string, other: string): string | undefined {
  const old = base.split('\n');
  const sideOf = (text: string): Difference & { lines: string[] } => {
    const lines = text.split('\n');
    return { lines, ...difference(old, lines) };
  };
  const [a, b] = [sideOf(one), sideOf(other)];
  const [upper, lower] = a.from < b.from ? [a, b] : [b, a];
  if (upper.from === lower.from || upper.oldTo > lower.from) return undefined;
  return [
    ...upper.lines.slice(0, upper.newTo),
    ...old.slice(upper.oldTo, lower.from),
    ...lower.lines.slice(lower.from),
  ].join('\n');
}
