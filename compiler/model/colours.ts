// The part of TextMate's format that these grammars use. Each expression means the same to Oniguruma and to JavaScript.

export type Captures = Record<number, { name: string }>;

export interface Pattern {
  name?: string;
  match?: string;
  captures?: Captures;
  begin?: string;
  beginCaptures?: Captures;
  end?: string;
  endCaptures?: Captures;
  patterns?: Pattern[];
  /** `#` and a key of the repository. */
  include?: string;
}

export interface Syntax {
  patterns: Pattern[];
  repository?: Record<string, Pattern>;
}

export const SCOPE = {
  comment: 'comment.line',
  blockComment: 'comment.block',
  quoted: 'string.quoted',
  text: 'string.unquoted',
  regexp: 'string.regexp',
  escape: 'constant.character.escape',
  number: 'constant.numeric',
  constant: 'constant.language',
  operator: 'keyword.operator',
  keyword: 'keyword.control',
  mark: 'storage.modifier',
  embedding: 'punctuation.definition.template-expression',
  rule: 'entity.name.function',
  group: 'entity.name.namespace',
  parameter: 'variable.parameter',
  variable: 'variable.other',
  attribute: 'entity.other.attribute-name',
  property: 'support.type.property-name',
  modifier: 'support.function',
  type: 'support.type.primitive',
} as const;

type Scope = keyof typeof SCOPE;
/** An expression, and the scope of each of its groups. Group 0 is the whole. */
type Scoped = [RegExp, Record<number, Scope>?];

function capturesOf(scopes: Record<number, Scope> = {}): Captures {
  return Object.fromEntries(Object.entries(scopes).map(([group, scope]) => [group, { name: SCOPE[scope] }]));
}

export function token({ source }: RegExp, scopes: Scope | Record<number, Scope>): Pattern {
  return typeof scopes === 'string'
    ? { match: source, name: SCOPE[scopes] }
    : { match: source, captures: capturesOf(scopes) };
}

export function region(begin: Scoped, end: Scoped, patterns: Pattern[] = [], scope?: Scope): Pattern {
  return {
    ...(scope && { name: SCOPE[scope] }),
    begin: begin[0].source,
    beginCaptures: capturesOf(begin[1]),
    end: end[0].source,
    endCaptures: capturesOf(end[1]),
    patterns,
  };
}

export function include(key: string): Pattern {
  return { include: `#${key}` };
}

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
