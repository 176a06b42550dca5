import type { Job } from '../../../model/job.js';
import type { Json, JsonObject, JsonString } from '../../../source/json.js';
import { parseJson } from '../../../source/json.js';
import type { SourceFile } from '../../../source/source-file.js';

/** The data objects of the sources and of the files that they name, in reading order. Each file counts once. */
export function findDataObjects({ sources, files, reporter }: Job<unknown>): JsonObject[] {
  const objects: JsonObject[] = [];
  const opened = new Set<SourceFile>();
  /** What is still to be read, last first. */
  const pending: Json[] = [];

  function open(file: SourceFile | undefined): void {
    if (!file || opened.has(file)) return;
    opened.add(file);
    const json = parseJson(file, reporter);
    if (json?.kind === 'array') for (const item of json.items.toReversed()) pending.push(item);
    else if (json?.kind === 'object') pending.push(json);
    else if (json) {
      reporter.error(
        'bad-data',
        json.place,
        'A file holds a data object, or an array of those and of paths.',
      );
    }
  }

  function follow({ value: path, place }: JsonString): void {
    if (/\.(json|gmgen)$/i.test(path) && !/^([/\\]|\w+:)/.test(path)) open(files.loadRelative(path, place));
    else
      reporter.error('bad-path', place, 'Expected a relative path to a .json file, such as "./names.json".');
  }

  for (const source of sources) {
    open(source);
    for (let item = pending.pop(); item; item = pending.pop()) {
      if (item.kind === 'object') objects.push(item);
      else if (item.kind === 'string') follow(item);
      else reporter.error('bad-data', item.place, 'Expected a data object, or the path of a .json file.');
    }
  }
  return objects;
}
