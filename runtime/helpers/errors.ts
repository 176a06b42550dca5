export function generateError(code: string, message: string): Error {
  return Object.assign(new Error(message), { name: 'GenerateError', code });
}

/** A wrong value with its type, since `3`, `'3'` and `3n` all print alike. */
export function describeValue(value: unknown): string {
  if (value == null || typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (typeof value === 'string') return `the string ${JSON.stringify(value)}`;
  if (typeof value === 'bigint') return `the bigint ${value}`;
  return Array.isArray(value) ? 'a list' : typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
