// biome-ignore-all lint/suspicious/noPrototypeBuiltins: ES2020 has no Object.hasOwn.

/** Reads a key that every object inherits, such as `constructor`. */
export function ownValue(context: object | undefined, key: string): unknown {
  return context && hasOwnKey(context, key) ? (context as Record<string, unknown>)[key] : undefined;
}

export function hasOwnKey(object: object, key: string): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}
