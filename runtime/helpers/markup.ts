/** The text with a NUL for each character of its markup: HTML, BBCode, the address of a Markdown link, `:emoji:`. */
export function maskMarkup(text: string): string {
  if (!/[<[&:]/.test(text)) return text;
  // Square brackets are text, unless some close a tag.
  const hasBbcode = text.includes('[/');
  return text.replace(/<\/?[a-z][^<>]*>|&#?\w+;|:[a-z_]+:|(?<=\])\([^()]*\)|\[[^[\]]*\](?!\()/gi, (tag) =>
    tag[0] !== '[' || hasBbcode ? '\0'.repeat(tag.length) : tag,
  );
}

/** Changes the first match of `pattern` outside the markup, or each one if it is global. */
export function changeOutsideMarkup(
  text: string,
  pattern: RegExp,
  change: (found: string) => string,
): string {
  let done = '';
  let from = 0;
  maskMarkup(text).replace(pattern, (found: string, at: number) => {
    const start = text.slice(from, at);
    from = at + found.length;
    done += start + change(text.slice(at, from));
    return '';
  });
  return done + text.slice(from);
}
