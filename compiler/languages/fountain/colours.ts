import { region, type Syntax, token } from '../../model/colours.js';

export const COLOURS: Syntax = {
  patterns: [
    token(/\/\/.*/, 'comment'),
    region([/"/], [/"/], [], 'quoted'),
    token(/#[0-9]+/, 'escape'),
    token(/\([*!]\)/, 'mark'),
    token(/[\p{Lu}\p{Lt}][\p{L}\p{M}\p{N}_]*/u, 'rule'),
    token(/\p{Ll}[\p{L}\p{M}\p{N}_]*/u, 'variable'),
    token(/-?[0-9]+/, 'number'),
    token(/<\.|\.>|[{}]/, 'keyword'),
    token(/::=|[-+<>]?=|[|<>]/, 'operator'),
  ],
};
