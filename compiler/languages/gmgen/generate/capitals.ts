import { capitaliseFirst, capitaliseWords } from '../../../../runtime/helpers/capitals.js';
import type { Code } from '../../../emit/code.js';
import { join, js, ts } from '../../../emit/code.js';
import { type Change, helperChange } from '../../../sampler/generate/modifiers.js';
import { whereSettled } from '../../../sampler/generate/rewrite.js';
import type { Fragment } from '../../../sampler/generate/scope.js';
import type { Custom, Node } from '../../../sampler/tree.js';
import { childrenOf } from '../../../sampler/tree.js';
import type { Capitals } from '../analyse/expression.js';
import type { Operation } from '../analyse/rules.js';
import type { Writing } from './state.js';
import { isSet, knownText, metered, whenWhole } from './state.js';

const UPPER_CASE: Change = {
  emit: (text) => js`${text}.toUpperCase()`,
  apply: whereSettled((text) => text.toUpperCase()),
};
const BY_CARETS = [
  helperChange('capitaliseFirst', capitaliseFirst),
  helperChange('capitaliseWords', capitaliseWords),
  UPPER_CASE,
];

/**
 *     ^%pet%^       capitaliseFirst(sample_pet(random, context))
 *                   context?.pet != null ? capitaliseFirst(givenText(…)) : ['Cat', 'Dog'][…]      if only this reads it
 */
export function emitCapitals(
  { carets, body: written, place }: Capitals,
  body: Node,
  { grammar, scope }: Writing,
): Fragment {
  const change = BY_CARETS[carets - 1] ?? UPPER_CASE;
  // Going word by word takes far more time and memory for each character.
  const capitalise = (whole: Code): Code =>
    change.emit(metered(whole, place, grammar, carets === 2 ? 1 : undefined));
  if (grammar.waiting.gapped.has(written))
    return whenWhole(scope.expression(body), js`(text) => ${capitalise(js`text`)}`);

  const rewrite = { ...change, isOfCase: true };
  function ahead(node: Node): Code | undefined {
    const read = node.kind === 'custom' ? (node as Custom<Operation>) : undefined;
    const [call] = read?.children ?? [];
    if (read?.construct.kind !== 'read' || call?.kind !== 'call') {
      const changed = scope.rewritten(node, rewrite);
      return changed && scope.primary(changed);
    }
    const { key } = read.construct;
    const [list] = key.isAssigned || key.isDefinition || key.isPool ? [] : childrenOf(call.rule.body);
    const changed = list && scope.rewritten(list, rewrite, call.rule);
    const given = js`${knownText(key, grammar)}${ts`!`}`;
    return changed && js`(${isSet(key)} ? ${capitalise(given)} : ${scope.expression(changed)})`;
  }

  const pieces = grammar.hasMeter ? [] : (carets === 1 ? [body] : splitAtSpaces(body)).map(ahead);
  if (pieces.length > 0 && pieces.every((piece) => piece !== undefined))
    return { code: join(pieces, js` + `), form: pieces.length > 1 ? 'sum' : 'primary' };
  return { code: capitalise(carets === 3 ? scope.primary(body) : scope.expression(body)), form: 'primary' };
}

/** The parts of a sequence, if no word can reach from one into the next. */
function splitAtSpaces(body: Node): Node[] {
  const parts = body.kind === 'sequence' ? body.parts : [];
  const textAt = (i: number): string => {
    const part = parts[i];
    return part?.kind === 'text' ? part.text : '';
  };
  const isSplit = parts.every((_, i) => i === 0 || textAt(i).startsWith(' ') || textAt(i - 1).endsWith(' '));
  return isSplit && parts.length > 0 && parts.length <= 16 ? parts : [body];
}
