/** Reads a key that every object inherits, such as `constructor`. */
export function ownValue(context: object | undefined, key: string): unknown {
  return context && Object.hasOwn(context, key) ? (context as Record<string, unknown>)[key] : undefined;
}
