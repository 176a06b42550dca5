/** A value as a condition has to write it. */
export function quoteValue(value: string): string {
  return /^$|[\s,()|~{}]|^["'`]|^(?:is|not|and|or)(?:$|["'`])/.test(value) ? quote(value) : value;
}

/** In a kind of quote that it does not hold, if there is one. */
export function quote(text: string): string {
  const mark = ['"', "'", '`'].find((each) => !text.includes(each)) ?? '"';
  return mark + text + mark;
}
