/** The top entry of a stack. Below the last lies `undefined` for the symbol's own meaning, or `null` once that is popped. */
export type Pushed<Value> = { top: Value; below: Pushed<Value> } | null | undefined;

export function popped<Value>(stack: Pushed<Value>): Pushed<Value> {
  return stack ? stack.below : null;
}

/** Applies a modifier of the caller's. */
export function applyModifier(
  modifier: unknown,
  name: string,
  text: string,
  ...parameters: string[]
): string {
  return typeof modifier === 'function' ? `${modifier(text, ...parameters)}` : `${text}((.${name}))`;
}
