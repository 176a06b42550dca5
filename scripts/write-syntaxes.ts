import { mkdirSync, writeFileSync } from 'node:fs';
import { LANGUAGES } from '../compiler/tools.js';
import { textMateGrammar } from '../editor/syntaxes/index.js';

mkdirSync('dist/syntaxes', { recursive: true });
for (const language of LANGUAGES) {
  writeFileSync(
    `dist/syntaxes/${language.name}.json`,
    `${JSON.stringify(textMateGrammar(language), null, 2)}\n`,
  );
}
// The types that TypeScript infers from the JSON itself are too narrow for Shiki.
writeFileSync(
  'dist/syntaxes/grammar.d.ts',
  `type Rule = { name?: string };
declare const grammar: { name: string; scopeName: string; patterns: Rule[]; repository: Record<string, Rule> };
export default grammar;
`,
);
