import { dirname, relative, resolve, sep } from 'node:path';
import { openGrammar } from '../../compiler/node/index.js';
import type { CompileOptions, Model, SourceFile } from '../../compiler/tools.js';
import { CompileError, findLanguage } from '../../compiler/tools.js';

/** A grammar and the files that it uses, named from the deepest folder that holds them all. It may have mistakes. */
export async function gatherFiles(
  path: string,
  options: CompileOptions,
): Promise<{ name: string; text: string }[]> {
  const model = await openGrammar(path, options);
  if (model.files.length === 0) throw new CompileError(model.diagnostics);
  const files = model.files.filter((file, index) => index === 0 || isUsed(file, model));

  let root = dirname(resolve(path));
  for (const { filename } of files) {
    while (relative(root, filename).startsWith(`..${sep}`)) root = dirname(root);
  }
  return files.map(({ filename, text }, index) => {
    // The page tells the language by the extension alone.
    const extension =
      index === 0 && findLanguage(filename) !== model.language ? model.language.extension : '';
    return { name: relative(root, filename).replaceAll(sep, '/') + extension, text };
  });
}

function isUsed(file: SourceFile, { unrelated, diagnostics }: Model): boolean {
  return !unrelated.has(file) || diagnostics.some(({ filename }) => filename === file.filename);
}
