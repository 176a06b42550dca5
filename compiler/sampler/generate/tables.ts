import type { Code } from '../../emit/code.js';
import { helper, js } from '../../emit/code.js';
import { arrayLiteral, literal } from '../../emit/literals.js';
import type { Hints } from '../optimise/hints.js';
import { packedTable } from './packed.js';
import type { Scope } from './scope.js';

/**
 * An array of texts, with holes where an option is no text. A list that only has texts put around it is made from the
 * plain one as the module loads.
 *
 *     two {PET}!      const PET_TEXTS_2 = eachBetween('two ', PET_TEXTS, '!');
 */
export function tableOf(
  name: string,
  options: (string | undefined)[],
  { isInPlace, before = '', after = '' }: Hints,
  scope: Scope,
): Code {
  const hint = `${name}_TEXTS`;
  const texts = options.map((text = '') => text);
  if (isInPlace) return arrayLiteral(texts);
  const isBetween = (text: string | undefined): boolean =>
    text === undefined || (text.startsWith(before) && text.slice(before.length).endsWith(after));
  if (before + after === '' || !options.every(isBetween)) return packedTable(hint, texts, scope);

  const plain = texts.map((text) => text.slice(before.length, text.length - after.length));
  const table = scope.table(
    hint,
    plain.map((text) => before + text + after),
  );
  if (table.kind === 'declaration')
    table.value = js`/* @__PURE__ */ ${helper('eachBetween')}(${literal(before)}, ${packedTable(hint, plain, scope)}, ${literal(after)})`;
  return table;
}
