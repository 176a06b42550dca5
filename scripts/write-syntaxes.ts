import { mkdirSync, writeFileSync } from 'node:fs';
import { SYNTAXES, textMateGrammar } from '../editor/syntaxes/index.js';

mkdirSync('dist/syntaxes', { recursive: true });
for (const name of Object.keys(SYNTAXES)) {
  writeFileSync(`dist/syntaxes/${name}.json`, `${JSON.stringify(textMateGrammar(name), null, 2)}\n`);
}
// The types that TypeScript infers from the JSON itself are too narrow for Shiki.
writeFileSync(
  'dist/syntaxes/grammar.d.ts',
  `type Rule = { name?: string };
declare const grammar: { name: string; scopeName: string; patterns: Rule[]; repository: Record<string, Rule> };
export default grammar;
`,
);
