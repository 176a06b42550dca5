import type { Place } from '../source/source-file.js';

/** A rule, as a translator is given it. */
export interface Message {
  text: string;
  place: Place;
  /** The lines of the comment above it. */
  comment: string[];
  /** The keys of the context that its own text reads. */
  keys: string[];
}

/** What the analysis of a language that is translated through gettext also gives. */
export interface Translatable {
  messages?(): Message[];
}
