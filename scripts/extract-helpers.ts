import { readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { Node, Project, type Statement, SyntaxKind, ts } from 'ts-morph';

const FOLDER = 'runtime/helpers';

/** Copies each declaration of the helpers into a table, so that the compiler can inline it without reading files. */
export function extractHelpers(): void {
  const project = new Project({ useInMemoryFileSystem: true });
  const helpers: Record<string, object> = {};

  for (const path of globSync('**/*.ts', { cwd: FOLDER }).sort()) {
    const source = project.createSourceFile(path, readFileSync(posix.join(FOLDER, path), 'utf8'));
    const statements = source.getStatements().filter((statement) => !Node.isImportDeclaration(statement));
    const imported = source.getImportDeclarations().flatMap((each) => each.getNamedImports());
    const visible = new Set([...statements.map(nameOf), ...imported.map((each) => each.getName())]);
    for (const statement of statements) {
      const name = nameOf(statement);
      // Inlined helpers share one scope.
      if (name in helpers) throw new Error(`${FOLDER}/${path}: another helper already declares ${name}`);
      const words = wordsIn(statement);
      const typed = statement.getText({ includeJsDocComments: true }).replace(/^export /m, '');
      const uses = words.filter((word) => word !== name && visible.has(word));
      helpers[name] = { file: path.replace(/\.ts$/, ''), uses, words, ts: typed, js: stripTypes(typed) };
    }
  }
  writeFileSync(
    'compiler/emit/helpers.generated.ts',
    `export const HELPERS = ${JSON.stringify(helpers, null, 2)};\n`,
  );
}

function nameOf(statement: Statement): string {
  const [node, other] = Node.isVariableStatement(statement) ? statement.getDeclarations() : [statement];
  if (node && !other && Node.hasName(node)) return node.getName();
  throw new Error(`A helper's statement must declare one name: ${statement.getText()}`);
}

/** The names in a declaration, other than those after a dot. */
function wordsIn(statement: Statement): string[] {
  const names = statement
    .getDescendantsOfKind(SyntaxKind.Identifier)
    .filter((name) => name.getPreviousSibling()?.getKind() !== SyntaxKind.DotToken);
  return [...new Set(names.map((name) => name.getText()))];
}

function stripTypes(typed: string): string {
  return ts
    .transpile(typed, { target: ts.ScriptTarget.ES2022, newLine: ts.NewLineKind.LineFeed })
    .replace(/^"use strict";\n/, '')
    .replace(/^(?: {4})+/gm, (indent) => indent.slice(indent.length / 2))
    .trim();
}
