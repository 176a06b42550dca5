import { localeOfCatalogue } from '../../model/locales.js';
import { MODIFIER_NAMES } from '../../sampler/modifiers.js';
import { isCatalogue } from '../../source/catalogue-header.js';
import type { Language } from '../language.js';
import { COLOURS } from './colours.js';
import { MARKS, SETTINGS } from './marks.js';
import { wantedAfter, withoutHalfTyped } from './offers.js';
import { PHRASE_OPTIONS } from './options.js';

export const PHRASE: Language<'phrase'> = {
  name: 'phrase',
  title: 'Phrase',
  extension: '.phr',
  options: PHRASE_OPTIONS,
  optionsToExtract: { phrase: { locales: [] } },
  load: () => import('./index.js'),
  colours: COLOURS,
  editing: {
    noun: 'rule',
    comments: { blockComment: ['{*', '}'] },
    pairs: ['{}', '""'],
    readsContext: true,
    completions: [
      [/\{(?<owner>[\w.]+)\.(?<word>\w*)$/, 'fields'],
      [/\{[\w.]+(?:\[[\w., ]*\][\w.]*)?\.(?<word>\w*)$/, { words: MODIFIER_NAMES, are: 'modifier' }],
      [/\{[\w.]+\[ *(?:[\w.]+ *, *)?(?<owner>[\w.]+)\.(?<word>\w*)$/, 'fields'],
      [/\{[\w.]+\[ *(?:[\w.]+ *, *)?(?<word>[\w.]*)$/, 'picks'],
      [/\{(?<word>[\w.]*)$/, 'names'],
      [/^\s*(?:@\w+\s+)*(?<word>@\w*)$/, { words: MARKS, are: 'mark' }],
      [/^\s*(?<word>@\w*)$/, { words: SETTINGS, are: 'setting' }],
      [/^\s*\{\*\s*(?<word>@\w*)$/, { words: ['@import'], are: 'directive' }],
    ],
    wantedAfter,
    withoutHalfTyped,
    mayFind: ({ text }, filename) => isCatalogue(filename) && text.includes('@translations'),
    localeOf: (file) => (isCatalogue(file.filename) ? localeOfCatalogue(file).id : undefined),
    expose: (rule, as) => `\n${as} = {${rule}}\n`,
  },
};
