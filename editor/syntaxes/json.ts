import { type Pattern, region, type Syntax, token } from './syntax.js';

export const JSON_ESCAPE = token(/\\(?:u[0-9A-Fa-f]{4}|.)/, 'escape');

/** JSON with comments, whose strings hold a language of their own. */
export function jsonHolding(template: Pattern[]): Syntax {
  return {
    patterns: [
      token(/\/\/.*/, 'comment'),
      region([/\/\*/], [/\*\//], [], 'blockComment'),
      region([/"(?=(?:[^"\\]|\\.)*"\s*:)/], [/"/], [JSON_ESCAPE], 'property'),
      region([/"/], [/"|\n/], [...template, JSON_ESCAPE], 'quoted'),
      token(/-?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?/, 'number'),
      token(/true|false|null/, 'constant'),
    ],
  };
}
