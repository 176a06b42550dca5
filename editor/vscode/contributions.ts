// What the extension tells VS Code of each language.

import { LANGUAGES, type LanguageName } from '../../compiler/tools.js';
import { SHARED_EXTENSIONS } from '../server/claims.js';
import { textMateGrammar } from '../syntaxes/index.js';
import { SCOPE } from '../syntaxes/syntax.js';

interface Editing {
  title: string;
  comments: { lineComment?: string; blockComment?: [string, string] };
  /** Each is an opener and its closer. */
  pairs: string[];
}

const JSON_EDITING: Omit<Editing, 'title'> = {
  comments: { lineComment: '//', blockComment: ['/*', '*/'] },
  pairs: ['{}', '[]', '""'],
};
const EDITING: Record<LanguageName, Editing> = {
  phrase: { title: 'Phrase', comments: { blockComment: ['{*', '}'] }, pairs: ['{}', '""'] },
  zatlin: { title: 'Zatlin', comments: { lineComment: '#' }, pairs: ['()', '""'] },
  gmgen: { title: 'gmgen', ...JSON_EDITING },
  fountain: { title: 'Fountain grammar', comments: { lineComment: '//' }, pairs: ['{}', '()', '""'] },
  libglocal: { title: 'libglocal', comments: { lineComment: '//' }, pairs: ['{}'] },
  tracery: { title: 'Tracery', ...JSON_EDITING },
};

export const CONTRIBUTIONS = {
  languages: LANGUAGES.map(({ name, extension }) => ({
    id: `phrasemill-${name}`,
    aliases: [EDITING[name].title],
    // The extension claims the others one by one, when it has seen their text.
    extensions: SHARED_EXTENSIONS.some(({ language }) => language === name) ? [] : [extension],
    configuration: `./${name}.configuration.json`,
  })),
  semanticTokenScopes: LANGUAGES.map(({ name }) => ({
    language: `phrasemill-${name}`,
    scopes: { regexp: [SCOPE.regexp] },
  })),
  grammars: LANGUAGES.map(({ name }) => ({
    language: `phrasemill-${name}`,
    scopeName: textMateGrammar(name).scopeName,
    path: `./${name}.tmLanguage.json`,
  })),
};

/** The files that those name. */
export const LANGUAGE_FILES: [path: string, content: object][] = LANGUAGES.flatMap(({ name }) => {
  const { comments, pairs } = EDITING[name];
  const all = pairs.map((pair) => [...pair]);
  const brackets = all.filter(([open, close]) => open !== close);
  return [
    [`${name}.configuration.json`, { comments, brackets, autoClosingPairs: all, surroundingPairs: all }],
    [`${name}.tmLanguage.json`, textMateGrammar(name)],
  ];
});
