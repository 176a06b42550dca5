import { isJsonObject, JSON_EDITING, type Language } from '../language.js';
import { COLOURS } from './colours.js';
import { GMGEN_OPTIONS } from './options.js';

const isData = (value: unknown): value is object =>
  isJsonObject(value) &&
  typeof value.key === 'string' &&
  ('templates' in value || isJsonObject(value.values) || isJsonObject(value.definitions));

export const GMGEN: Language<'gmgen'> = {
  name: 'gmgen',
  title: 'gmgen',
  extension: '.gmgen',
  claimsJson: (json) =>
    Array.isArray(json)
      ? json.some((item) => isData(item) || (typeof item === 'string' && /\.(json|gmgen)$/i.test(item)))
      : isData(json) && !('origin' in json),
  options: GMGEN_OPTIONS,
  load: () => import('./index.js'),
  colours: COLOURS,
  editing: {
    ...JSON_EDITING,
    noun: 'key',
    wholeInString: /%[^\s%]+%/g,
    readsContext: true,
    completions: [
      [/(?:%|\{|@!?if:!?|@compose\(|@)(?<word>[\p{L}\p{N}_-]*)$/u, 'names'],
      [/%(?:[^\s%|]+\|)+(?<word>[\p{L}\p{N}_-]*)$/u, 'names'],
      [/@(?<word>\w*)$/, { words: ['if:', 'pct', 'repeat:', 'compose'], are: 'directive' }],
    ],
  },
};
