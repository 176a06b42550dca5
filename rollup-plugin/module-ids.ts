// Tools take every module that is called *.json for JSON, whatever was loaded, so such a grammar gets another id.
const MARK = '.phrasemill.js';
const QUERY = /\?[^/\\]*$/;

export function idOfFile(path: string): string {
  return /\.json$/i.test(path) ? path + MARK : path;
}

export function fileOfId(id: string): string {
  const path = id.replace(QUERY, '');
  return path.endsWith(MARK) ? path.slice(0, -MARK.length) : path;
}

/** Whether an import may be of a grammar that gets another id. One with a query, such as `?raw`, never is. */
export function mayBeRenamed(source: string): boolean {
  return /\.json$/i.test(source) || source.replace(QUERY, '').endsWith(MARK);
}
