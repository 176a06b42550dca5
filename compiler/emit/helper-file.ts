/** One file of `runtime/helpers/`, as the package's build extracts it. */
export interface HelperFile {
  /** The other helper files that it needs, and the values (not types) that it takes from each. */
  imports: { file: string; values: string[] }[];
  exportedValues: string[];
  /** Its code without `import` and `export`, with and without types. */
  ts: string;
  js: string;
  /** The words in its code, which a module that holds it must not declare. */
  words: string[];
}
