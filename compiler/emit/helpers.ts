import { components } from '../graph/components.js';
import type { HelperName } from './code.js';
import type { HelperFile } from './helper-file.js';
import { FILE_OF_HELPER, HELPER_FILES } from './helpers.generated.js';
import { quote } from './literals.js';

/** Gives the import specifier of a helper file, such as `search` for `runtime/helpers/search.ts`. */
export type HelperSpecifier = (file: string) => string;

const fileNamed = (file: string): HelperFile => HELPER_FILES[file] as HelperFile;

function filesBehind(names: readonly HelperName[]): HelperFile[] {
  const files = names.map((name) => fileNamed(FILE_OF_HELPER[name]));
  return components(files, ({ imports }) => imports.map(({ file }) => fileNamed(file))).flat();
}

export function helperWords(names: readonly HelperName[]): string[] {
  return filesBehind(names).flatMap(({ words }) => words);
}

/** The code of these helpers and of those that they use, for a module that stands alone. */
export function inlineHelpers(names: readonly HelperName[], format: 'js' | 'ts'): string[] {
  return filesBehind(names)
    .map((file) => file[format])
    .filter((code) => code !== '');
}

/** Imports of these helpers, for a module that shares them with the rest of a bundle. */
export function importHelpers(names: readonly string[], specifier: HelperSpecifier): string[] {
  return names.map(
    (name) => `import { ${name} } from ${quote(specifier(FILE_OF_HELPER[name as HelperName]))};`,
  );
}

/** A helper file as a JavaScript module of its own. */
export function helperModule(file: string, specifier: HelperSpecifier): string {
  const { imports, js, exportedValues } = fileNamed(file);
  const values = imports.flatMap((entry) => entry.values);
  return [...importHelpers(values, specifier), js, `export { ${exportedValues.join(', ')} };\n`].join('\n');
}
