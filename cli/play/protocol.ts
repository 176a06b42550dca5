// What `phrasemill play` and its page say to each other, at /grammar.json.

export interface DiskFile {
  name: string;
  text: string;
  /** A hash of its bytes. */
  version: string;
}

/** The answer to a GET. One with `?unless=TAG` gets no content while the tag is the same. */
export interface Snapshot {
  /** Tells this grammar from another that is later served on the same port. */
  id: string;
  tag: string;
  /** The grammar's name. It is not among the files unless it exists. */
  main: string;
  files: DiskFile[];
  /** The names of files that are there, but are no text. */
  unreadable: string[];
  notes: string[];
}

/** A PUT takes `{ files: Edit[] }`, with the secret as a bearer token, and gives the files' new versions. */
export interface Edit {
  name: string;
  text: string;
  /** The one that the edit started from. A new file has none. */
  version?: string | undefined;
}
