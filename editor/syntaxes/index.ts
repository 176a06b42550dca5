import type { Language, Syntax } from '../../compiler/tools.js';

/** A whole TextMate grammar, as VS Code and Shiki take it. */
export function textMateGrammar({ name, colours }: Language): Syntax & { name: string; scopeName: string } {
  return { name, scopeName: `source.phrasemill.${name}`, repository: {}, ...colours };
}
