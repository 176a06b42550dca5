import type { Language } from '../language.js';
import { COLOURS } from './colours.js';

export const ZATLIN: Language<'zatlin'> = {
  name: 'zatlin',
  title: 'Zatlin',
  extension: '.ztl',
  load: () => import('./index.js'),
  colours: COLOURS,
  editing: {
    noun: 'variable',
    comments: { lineComment: '#' },
    pairs: ['()', '""'],
    completions: [[/^[^"#]*[=%](?:[^"#]|"(?:[^"\\]|\\.)*")*?(?<word>\w*)$/, 'names']],
    namelessStart: /^[ \t]*%/,
  },
};
