// A grammar is analysed again, in another thread or with edits, among just the files that it had. Its paths are not
// worked out a second time, since only the first host knew of links, letter case and drives.

import type { Host } from '../../compiler/tools.js';

/** What a host answered about paths, by the question. It is plain data. */
export type Recording = Map<string, string[]>;

export function recorded(host: Host, recording: Recording): Host {
  const note = (question: string[], answer: string[]): string[] => {
    recording.set(JSON.stringify(question), answer);
    return answer;
  };
  return {
    ...host,
    respell: (from, path) => note(['respell', from, path], [host.respell?.(from, path) ?? path]).join(),
    resolve: (from, path) => note(['resolve', from, path], [host.resolve(from, path)]).join(),
    list: (folder, extension) => note(['list', folder, extension], host.list(folder, extension)),
  };
}

export function replayed(recording: Recording, texts: ReadonlyMap<string, string>): Host {
  const answer = (...question: string[]): string[] => recording.get(JSON.stringify(question)) ?? [];
  return {
    respell: (from, path) => answer('respell', from, path)[0] ?? path,
    resolve: (from, path) => answer('resolve', from, path)[0] ?? path,
    identify: (filename) => filename,
    list: (folder, extension) => answer('list', folder, extension),
    read(filename) {
      const text = texts.get(filename);
      if (text === undefined) throw new Error('it does not exist');
      return text;
    },
  };
}
