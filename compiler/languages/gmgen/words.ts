// The same letters as `Name` in syntax.peggy.
const NOT_IN_WORD = /[^\w\u00c0-\u1fff\u3040-\ud7ff\uf900-\ufdcf-]/;

export function fitsInWord(text: string): boolean {
  return !NOT_IN_WORD.test(text);
}

/** Whether the context may supply `{name}`. Other text in braces is a key only if the grammar says so. */
export function isWord(name: string): boolean {
  return /^[^\d-]/.test(name) && fitsInWord(name);
}
