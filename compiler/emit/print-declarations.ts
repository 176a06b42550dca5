import { Project, type StatementStructures, StructureKind, VariableDeclarationKind } from 'ts-morph';
import type { Declaration } from './code.js';
import { header } from './header.js';
import { link } from './link.js';
import { commentText } from './literals.js';
import type { Export } from './module.js';
import { exportList, isRenamed } from './print-module.js';
import { printType } from './writer.js';

/** The module's `.d.ts` text. ts-morph is slow to load, so import this file only when it is needed. */
export function printDeclarations(exports: readonly Export[], filename: string): string {
  const { declarations, names } = link(exports, 'dts');
  const exportedInPlace = new Set<Declaration>(
    exports.filter((entry) => !isRenamed(entry, names)).map(({ declaration }) => declaration),
  );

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

  // ts-morph parses the file anew after each edit, so it gets the whole structure at once.
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
  const file = project.createSourceFile('module.d.ts', { statements: declarations.map(structure) });
  // It also gives a type of several lines a hanging indent, though ours come indented.
  const text = file.getFullText().replace(/^ {4}/gm, '');
  // Without an export statement, a declaration file exports its private types too.
  return `${header(filename)}\n${text}${exportList(exports, names) || '\nexport {};\n'}`;
}
