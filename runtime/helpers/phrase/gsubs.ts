// What a gsub needs beside a `RegExp`.

/** Replaces the first `count` matches of a global pattern. A number in `replacement` stands for that capture. */
export function replaceFirst(
  text: string,
  pattern: RegExp,
  replacement: readonly (string | number)[],
  count: number,
): string {
  let result = '';
  let copied = 0;
  pattern.lastIndex = 0;
  for (let left = count; left > 0; left--) {
    const match = pattern.exec(text);
    if (!match) break;
    result += text.slice(copied, match.index);
    for (const piece of replacement) result += typeof piece === 'string' ? piece : match[piece];
    copied = pattern.lastIndex;
    if (match[0] === '') pattern.lastIndex += (text.codePointAt(copied) as number) > 0xffff ? 2 : 1;
  }
  return result + text.slice(copied);
}

/** No match ends after the last `closer`, and a search there would run to the end from every opener. */
export function upToLast(text: string, closer: string, rewrite: (text: string) => string): string {
  const at = text.lastIndexOf(closer);
  return at < 0 ? text : rewrite(text.slice(0, at + closer.length)) + text.slice(at + closer.length);
}
