import { components } from '../model/components.js';
import { type Code, type Declaration, type HelperName, walk } from './code.js';
import { withTheirHelpers } from './helpers.js';
import type { Exported } from './names.js';
import { assignNames } from './names.js';
import type { Shape } from './template-shape.js';

export interface LinkedModule {
  /** What the exports reach, each after the constants that it uses. */
  declarations: Declaration[];
  names: Map<Declaration, string>;
  helpers: HelperName[];
}

/** Works out what a module holds and what each part is called. A `dts` file holds only the exports' types. */
export function link(exports: readonly Exported[], format: 'js' | 'ts' | 'dts'): LinkedModule {
  const helpers = new Set<HelperName>();
  const shapes = new Set<Shape>();
  const words = new Set<string>();

  function uses(declaration: Declaration): Set<Declaration> {
    const used = new Set<Declaration>();
    const visit = (code: Code): void => {
      if (code.kind === 'declaration') used.add(code);
      else if (code.kind === 'template') shapes.add(code.shape);
      else if (code.kind === 'helper') helpers.add(code.name);
      else if (code.kind === 'local') words.add(code.name);
    };
    if (declaration.type && format !== 'js') walk(declaration.type, true, visit);
    if (declaration.form === 'type' || format !== 'dts') walk(declaration.value, format !== 'js', visit);
    return used;
  }

  const declarations = components<Declaration>(
    exports.map(({ declaration }) => declaration),
    uses,
  ).flatMap(functionsFirst);
  for (const shape of shapes) for (const word of shape.words) words.add(word);
  for (const helper of withTheirHelpers([...helpers])) for (const word of helper.words) words.add(word);
  return { declarations, names: assignNames(declarations, exports, words), helpers: [...helpers] };
}

/** In a cycle, a table may hold functions that read the table. */
function functionsFirst(cycle: Declaration[]): Declaration[] {
  return cycle.sort((a, b) => Number(a.form === 'constant') - Number(b.form === 'constant'));
}
