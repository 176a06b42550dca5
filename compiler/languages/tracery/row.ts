import { MODIFIER_NAMES } from '../../sampler/modifiers.js';
import { isJsonObject, JSON_EDITING, type Language } from '../language.js';
import { COLOURS } from './colours.js';
import { TRACERY_OPTIONS } from './options.js';

function claimsJson(json: unknown, start = 'origin'): boolean {
  // Some language has to tell why a file cannot be read.
  if (!isJsonObject(json)) return json === undefined;
  if ('origin' in json || Object.hasOwn(json, start)) return true;
  // Without a start, it takes symbols alone, and a list or a tag among them. A package.json is seldom that.
  const values = Object.values(json).map((value) => (isJsonObject(value) ? value.deck : value));
  return (
    values.flat().every((item) => item !== undefined && !isJsonObject(item)) &&
    values.some((value) => Array.isArray(value) || /#[^#]+#/.test(String(value)))
  );
}

export const TRACERY: Language<'tracery'> = {
  name: 'tracery',
  title: 'Tracery',
  extension: '.tracery',
  claimsJson,
  options: TRACERY_OPTIONS,
  load: () => import('./index.js'),
  colours: COLOURS,
  editing: {
    ...JSON_EDITING,
    noun: 'symbol',
    wholeInString: /#(?:\[(?:[^[\]]|\[[^[\]]*\])*\])*[^#[\]]+#/g,
    readsContext: true,
    completions: [
      [/[#\]][^\s#"[\]]+\.(?<word>\w*)$/, { words: MODIFIER_NAMES, are: 'modifier' }],
      [/(?:[#[]|#\[.*\])(?<word>[^\s#".:[\]]*)$/, 'names'],
    ],
  },
};
