import type { LocaleTree } from '../model/match-locale.js';
import { localeTrees, tagsMatchedWhole } from '../model/match-locale.js';
import type { Code } from './code.js';
import { helper, join, js, lines, local, NOTHING } from './code.js';
import { arrayLiteral, literal } from './literals.js';

/**
 * `(id) => number`: the number of the tag that serves an id best, or 0 if none is of its language. A language whose
 * tags all have the number 0 needs no code.
 *
 *     switch (languageIn(id)) {
 *       case 'de': case 'deu': case 'ger': return 1;
 *       case 'pt': case 'por': return ['pt', '620'].includes(region) ? 3 : 2;
 */
export function localeFinder(tags: readonly string[], numberOf: (tag: string) => number): Code {
  const asked = new Set<string>();

  function emit(tree: LocaleTree): Code {
    if (typeof tree === 'string') return js`${numberOf(tree)}`;
    asked.add(tree.subtag);
    const subtag = local(tree.subtag);
    const tests = tree.branches.map(({ values, tree }) => {
      const [only, other] = values;
      const test =
        other === undefined
          ? js`${subtag} === ${literal(only as string)}`
          : js`${arrayLiteral(values)}.includes(${subtag})`;
      return js`${test} ? ${typeof tree === 'string' ? emit(tree) : js`(${emit(tree)})`} : `;
    });
    return js`${join(tests, NOTHING)}${emit(tree.otherwise)}`;
  }

  const cases = localeTrees(tags)
    .filter(({ tree }) => typeof tree !== 'string' || numberOf(tree) !== 0)
    .map(
      ({ values, tree }) =>
        js`${join(
          values.map((each) => js`case ${literal(each)}: `),
          NOTHING,
        )}return ${emit(tree)};`,
    );
  const tag = js`${helper('localeTag')}(id)`;
  const statements = [
    ...tagsMatchedWhole(tags).map((each) => js`if (${tag} === ${literal(each)}) return ${numberOf(each)};`),
    ...(asked.size > 0
      ? [js`const { ${join([...asked].map(local))} } = ${helper('subtagsOf')}(${tag});`]
      : []),
    js`switch (${helper('languageIn')}(id)) {
      ${lines([...cases, js`default: return 0;`])}
    }`,
  ];
  return js`(id) => {
    ${lines(statements)}
  }`;
}
