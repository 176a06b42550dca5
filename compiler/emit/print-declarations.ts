import { Project, type StatementStructures, StructureKind, VariableDeclarationKind } from 'ts-morph';
import type { Declaration } from './code.js';
import { header } from './header.js';
import { link } from './link.js';
import { commentText } from './literals.js';
import type { Export } from './module.js';
import { printType } from './writer.js';

/** ts-morph parses all that it prints, and holds the tree. Batches bound that memory, and need no slow edits. */
const BATCH = 1000;

/** The module's `.d.ts` text. ts-morph is slow to load, so import this file only when it is needed. */
export function printDeclarations(exports: readonly Export[], filename: string): string {
  const { declarations, names, exportedInPlace, exportStatements } = link(exports, 'dts');

  function structure(declaration: Declaration): StatementStructures {
    const { form, value, type = value, typeParameters, doc } = declaration;
    const name = names.get(declaration) + (typeParameters ? printType(typeParameters) : '');
    const docs = doc ? [doc.split('\n').map(commentText).join('\n')] : [];
    const typeText = printType(type, names);
    if (form === 'type') return { kind: StructureKind.TypeAlias, name, docs, type: typeText };
    return {
      kind: StructureKind.VariableStatement,
      isExported: exportedInPlace.has(declaration),
      hasDeclareKeyword: true,
      declarationKind: VariableDeclarationKind.Const,
      declarations: [{ name, type: typeText }],
      docs,
    };
  }

  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
  let text = `${header(filename)}\n`;
  for (let start = 0; start < declarations.length; start += BATCH) {
    const statements = declarations.slice(start, start + BATCH).map(structure);
    const file = project.createSourceFile('batch.d.ts', { statements }, { overwrite: true });
    // ts-morph gives a type of several lines a hanging indent, though ours come indented.
    text += file.getFullText().replace(/^ {4}/gm, '');
  }
  // Without an export statement, a declaration file exports its private types too.
  return `${text}\n${exportStatements.join('\n') || 'export {};'}\n`;
}
