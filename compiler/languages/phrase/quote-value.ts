const NEEDS_QUOTES = /^$|[\s,()|~{}]|^["'`]|^(?:is|not|and|or)(?:$|["'`])/;

/** A value as a condition has to write it. */
export function quoteValue(value: string): string {
  return NEEDS_QUOTES.test(value) ? quote(value) : value;
}

/** The same in a table, where a double quote may end the cell. */
export function quoteValueInCell(value: string): string {
  return NEEDS_QUOTES.test(value) ? quote(value, ["'", '`']) : value;
}

/** In a kind of quote that it does not hold, if there is one. */
export function quote(text: string, marks = ['"', "'", '`']): string {
  const mark = marks.find((each) => !text.includes(each)) ?? '"';
  return mark + text + mark;
}
