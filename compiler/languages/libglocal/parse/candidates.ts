import type { Job } from '../../../model/job.js';
import { type Place, type SourceFile, startOf } from '../../../source/source-file.js';
import type { LibglocalOptions } from '../options.js';
import { type Glance, glance } from './glance.js';

/** A file that may belong with the base file. */
export interface Candidate extends Glance {
  place: Place;
  /** Whether the caller named it, or it lies beside the base or in a folder of overrides. */
  origin: 'given' | 'beside' | 'overrides';
  /** Reports it if its bytes are not text. */
  load(): SourceFile | undefined;
}

/** The files beside the base, the other given sources, then the files in `overrides`: later ones win. */
export function listCandidates({ sources, options, files, reporter }: Job<LibglocalOptions>): Candidate[] {
  const [base, ...given] = sources;
  const seen = new Set<SourceFile>(sources);

  function inFolder(folder: string, origin: Candidate['origin']): Candidate[] {
    const place = startOf(base);
    return files
      .list(files.resolve(folder, place), '.lang', place)
      .flatMap((name) => toCandidate(name, origin));
  }

  function toCandidate(filename: string, origin: Candidate['origin']): Candidate[] {
    const file = files.peek(filename);
    if (!file) {
      reporter.warning('file-passed-over', startOf({ filename, text: '' }), 'This file cannot be read.');
    }
    if (!file || seen.has(file)) return [];
    seen.add(file);
    return [{ ...glance(file), place: startOf(file), origin, load: () => files.load(filename) }];
  }

  return [
    ...inFolder('.', 'beside'),
    ...given.map(
      (file): Candidate => ({ ...glance(file), place: startOf(file), origin: 'given', load: () => file }),
    ),
    ...(options?.overrides ?? []).flatMap((folder) => inFolder(folder, 'overrides')),
  ];
}
