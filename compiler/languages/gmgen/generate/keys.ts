// The bodies of the rules.

import type { Code } from '../../../emit/code.js';
import { declareConstant, helper, js, lines, NOTHING, ts } from '../../../emit/code.js';
import { contextValue } from '../../../emit/context-value.js';
import { arrayLiteral, literal } from '../../../emit/literals.js';
import { Costs } from '../../../sampler/cost.js';
import type { Fragment } from '../../../sampler/generate/scope.js';
import { CONTEXT, counted, guarded, METER, storedText } from '../../../sampler/generate/state.js';
import type { Custom, Node } from '../../../sampler/tree.js';
import { describePlace } from '../../../source/source-file.js';
import type { Key, Read } from '../analyse/expression.js';
import type { Emitting } from './state.js';
import { givenText, knownText, metered, missingText } from './state.js';

/** A `switch` on strings compares them one by one, so more names than this are first looked up in a map. */
const MOST_COMPARED = 12;

/**
 * The context's text or the stored one, or else a new one.
 *
 *     values           givenText(context?.pet, random) ?? pet_TEXTS[(random() * 3) | 0]
 *     a definition     store.$hero ?? (store.$hero = givenText(context?.hero, random) ?? …)
 */
export function emitKey(key: Key, body: Node | undefined, { grammar, scope }: Emitting): Fragment {
  const known = key.isPool ? undefined : knownText(key, grammar);
  const [stored, missing] = [storedText(key.name), missingText(key.name, grammar)];

  // The body of an assigned key is a read of its values, which counts the level.
  if (body && grammar.hasMeter && !key.isAssigned) {
    const place = literal(
      `${describePlace(key.place)}, with maxIterations at ${grammar.settings.maxIterations}`,
    );
    // What lies beyond a call is counted by the key that is called.
    const fresh = guarded(scope.expression(body), place, 0, 1 + new Costs().of(body).frames);
    // A definition that reaches itself finds itself missing.
    const statements = key.isDefinition
      ? [js`${stored} = ${missing};`, js`text = ${stored} = ${fresh};`]
      : [js`text = ${fresh};`];
    const code = js`
      let text = ${known ?? missing};
      if (${known ? js`text === undefined && ` : NOTHING}${METER}.levelsLeft > 0) {
        ${METER}.levelsLeft--;
        ${lines(statements)}
        ${METER}.levelsLeft++;
      }
      return ${counted(known ? js`text ?? ${missing}` : js`text`, key.place)};`;
    return { code, form: 'block' };
  }

  if (!known) return scope.fragment(body as Node);
  if (body && !key.isDefinition && !grammar.hasMeter && !grammar.isObserved) {
    const { code, form } = scope.fragment(body);
    if (form !== 'block')
      return { code: js`${known} ?? ${form === 'primary' ? code : js`(${code})`}`, form: 'loose' };
    return { code: lines([js`const given = ${known};`, js`if (given != null) return given;`, code]), form };
  }
  const code =
    body && key.isDefinition
      ? js`${stored} ?? (${stored} = ${givenText(contextValue(CONTEXT, key.name), grammar)} ?? ${scope.primary(body)})`
      : js`${known} ?? ${body ? scope.primary(body) : missing}`;
  return { code: metered(code, key.place, grammar), form: 'loose' };
}

/** Stores `text` under an assigned key, unless that has a value already. */
export function emitSetter({ name }: Key): Fragment {
  const code = js`
    if (${contextValue(CONTEXT, name)} == null && ${storedText(name)} == null) ${storedText(name)} = text;
    return '';`;
  return { code, form: 'block' };
}

/** Reads the key that a composed `name` names. */
export function emitPattern(key: Key, reads: Custom<Read>[], { grammar, scope }: Emitting): Fragment {
  const asked = grammar.hasGaps ? js`${helper('restoreGapSign')}(name)` : js`name`;
  const missing = key.pattern?.isOptional
    ? js`name`
    : grammar.settings.clearMissingKeys
      ? js`''`
      : js`'%' + name + '%'`;
  const prefix = key.pattern?.prefix ?? '';
  const value = Object.getOwnPropertyNames(Object.prototype).some((inherited) => inherited.startsWith(prefix))
    ? js`${helper('ownValue')}(${CONTEXT}, ${asked})`
    : js`(${CONTEXT}${ts` as Record<string, unknown> | undefined`})?.[${asked}]`;
  const given = givenText(value, grammar);
  const fromContext = metered(js`${given} ?? ${missing}`, key.place, grammar);
  if (reads.length === 0) return { code: fromContext, form: 'loose' };

  const names = reads.map(({ construct }) => grammar.escapeText(construct.key.name));
  const isIndexed = names.length > MOST_COMPARED;
  const cases = reads.map(
    (read, i) => js`case ${literal(isIndexed ? i : (names[i] as string))}: return ${scope.expression(read)};`,
  );
  const code = js`
    switch (${isIndexed ? js`${nameIndex(key.name, names)}.get(name)` : js`name`}) {
      ${lines(cases)}
      default: return ${fromContext};
    }`;
  return { code, form: 'block' };
}

function nameIndex(hint: string, names: string[]): Code {
  const pairs = js`/* @__PURE__ */ ${arrayLiteral(names)}.map((name, index) => [name, index])`;
  return declareConstant(`${hint}_INDEX`, js`/* @__PURE__ */ new Map(${pairs})`);
}
