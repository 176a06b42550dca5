import { type Code, declareConstant, helper, js, lines } from '../../../emit/code.js';
import { arrayLiteral, literal } from '../../../emit/literals.js';
import { CONTEXT } from '../../../sampler/parameters.js';
import type { Fragment, Node, Scope } from '../../../sampler/tree.js';
import { type Compose, hasMatches, type Key, type Pattern, partsOf, type Read } from '../grammar.js';
import { fitsInWord } from '../words.js';
import { NAME, type Plan } from './plan.js';
import { lowerRead } from './read.js';
import { whenWhole } from './wait.js';

/** A `switch` on strings compares them one by one, so more names than this are first looked up in a map. */
const MOST_COMPARED = 12;

/**
 *     @compose(gear_%job%)      sample_gear_any('gear_' + sample_job(random, context), random, context)
 */
export function lowerCompose({ key, body: written, place }: Compose, name: Node, plan: Plan): Node {
  if (isMereText(key)) return name;
  const rule = plan.ruleOf(key);
  return {
    kind: 'custom',
    children: [name, { kind: 'call', rule, place }],
    place,
    label: ([inner]) => (key.pattern?.isOptional ? `{${inner}}` : `@compose(${inner})`),
    combinations: ([names = 1n, texts = 1n]) => (names > texts ? names : texts),
    emit(scope) {
      if (!plan.waiting.gapped.has(written)) {
        return { code: scope.call(rule, scope.expression(name)), form: 'primary' };
      }
      return whenWhole(scope.expression(name), plan.task(js`(${NAME}) => ${scope.call(rule, NAME)}`));
    },
  };
}

/** Braces such as `{ and %pet%}` can spell no key of the grammar, and no word that the context would have. */
export function isMereText(key: Key): boolean {
  const { pattern } = key;
  if (!pattern?.isOptional || hasMatches(key)) return false;
  return !fitsInWord(pattern.prefix + pattern.mark + pattern.suffix);
}

/** The body of the rule that takes a composed name, and reads the key of that name. */
export function lowerPattern(key: Key, { isOptional }: Pattern, plan: Plan): Node {
  const reads = (key.body ? partsOf(key.body) : []) as Read[];
  const names = reads.map((read) => plan.carried(read.key.name));
  const nodes = reads.map((read) => lowerRead(read, plan));

  function fromContext(): Code {
    const name = plan.hasGaps ? js`${helper('restoreGapSign')}(${NAME})` : NAME;
    const missing = plan.settings.clearMissingKeys ? js`''` : js`'%' + ${NAME} + '%'`;
    const given = plan.given(js`${helper('ownValue')}(${CONTEXT}, ${name})`);
    return plan.counted(js`${given} ?? ${isOptional ? NAME : missing}`, key.place);
  }

  function emit(scope: Scope): Fragment {
    if (nodes.length === 0) return { code: fromContext(), form: 'loose' };
    const isIndexed = names.length > MOST_COMPARED;
    const cases = nodes.map(
      (node, i) =>
        js`case ${literal(isIndexed ? i : (names[i] as string))}: return ${scope.expression(node)};`,
    );
    const code = js`
      switch (${isIndexed ? js`${nameIndex(key.name, names)}.get(${NAME})` : NAME}) {
        ${lines(cases)}
        default: return ${fromContext()};
      }`;
    return { code, form: 'block' };
  }

  return {
    kind: 'custom',
    children: nodes,
    place: key.place,
    combinations: (counts) => counts.reduce((sum, count) => sum + count, 0n),
    emit,
  };
}

function nameIndex(hint: string, names: string[]): Code {
  const pairs = js`/* @__PURE__ */ ${arrayLiteral(names)}.map((name, index) => [name, index])`;
  return declareConstant(`${hint}_INDEX`, js`/* @__PURE__ */ new Map(${pairs})`);
}
