import { region, type Syntax, token } from '../../model/colours.js';

export const COLOURS: Syntax = {
  patterns: [
    token(/#.*/, 'comment'),
    region([/"/], [/"/], [token(/\\(?:u[0-9A-Fa-f]{4}|["\\])/, 'escape')], 'quoted'),
    token(/[A-Za-z_][A-Za-z0-9_]*/, 'rule'),
    token(/&[0-9]+/, 'variable'),
    token(/[0-9]+(?:\.[0-9]*)?|\.[0-9]+/, 'number'),
    token(/[%^]/, 'keyword'),
    token(/[=|-]/, 'operator'),
  ],
};
