import { include, type Pattern, region, type Syntax, token } from '../../model/colours.js';

const COMMENT = token(/^[ \t]*\/\/.*/, 'comment');
const NUMBER = token(/-?[0-9]+(?:\.[0-9]+)?(?![A-Za-z_])/, 'number');
const JOIN = token(/^[ \t]*([|!\\])/, { 1: 'operator' });
const MATH_RULE = region(
  [/^[ \t]*(@@|@[A-Za-z0-9_-]*)/, { 1: 'attribute' }],
  [/\n/],
  [NUMBER, token(/[%<>=!]+/, 'operator')],
);
const INSIDE_BRACES = [COMMENT, JOIN, include('values')];

const MESSAGES: Pattern[] = [
  COMMENT,
  MATH_RULE,
  token(/^[ \t]*\*.*/, 'comment'),
  token(/^[ \t]*(~)[ \t]*(\S*)/, { 1: 'keyword', 2: 'number' }),
  region(
    [/^[ \t]*(\$)[ \t]*([A-Za-z0-9_-]*)[ \t]*([A-Za-z0-9_:-]*)/, { 1: 'keyword', 2: 'parameter', 3: 'type' }],
    [/\n/],
    [include('values')],
  ),
  region([/^[ \t]*([|!\\])/, { 1: 'operator' }], [/\n/], [include('text')]),
  region(
    [
      /^[ \t]*((?:[A-Za-z]+:(?=[A-Za-z0-9_-]))*)([A-Za-z0-9_.-]+)(?:[ \t]*(=))?/,
      { 1: 'mark', 2: 'rule', 3: 'operator' },
    ],
    [/\n/],
    [include('text')],
  ),
];

export const COLOURS: Syntax = {
  patterns: [
    COMMENT,
    MATH_RULE,
    // The messages run to the end of the file.
    region([/^(messages|module)[ \t]+([A-Za-z0-9_.-]+)/, { 1: 'keyword', 2: 'group' }], [/(?!)/], MESSAGES),
    token(/^((?:base[ \t]+)?lang)[ \t]+([A-Za-z0-9_.@-]+)[ \t=]*(.*)/, {
      1: 'keyword',
      2: 'type',
      3: 'text',
    }),
    token(/^(version)[ \t=]+(.*)/, { 1: 'keyword', 2: 'number' }),
    token(/^(author)[ \t=]+(.*)/, { 1: 'keyword', 2: 'text' }),
    token(/^(require|use)[ \t]+(.*)/, { 1: 'keyword', 2: 'group' }),
  ],
  repository: {
    text: {
      patterns: [
        COMMENT,
        JOIN,
        token(/\\[\\#$%}ns0.]/, 'escape'),
        region(
          [/(\$\{|#\{[ \t]*\$)[ \t]*([A-Za-z0-9_.-]*)/, { 1: 'embedding', 2: 'parameter' }],
          [/\}/, { 0: 'embedding' }],
          INSIDE_BRACES,
        ),
        region(
          [/(#\{)[ \t]*([A-Za-z0-9_.-]*)/, { 1: 'embedding', 2: 'rule' }],
          [/\}/, { 0: 'embedding' }],
          INSIDE_BRACES,
        ),
        region(
          [/(%\{)[ \t]*([A-Za-z0-9_-]*)/, { 1: 'embedding', 2: 'type' }],
          [/\}/, { 0: 'embedding' }],
          [include('text')],
        ),
        token(/[^\\#$%}\n]+|[#$%]/, 'text'),
      ],
    },
    values: {
      patterns: [
        region([/\{/, { 0: 'embedding' }], [/\}/, { 0: 'embedding' }], [include('text')]),
        token(/@[A-Za-z0-9_-]*|[A-Za-z0-9_.-]+(?=[ \t]*[={])/, 'attribute'),
        token(/=/, 'operator'),
        token(/#[A-Za-z0-9_.-]+/, 'rule'),
        NUMBER,
        token(/\$?[A-Za-z0-9_.-]+/, 'variable'),
      ],
    },
  },
};
