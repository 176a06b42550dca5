import { include, type Pattern, region, type Syntax, token } from '../../model/colours.js';

const COMMENT = region([/\{\*/], [/\}/], [], 'blockComment');

const QUOTED = [/"/, /'/, /`/].map((quote) => region([quote], [quote], [include('expansion')], 'quoted'));
const OPTION_END = /(?=[\n|~}])/;
const WORD_END = /(?![^ \t\n,()|~{}"'`])/.source;
/** So that a parenthesis which is not closed yet does not colour the rest of the file. */
const GIVE_UP = /(?=[|~}])|^(?=[ \t]*(?:@|[A-Za-z0-9_.]+[ \t0-9.]*:?=))/.source;
const CLOSING = new RegExp(`\\)|${GIVE_UP}`);
const DICE =
  /(?:(?:-?[0-9]+ *\.\. *-?|(?:[0-9]+ *)?[dD] *)[0-9]+(?: *\* *[0-9]+)?(?: *[-+] *[0-9]+)?|-?[0-9]+)/.source;
const DECIMAL = /-?(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)/.source;

const words = (choice: string): RegExp => new RegExp(`(?:${choice})${WORD_END}`);

/** An operator takes the line end after it, so only a line end that follows none ends the rule. */
function rule(marks: RegExp, patterns: Pattern[]): Pattern {
  const head = /(?<![A-Za-z0-9_.])([A-Za-z0-9_.]+)(?:[ \t]+([0-9.]+))?[ \t]*(:?=)\s*((?:\{\*[^}]*\}\s*)*)/
    .source;
  return region(
    [
      new RegExp(`${marks.source}${head}`),
      { 1: 'mark', 2: 'mark', 3: 'rule', 4: 'number', 5: 'operator', 6: 'blockComment' },
    ],
    [/\n/],
    patterns,
  );
}

const FIELDS = region(
  [/\(/],
  [CLOSING],
  [
    token(/[A-Za-z0-9_]+/, 'attribute'),
    region(
      [/:/, { 0: 'operator' }],
      [new RegExp(`(?=[,)])|${GIVE_UP}`)],
      [token(/"[^"\n]*"/, 'quoted'), token(/[^ \t\n,()|~{}][^\n,()|~{}]*/, 'text')],
    ),
  ],
);

/** A quoted text, and its weight, fields and condition. */
function quotedOption(texts: Pattern[]): Pattern {
  return region(
    [/(?=["'`])/],
    [OPTION_END],
    [
      ...texts,
      COMMENT,
      token(/[0-9.]+/, 'number'),
      FIELDS,
      token(words('else'), 'keyword'),
      region([words('if'), { 0: 'keyword' }], [OPTION_END], [include('condition')]),
      token(/[A-Za-z_]+/, {}),
    ],
  );
}

export const COLOURS: Syntax = {
  patterns: [
    token(/(\{\*)[ \t]*(@import)[ \t]*("[^"\n}]*"|'[^'\n}]*')[ \t]*(\})/, {
      1: 'blockComment',
      2: 'keyword',
      3: 'quoted',
      4: 'blockComment',
    }),
    COMMENT,
    token(/(@translations)[ \t]*("[^"\n]*"|'[^'\n]*')(?:[ \t]*(from)[ \t]*("[^"\n]*"|'[^'\n]*'))?/, {
      1: 'keyword',
      2: 'quoted',
      3: 'keyword',
      4: 'quoted',
    }),
    token(/(@locale)[ \t]*("[^"\n]*"|'[^'\n]*')/, { 1: 'keyword', 2: 'quoted' }),
    rule(/(@number)[ \t]+((?:@[A-Za-z]+[ \t]+)*)/, [
      token(new RegExp(`${DICE}(?=[ \\t]*(?:[\\n|]|\\{\\*))`), 'number'),
      quotedOption([
        token(new RegExp(`(["'\`]) *(${DICE}) *(\\1)`), { 1: 'quoted', 2: 'number', 3: 'quoted' }),
        ...QUOTED,
      ]),
      include('production'),
    ]),
    token(/@[A-Za-z]+/, 'mark'),
    rule(/()()/, [include('production')]),
  ],
  repository: {
    production: {
      patterns: [
        COMMENT,
        token(/(\|)\s*((?:\{\*[^}]*\}\s*)*)/, { 1: 'operator', 2: 'blockComment' }),
        region(
          [/~/, { 0: 'operator' }],
          [/((?<mark>[^ \t\n{]).*?\k<mark>.*?\k<mark>)(g|[0-9]+)?|[^ \t\n{].*/, { 1: 'regexp', 3: 'number' }],
          [COMMENT],
        ),
        quotedOption(QUOTED),
        region([/(?=[^ \t\n"'`|~}])/], [OPTION_END], [include('expansion')], 'text'),
      ],
    },
    condition: {
      patterns: [
        COMMENT,
        region([/\(/], [CLOSING], [include('condition')]),
        token(words('not|and|or'), 'keyword'),
        region(
          [words('is'), { 0: 'keyword' }],
          [new RegExp(`(?=[\\n|~})]|${words('and|or').source})`)],
          [
            COMMENT,
            token(/,\s*/, {}),
            token(words('not'), 'keyword'),
            token(/"[^"\n]*"|'[^'\n]*'|`[^`\n]*`/, 'quoted'),
            token(words(`${DECIMAL}(?:\\.\\.${DECIMAL})?`), 'number'),
            token(/[^ \t\n,()|~{}]+/, 'text'),
          ],
        ),
        token(new RegExp(`([<>]=?)[ \\t]*(${DECIMAL})?`), { 1: 'operator', 2: 'number' }),
        token(/[A-Za-z0-9_.]+/, 'rule'),
      ],
    },
    expansion: {
      patterns: [
        token(/(\{)([A-Za-z0-9_.]+)(\})/, { 1: 'embedding', 2: 'rule', 3: 'embedding' }),
        region(
          [
            /(\{)([A-Za-z0-9_.]+)(\[)(?=[A-Za-z0-9_., ]+\][A-Za-z0-9_.]*\})/,
            { 1: 'embedding', 2: 'rule', 3: 'embedding' },
          ],
          [/(\])([A-Za-z0-9_.]*)(\})/, { 1: 'embedding', 2: 'modifier', 3: 'embedding' }],
          [token(/[A-Za-z0-9_.]+/, 'rule'), token(/,/, 'embedding')],
        ),
        COMMENT,
        region([/\{:?=/, { 0: 'embedding' }], [/\}/, { 0: 'embedding' }], [include('production')]),
        token(/\{[^{}\n]*\}/, 'escape'),
      ],
    },
  },
};
