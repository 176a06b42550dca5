/** What the page has for a writer of one language. */
export interface Kind {
  title: string;
  extension: string;
  /** The text of a file that does not exist yet. */
  starter: string;
  about: string;
  /** Together its examples are one grammar, or the inside of one if that is JSON. */
  guide: [example: string, meaning: string][];
  /** The line that makes a grammar look for catalogues. */
  catalogueSetting?: string;
}
