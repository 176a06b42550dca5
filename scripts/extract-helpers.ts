import { readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { Node, Project, type SourceFile, ts } from 'ts-morph';
import type { HelperFile } from '../compiler/emit/helper-file.js';

const FOLDER = 'runtime/helpers';

/** Copies the helpers' code into a table, so that the compiler can inline it without reading files. */
export function extractHelpers(): void {
  const project = new Project({ useInMemoryFileSystem: true });
  const files: Record<string, HelperFile> = {};
  const fileOfExport: Record<string, string> = {};
  const declared = new Set<string>();

  for (const path of globSync('**/*.ts', { cwd: FOLDER }).sort()) {
    const id = path.replace(/\.ts$/, '');
    const source = project.createSourceFile(path, readFileSync(posix.join(FOLDER, path), 'utf8'));
    const names = topLevelNames(source);
    for (const { name } of names) {
      // Inlined helpers share one scope.
      if (declared.has(name)) throw new Error(`${FOLDER}/${path}: another helper already declares ${name}`);
      declared.add(name);
    }
    files[id] = describe(source, id, names);
    for (const name of files[id].exportedValues) fileOfExport[name] = id;
  }

  writeFileSync(
    'compiler/emit/helpers.generated.ts',
    `import type { HelperFile } from './helper-file.js';
export const HELPER_FILES: Record<string, HelperFile> = ${JSON.stringify(files, null, 2)};
export const FILE_OF_HELPER = ${JSON.stringify(fileOfExport, null, 2)};
`,
  );
}

interface TopLevelName {
  name: string;
  isExportedValue: boolean;
}

function topLevelNames(source: SourceFile): TopLevelName[] {
  return source.getStatements().flatMap((statement) => {
    const isType = Node.isInterfaceDeclaration(statement) || Node.isTypeAliasDeclaration(statement);
    const isExportedValue = !isType && Node.isExportable(statement) && statement.hasExportKeyword();
    const declarations = Node.isVariableStatement(statement) ? statement.getDeclarations() : [statement];
    return declarations.flatMap((node) =>
      Node.hasName(node) ? [{ name: node.getName(), isExportedValue }] : [],
    );
  });
}

function describe(source: SourceFile, id: string, names: TopLevelName[]): HelperFile {
  const imports = source.getImportDeclarations().map((declaration) => ({
    file: posix.join(posix.dirname(id), declaration.getModuleSpecifierValue()).replace(/\.js$/, ''),
    values: declaration
      .getNamedImports()
      .filter((specifier) => !declaration.isTypeOnly() && !specifier.isTypeOnly())
      .map((specifier) => specifier.getName()),
  }));
  const typed = source
    .getStatements()
    .filter((statement) => !Node.isImportDeclaration(statement))
    .map((statement) => statement.getFullText())
    .join('')
    .replace(/^export /gm, '')
    .trim();
  const bare = stripTypes(typed, { removeComments: true });
  return {
    imports,
    exportedValues: names.filter(({ isExportedValue }) => isExportedValue).map(({ name }) => name),
    ts: typed,
    js: stripTypes(typed, {}),
    words: [...new Set([...names.map(({ name }) => name), ...(bare.match(/[\w$]+/g) ?? [])])],
  };
}

function stripTypes(typed: string, options: ts.CompilerOptions): string {
  const compilerOptions = { ...options, target: ts.ScriptTarget.ES2022, newLine: ts.NewLineKind.LineFeed };
  return ts
    .transpile(typed, compilerOptions)
    .replace(/^"use strict";\n/, '')
    .replace(/^\};?\n(?=\S)/gm, '$&\n')
    .replace(/^(?: {4})+/gm, (indent) => indent.slice(indent.length / 2))
    .trim();
}
