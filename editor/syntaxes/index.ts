import { fountain } from './fountain.js';
import { gmgen } from './gmgen.js';
import { libglocal } from './libglocal.js';
import { phrase } from './phrase.js';
import type { Syntax } from './syntax.js';
import { tracery } from './tracery.js';
import { zatlin } from './zatlin.js';

/** By the name of their language. */
export const SYNTAXES: Record<string, Syntax> = { phrase, zatlin, gmgen, fountain, libglocal, tracery };

/** A whole TextMate grammar, as VS Code and Shiki take it. */
export function textMateGrammar(name: string): Syntax & { name: string; scopeName: string } {
  return { name, scopeName: `source.phrasemill.${name}`, repository: {}, ...(SYNTAXES[name] as Syntax) };
}
