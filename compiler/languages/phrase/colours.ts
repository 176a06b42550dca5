import { include, region, type Syntax, token } from '../../model/colours.js';

const COMMENT = region([/\{\*/], [/\}/], [], 'blockComment');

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
    token(/@[A-Za-z]+/, 'mark'),
    // An operator takes the line end after it, so only a line end that follows none ends the rule.
    region(
      [
        /(?<![A-Za-z0-9_.])([A-Za-z0-9_.]+)(?:[ \t]+([0-9.]+))?[ \t]*(:?=)\s*((?:\{\*[^}]*\}\s*)*)/,
        { 1: 'rule', 2: 'number', 3: 'operator', 4: 'blockComment' },
      ],
      [/\n/],
      [include('production')],
    ),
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
        ...[/"/, /'/, /`/].map((quote) => region([quote], [quote], [include('expansion')], 'quoted')),
        token(/(?<=["'`])[ \t]*([0-9.]+)/, { 1: 'number' }),
        region([/(?=[^ \t\n"'`|~}])/], [/(?=[\n|~}])/], [include('expansion')], 'text'),
      ],
    },
    expansion: {
      patterns: [
        token(/(\{)([A-Za-z0-9_.]+)(\})/, { 1: 'embedding', 2: 'rule', 3: 'embedding' }),
        COMMENT,
        region([/\{:?=/, { 0: 'embedding' }], [/\}/, { 0: 'embedding' }], [include('production')]),
        token(/\{[^{}\n]*\}/, 'escape'),
      ],
    },
  },
};
