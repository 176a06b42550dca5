// What the extension tells VS Code of each language.

import { LANGUAGES, SCOPE } from '../../compiler/tools.js';
import { textMateGrammar } from '../syntaxes/index.js';

export const CONTRIBUTIONS = {
  languages: LANGUAGES.map(({ name, title, extension, sign }) => ({
    id: `phrasemill-${name}`,
    aliases: [title],
    // The extension claims the others one by one, when it has seen their text.
    extensions: sign ? [] : [extension],
    configuration: `./${name}.configuration.json`,
  })),
  semanticTokenScopes: LANGUAGES.map(({ name }) => ({
    language: `phrasemill-${name}`,
    scopes: { regexp: [SCOPE.regexp] },
  })),
  grammars: LANGUAGES.map((language) => ({
    language: `phrasemill-${language.name}`,
    scopeName: textMateGrammar(language).scopeName,
    path: `./${language.name}.tmLanguage.json`,
  })),
};

/** The files that those name. */
export const LANGUAGE_FILES: [path: string, content: object][] = LANGUAGES.flatMap((language) => {
  const { comments, pairs } = language.editing;
  const all = pairs.map((pair) => [...pair]);
  const brackets = all.filter(([open, close]) => open !== close);
  return [
    [
      `${language.name}.configuration.json`,
      { comments, brackets, autoClosingPairs: all, surroundingPairs: all },
    ],
    [`${language.name}.tmLanguage.json`, textMateGrammar(language)],
  ];
});
