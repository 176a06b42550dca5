/** A grammar gives a modifier the same few texts again and again, so the results for the latest short ones are kept. */
export function remembered(change: (text: string) => string): (text: string) => string {
  const known = new Map<string, string>();
  return (text) => {
    let changed = known.get(text);
    if (!changed) {
      changed = change(text);
      if (known.size > 9999) known.clear();
      if (text.length < 99) known.set(text, changed);
    }
    return changed;
  };
}

const PATTERNS: Record<string, RegExp> = {};

/** For a pattern with a Unicode class. As a literal, it would take an engine milliseconds to read as the module loads. */
export function lazyPattern(source: string, flags: string): RegExp {
  if (!PATTERNS[source]) PATTERNS[source] = RegExp(source, flags);
  return PATTERNS[source];
}
