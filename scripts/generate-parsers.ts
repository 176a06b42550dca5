import { readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import peggy from 'peggy';
import { globSync } from 'tinyglobby';
import { scanRuns } from './scan-runs.js';

/** Turns each `NAME.peggy` into `NAME.generated.ts`, whose default export is a `Parser`. */
export function generateParsers(): void {
  for (const path of globSync('compiler/**/*.peggy')) {
    const text = readFileSync(path, 'utf8');
    try {
      const parser = peggy.generate(text, {
        output: 'source',
        format: 'bare',
        grammarSource: path,
        plugins: [scanRuns],
      });
      const typeModule = posix.relative(posix.dirname(path), 'compiler/source/parse.js');
      writeFileSync(
        path.replace(/\.peggy$/, '.generated.ts'),
        `// @ts-nocheck\nimport type { Parser } from '${typeModule}';\nconst parser: Parser =\n${parser};\nexport default parser;\n`,
      );
    } catch (error) {
      throw error instanceof peggy.GrammarError || error instanceof peggy.parser.SyntaxError
        ? new Error(error.format([{ source: path, text }]))
        : error;
    }
  }
}
