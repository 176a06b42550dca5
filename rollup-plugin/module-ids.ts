// Tools take every module that is called *.json for JSON, whatever was loaded, so such a grammar gets another id.
import { entryAt } from '../compiler/node/index.js';

const MARK = '.phrasemill.js';

export function idOfFile(path: string): string {
  return /\.json$/i.test(path) ? path + MARK : path;
}

const unmarked = (path: string): string => (path.endsWith(MARK) ? path.slice(0, -MARK.length) : path);

/** A query may hold slashes, and a folder's name a `?`, so only the disk can tell where the path ends. */
export function splitId(id: string): { path: string; query: string } {
  const ends = [...id.matchAll(/\?/g)].map(({ index }) => index);
  const end =
    ends.find((index) => entryAt(unmarked(id.slice(0, index)))?.isFile()) ??
    ends.find((index) => !/[/\\]/.test(id.slice(index))) ??
    id.length;
  return { path: unmarked(id.slice(0, end)), query: id.slice(end) };
}

/** Whether an import may be of a grammar that gets another id. One with a query, such as `?raw`, never is. */
export function mayBeRenamed(source: string): boolean {
  return /\.json$/i.test(source) || source.includes(MARK);
}
