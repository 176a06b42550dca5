import { region, type Syntax, token } from '../../compiler/tools.js';

/** A catalogue of phrase's translations. Editors have grammars of their own for it, so only the server uses this. */
export const gettext: Syntax = {
  patterns: [
    token(/#.*/, 'comment'),
    token(/^msg[a-z_]+/, 'keyword'),
    region([/"/], [/"|\n/], [token(/\\./, 'escape')], 'quoted'),
  ],
};
