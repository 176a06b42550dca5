import type { Language } from '../language.js';
import { COLOURS } from './colours.js';

export const FOUNTAIN: Language<'fountain'> = {
  name: 'fountain',
  title: 'Fountain grammar',
  extension: '.fountain',
  // Screenplays have it too.
  sign: /::=/,
  load: () => import('./index.js'),
  colours: COLOURS,
  editing: {
    noun: 'production',
    comments: { lineComment: '//' },
    pairs: ['{}', '()', '""'],
    completions: [
      [/<(?:\.[^">]*?|(?:[^"<>.]*,)?\s*)(?<word>[\p{L}\p{N}_]*)$/u, 'variables'],
      [/^(?:[^"/<]|"[^"]*"|<\.(?:[^.]|\.(?!>))*\.>|<(?!\.)[^>]*>)*?(?<word>[\p{L}\p{N}_]*)$/u, 'names'],
      [/^\s*\p{Lu}[^":|]*(?<word>\()$/u, { words: ['(*)', '(!)'], are: 'mark' }],
    ],
  },
};
