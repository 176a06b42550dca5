import { folderOf } from '../../source/source-file.js';
import type { Language } from '../language.js';
import { COLOURS } from './colours.js';
import { LIBGLOCAL_OPTIONS, type LibglocalOptions } from './options.js';
import { glance, HEADER_LINE, isCompanion } from './parse/glance.js';

export const LIBGLOCAL: Language<'libglocal'> = {
  name: 'libglocal',
  title: 'libglocal',
  extension: '.lang',
  // Minecraft's translations have it too.
  sign: HEADER_LINE,
  isCompanion,
  options: LIBGLOCAL_OPTIONS,
  load: () => import('./index.js'),
  colours: COLOURS,
  editing: {
    noun: 'message',
    comments: { lineComment: '//' },
    pairs: ['{}'],
    completions: [
      [/(?:#\{\s*|=\s*#|^use\s+)(?<word>[\w.-]*)$/, 'names'],
      [/(?:\$\{\s*|#\{\s*\$|#\{[^{}]*=\s*\$?)(?<word>[\w.-]*)$/, 'arguments'],
      [/[$#]\{\s*(?<owner>[\w.-]+)(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*[\s,](?<word>[\w@.-]*)$/, 'attributes'],
      [
        /^\s*\$[\w-]+\s+(?:list:)*(?<word>\w*)$/,
        { words: ['string', 'int', 'float', 'bool', 'object', 'list:'], are: 'type' },
      ],
    ],
    mayFind: (reader, filename, options: LibglocalOptions | undefined) =>
      /\.lang$/i.test(filename) &&
      (folderOf(filename) === folderOf(reader.filename) || options?.overrides !== undefined) &&
      glance(reader).isBase,
    localeOf: (file) => (isCompanion(file) ? glance(file).locale : undefined),
  },
};
