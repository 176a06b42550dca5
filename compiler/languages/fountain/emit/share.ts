import type { Code } from '../../../emit/code.js';

/** Gives the same code for the same key. Thousands of productions repeat a few pieces, which would fill the memory. */
export type Share = (key: string, make: () => Code) => Code;

export function makeShare(): Share {
  const made = new Map<string, Code>();
  return (key, make) => {
    const code = made.get(key) ?? make();
    made.set(key, code);
    return code;
  };
}
