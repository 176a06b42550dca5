type Memory = Record<string, unknown>;

const isMemory = (value: unknown): value is Memory =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A translation's decks have a memory of their own, under `@` and its locale. */
const localesIn = (memory: Memory): string[] =>
  Object.keys(memory).filter((key) => key[0] === '@' && isMemory(memory[key]));

/**
 * Makes one call with a memory that several grammars share. Where a deck takes the key of another with other options,
 * the other's entry is set aside under its stamp and that key, where its deck looks for it.
 */
export function keepingOtherDecks(memory: unknown, call: () => string): string {
  if (!isMemory(memory)) return call();
  const before = { ...memory };
  const locales = localesIn(memory).map((key) => [key, { ...(memory[key] as Memory) }] as const);
  try {
    return call();
  } finally {
    setAside(before, memory);
    for (const [key, earlier] of locales) if (isMemory(memory[key])) setAside(earlier, memory[key]);
  }
}

function setAside(before: Memory, memory: Memory): void {
  for (const key of Object.keys(before)) {
    const [earlier, now] = [before[key], memory[key]];
    if (!Array.isArray(earlier) || !Array.isArray(now) || Object.is(earlier[0], now[0])) continue;
    if (key[0] !== '$' || typeof earlier[0] !== 'number') continue;
    memory[earlier[0] + key] = earlier;
    delete memory[now[0] + key];
  }
}
