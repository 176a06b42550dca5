import { mkdirSync, writeFileSync } from 'node:fs';
import { SYNTAXES, textMateGrammar } from '../editor/syntaxes/index.js';

mkdirSync('dist/syntaxes', { recursive: true });
for (const name of Object.keys(SYNTAXES)) {
  writeFileSync(`dist/syntaxes/${name}.json`, `${JSON.stringify(textMateGrammar(name), null, 2)}\n`);
}
