import { components } from '../model/components.js';
import type { HelperName } from './code.js';
import { HELPERS } from './helpers.generated.js';
import { quote } from './literals.js';

/** One declaration of `runtime/helpers/`, as the package's build extracts it. */
interface Helper {
  file: string;
  uses: string[];
  /** The names in its code, which a module that holds it must not declare. */
  words: string[];
  /** Its code without `export`. A type has no `js`. */
  ts: string;
  js: string;
}

/** Gives the import specifier of a helper file, such as `meter` for `runtime/helpers/meter.ts`. */
export type HelperSpecifier = (file: string) => string;

const helperNamed = (name: string): Helper => HELPERS[name as HelperName];

/** These helpers, each after those that it uses. */
export function withTheirHelpers(names: readonly string[]): Helper[] {
  return components(names, (name) => helperNamed(name).uses)
    .flat()
    .map(helperNamed);
}

/** Imports of these helpers, for a module that shares them with the rest of a bundle. */
export function importHelpers(names: Iterable<string>, specifier: HelperSpecifier): string[] {
  return [...names].map((name) => `import { ${name} } from ${quote(specifier(helperNamed(name).file))};`);
}

/** A helper file as a JavaScript module of its own. */
export function helperModule(file: string, specifier: HelperSpecifier): string {
  const own = Object.entries(HELPERS).filter(([, helper]) => helper.file === file && helper.js);
  const foreign = own
    .flatMap(([, { uses }]) => uses)
    .filter((name) => helperNamed(name).js && helperNamed(name).file !== file);
  const exported = `export { ${own.map(([name]) => name).join(', ')} };\n`;
  return [...importHelpers(new Set(foreign), specifier), ...own.map(([, { js }]) => js), exported].join('\n');
}
