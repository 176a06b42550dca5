// From the files that a reader gives the page to those of a grammar.
import {
  baseName,
  COMPANION_EXTENSIONS,
  decode,
  findLanguage,
  isCatalogue,
  LANGUAGES,
  Reporter,
} from '../../compiler/tools.js';
import { type File, isFileName, MOST_FILES, type Work } from '../work/work.js';
import { catalogueFolderOf } from './catalogues.js';
import { languageOfText } from './other-language.js';
import type { Given, Unpacked } from './protocol.js';

const MOST_BYTES = 32 * 1024 * 1024;
const EXTENSIONS = LANGUAGES.map(({ extension }) => extension);
const KINDS = [...EXTENSIONS, ...COMPANION_EXTENSIONS, '.json'];

const isZip = (name: string): boolean => /\.zip$/i.test(name);
const isWanted = (name: string): boolean =>
  KINDS.some((kind) => name.toLowerCase().endsWith(kind)) &&
  !/(?:^|\/)(?:\.|__MACOSX\/|node_modules\/)/.test(name);

export async function unpack(work: Work, given: Given[]): Promise<Unpacked> {
  const skipped: string[] = [];
  const files = withoutOwnFolder(
    [...(await readAll(given))].flatMap(([name, bytes]) => {
      const reporter = new Reporter();
      const text = decode(name, bytes, undefined, reporter)?.text;
      // The page has no option for the encoding.
      const why = reporter
        .diagnostics()
        .at(-1)
        ?.message.replace(/, or name its encoding.*/, '.');
      if (text === undefined) skipped.push(`${name}: ${why}`);
      else if (!isFileName(name)) skipped.push(`${name}: This is no name for a file here.`);
      else if (isWanted(name)) return { name, text };
      else skipped.push(`${name}: A grammar's name ends in one of ${EXTENSIONS.join(', ')}.`);
      return [];
    }),
  );
  if (files.length === 0)
    throw new Error(`There is nothing to open. ${skipped[0] ?? 'It holds no grammar.'}`);

  // A lone file that the open grammar names, as it does an import, is a part of that.
  const isPart = files.length === 1 && isNamedIn(work.files, files[0] as File);
  const grammar = isPart ? undefined : grammarAmong(files);
  const own = grammar ? { ...work, files: grammar } : work;
  const folder = await catalogueFolderOf(own);
  // A browser tells no folder of the files that are chosen one by one.
  const placed = (grammar ?? files).map((file) => {
    if (file.name.includes('/') || file === grammar?.[0]) return file;
    const twin = grammar ? undefined : work.files.find(({ name }) => baseName(name) === file.name);
    const name = twin?.name ?? (folder && isCatalogue(file.name) ? `${folder}/${file.name}` : file.name);
    return isFileName(name) && !files.some((other) => other.name === name) ? { ...file, name } : file;
  });
  return { files: placed as Work['files'], isGrammar: grammar !== undefined, skipped };
}

async function readAll(given: Given[]): Promise<Map<string, Uint8Array>> {
  const all = new Map<string, Uint8Array>();
  let [size, count] = [0, 0];
  const admit = (bytes: number): true => {
    size += bytes;
    if (size > MOST_BYTES) throw new RangeError('These files are larger than the limit of 32 MiB.');
    if (++count > MOST_FILES) throw new RangeError(`A grammar may have ${MOST_FILES} files here.`);
    return true;
  };
  // Of a folder, only the files that a grammar can have are looked at.
  for (const { name, content } of given.filter(({ name }) => !name.includes('/') || isWanted(name))) {
    admit(content.size);
    const bytes = new Uint8Array(await content.arrayBuffer());
    if (!isZip(name)) {
      all.set(name, bytes);
      continue;
    }
    const { unzipSync } = await import('fflate');
    const plain = (path: string): string => path.replaceAll('\\', '/').replace(/^\.\//, '');
    try {
      const inside = unzipSync(bytes, {
        filter: (file) => isWanted(plain(file.name)) && admit(Math.max(file.size, file.originalSize)),
      });
      for (const [path, each] of Object.entries(inside)) all.set(plain(path), each);
    } catch (error) {
      throw error instanceof RangeError ? error : new Error(`${name} is damaged, or is no zip.`);
    }
  }
  return all;
}

/** A zip of a folder has that folder's name before each file's. */
function withoutOwnFolder(files: File[]): File[] {
  const folder = /^[^/]+\//.exec(files[0]?.name ?? '')?.[0];
  if (!folder || !files.every(({ name }) => name.startsWith(folder))) return files;
  if (files.every(({ name }) => isCatalogue(name))) return files;
  return withoutOwnFolder(files.map((file) => ({ ...file, name: file.name.slice(folder.length) })));
}

function isNamedIn(files: readonly File[], file: File): boolean {
  const name = baseName(file.name);
  const spellings = ['/', '"'].map((before) => `${before}${name}"`);
  return files.some(
    (other) => other.name !== file.name && spellings.some((each) => other.text.includes(each)),
  );
}

/** The files with the grammar first, if one is: the first that no other uses, and that is no translation. */
function grammarAmong(files: File[]): Work['files'] | undefined {
  const candidates = files.filter(({ name, text }) => {
    const language = findLanguage(name);
    return language && !language.isCompanion?.({ filename: name, text });
  });
  const main = candidates.find((file) => !isNamedIn(files, file)) ?? candidates[0];
  if (main) return [main, ...files.filter((file) => file !== main)];
  for (const file of files) {
    const language = languageOfText(file.text);
    if (!language) continue;
    return [
      { ...file, name: file.name.replace(/\.\w+$/, language.extension) },
      ...files.filter((each) => each !== file),
    ];
  }
  return undefined;
}
