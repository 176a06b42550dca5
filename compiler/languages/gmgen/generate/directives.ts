// What stands in a template.

import type { Code } from '../../../emit/code.js';
import { helper, js } from '../../../emit/code.js';
import { literal } from '../../../emit/literals.js';
import { LIMITS } from '../../../limits.js';
import type { Fragment } from '../../../sampler/generate/scope.js';
import { counted } from '../../../sampler/generate/state.js';
import type { Call, Node } from '../../../sampler/tree.js';
import type { Assign, Capitals, Compose, Condition, Read, Repeat } from '../analyse/expression.js';
import type { GmgenGrammar } from '../analyse/index.js';
import type { Emitting } from './state.js';
import { GAPS, isSet, knownText, metered, missingText, task, whenSet, whenWhole } from './state.js';

/**
 *     %pet%      sample_pet(random, context)
 *     {hero}     givenText(context?.hero, random) ?? 'hero'       where the key has no body
 */
export function emitRead(read: Read, call: Node | undefined, { grammar, scope }: Emitting): Fragment {
  if (call) return whenSet(read, scope.fragment(call), grammar);
  const { key, isOptional, place } = read;
  const otherwise = isOptional ? literal(grammar.escapeText(key.name)) : missingText(key.name, grammar);
  return whenSet(
    read,
    { code: metered(js`${knownText(key, grammar)} ?? ${otherwise}`, place, grammar), form: 'loose' },
    grammar,
  );
}

/**
 * The body is expanded even where the key is set already, so later draws stay as they are.
 *
 *     @pet%animal%      sample_assign_pet(sample_animal(random, context), context, store)
 */
export function emitAssign(assign: Assign, body: Node, setter: Call, { grammar, scope }: Emitting): Fragment {
  const { key } = assign;
  if (!key.isAssigned) return { code: js`${scope.primary(body)}.slice(0, 0)`, form: 'primary' };
  let text = scope.expression(body);
  // What the body reaches cannot wait for the assignment that it is a part of.
  if (grammar.waiting.enclosing.has(assign))
    text = js`${helper('whileSetting')}(${GAPS.local}, ${literal(key.name)}, () => ${text})`;
  return { code: scope.call(setter.rule, text), form: 'primary' };
}

/**
 *     @if:pet{…}          context?.pet != null ? … : ''
 *     @if:pet=cat{…}      sample_pet(random, context) === 'cat' ? … : ''
 */
export function emitCondition(
  condition: Condition,
  body: Node,
  call: Node | undefined,
  { grammar, scope }: Emitting,
): Fragment {
  const { key, value, differs, negated } = condition;
  const branch = (test: Code): Code =>
    differs !== negated
      ? js`${test} ? '' : ${scope.expression(body)}`
      : js`${test} ? ${scope.expression(body)} : ''`;
  if (value === null) return whenSet(condition, { code: branch(isSet(key)), form: 'loose' }, grammar);

  const wanted = literal(grammar.escapeText(value));
  // A key that is unset neither equals a value nor differs from it.
  const compare = (actual: Code): Code =>
    branch(differs && !call ? js`(${actual} ?? ${wanted}) === ${wanted}` : js`${actual} === ${wanted}`);
  const actual = call ? scope.primary(call) : knownText(key, grammar);
  const fragment: Fragment = grammar.waiting.gapped.has(key)
    ? whenWhole(actual, task(js`(value) => ${compare(js`value`)}`, grammar))
    : { code: compare(actual), form: 'loose' };
  return whenSet(condition, fragment, grammar);
}

/**
 *     @compose(gear_%job%)      sample_gear_any('gear_' + sample_job(random, context), random, context)
 */
export function emitCompose(
  { body: written }: Compose,
  name: Node,
  { rule }: Call,
  { grammar, scope }: Emitting,
): Fragment {
  if (!grammar.waiting.gapped.has(written))
    return { code: scope.call(rule, scope.expression(name)), form: 'primary' };
  return whenWhole(scope.expression(name), task(js`(name) => ${scope.call(rule, js`name`)}`, grammar));
}

/**
 *     @repeat:3(%pet%)      repeatRounds(3, ' ', () => sample_pet(random, context))
 */
export function emitRepeat({ count, place }: Repeat, body: Node, { grammar, scope }: Emitting): Fragment {
  const separator = grammar.escapeText(grammar.settings.repeatSeparator);
  let round = metered(scope.expression(body), place, grammar);
  if (grammar.hasMeter && separator.length >= LIMITS.charactersInStep)
    round = js`(${counted(literal(separator), place)}, ${round})`;
  return {
    code: js`${helper('repeatRounds')}(${count}, ${literal(separator)}, () => ${round})`,
    form: 'primary',
  };
}

export function inCapitals({ carets, place }: Capitals, text: Code, grammar: GmgenGrammar): Code {
  // Going word by word takes far more time and memory for each character.
  const counted = metered(text, place, grammar, carets === 2 ? 1 : undefined);
  return carets > 2
    ? js`${counted}.toUpperCase()`
    : js`${helper(carets > 1 ? 'capitaliseWords' : 'capitaliseFirst')}(${counted})`;
}

/**
 *     ^%pet%^       capitaliseFirst(sample_pet(random, context))
 */
export function emitCapitals(capitals: Capitals, body: Node, { grammar, scope }: Emitting): Fragment {
  if (!grammar.waiting.gapped.has(capitals.body))
    return { code: inCapitals(capitals, scope.primary(body), grammar), form: 'primary' };
  return whenWhole(scope.expression(body), js`(text) => ${inCapitals(capitals, js`text`, grammar)}`);
}
