import type { Code } from './code.js';

/** Gives the same code for the same key. Thousands of rules repeat a few pieces, which would fill the memory. */
export type Share = (key: unknown, make: () => Code) => Code;

export function makeShare(): Share {
  const made = new Map<unknown, Code>();
  return (key, make) => {
    const code = made.get(key) ?? make();
    made.set(key, code);
    return code;
  };
}
