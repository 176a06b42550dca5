import type { Place } from '../source/source-file.js';

/** A rule, as a translator is given it in a gettext template. */
export interface TemplateEntry {
  text: string;
  place: Place;
  /** The lines of the comment above it. */
  comment: string[];
  /** The keys of the context that its own text reads. */
  keys: string[];
}
