export interface File {
  /** A path such as `po/de.po`. */
  name: string;
  text: string;
}

/** All that a link or a draft holds. Its shape is stored data: see docs/playground.md. */
export interface Work {
  /** The first is the grammar, which may import the others. */
  files: [File, ...File[]];
  seed: string;
  /** Empty for the grammar's own, as `locale` is. */
  start: string;
  locale: string;
  /** What is typed in each field. */
  context: Record<string, string>;
}

export const MOST_FILES = 500;

export function isFileName(name: string): boolean {
  const isPart = (part: string): boolean => /^(?!\.\.?$)[^\\\p{Cc}\p{Cs}]+$/u.test(part);
  return name.length <= 255 && name.split('/').every(isPart);
}

/** Checks data from outside, and fills in what it leaves out. An error's message is a clause. */
export function readWork(data: unknown): Work {
  const {
    files,
    seed = '1',
    start = '',
    locale = '',
    context = {},
  } = Object(data) as Record<string, unknown>;
  if (!Array.isArray(files) || files.length === 0) throw new Error('it holds no files');
  if (files.length > MOST_FILES) throw new Error(`it holds more than ${MOST_FILES} files`);
  const read = files.map(readFile) as Work['files'];
  if (new Set(read.map(({ name }) => name)).size < read.length) throw new Error('two files have one name');
  const isContext = typeof context === 'object' && context && Object.values(context).every(isString);
  if (!isString(seed) || !isString(start) || !isString(locale) || !isContext) {
    throw new Error('a setting is not text');
  }
  return { files: read, seed, start, locale, context: { ...context } };
}

function readFile(data: unknown): File {
  const { name, text } = Object(data) as Record<string, unknown>;
  if (!isString(name) || !isFileName(name)) throw new Error('a file has no proper name');
  if (!isString(text)) throw new Error('a file has no text');
  return { name, text: text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n') };
}

function isString(value: unknown): value is string {
  return typeof value === 'string';
}

/** Each of the `others` takes the place of the file of its name, or else comes last. */
export function withFiles<All extends File[]>(files: All, others: readonly All[number][]): All {
  return [...new Map([...files, ...others].map((file) => [file.name, file])).values()] as All;
}
