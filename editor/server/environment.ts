import type { Host } from '../../compiler/tools.js';
import type { SampleRequest, Samples } from './sample.js';

/** What the server needs of the place where it runs. */
export interface Environment {
  /** Without one, the open documents are all the files that there are. */
  disk?: Disk;
  /** Calls `sample`, best in a thread that can be stopped. */
  sample(request: SampleRequest): Promise<Samples>;
}

export interface Disk {
  /** A host notes what it is asked for, so each use takes a new one. */
  openHost(): Host;
  /** Nothing for a document that is on no disk. */
  filenameOf(uri: string): string | undefined;
  uriOf(filename: string): string;
  /** The files anywhere below a folder that have a language's extension. */
  findGrammars(folder: string): Promise<string[]>;
}
