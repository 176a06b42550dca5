import * as originals from '../../../../runtime/helpers/tracery/original-modifiers.js';
import type { Code, Declaration, HelperName } from '../../../emit/code.js';
import { helper, join, js, local } from '../../../emit/code.js';
import { contextValue } from '../../../emit/context-value.js';
import { literal, placeText, regExpLiteral } from '../../../emit/literals.js';
import type { Entry } from '../../../model/exports.js';
import { generateSampler } from '../../../sampler/generate/index.js';
import type { Fragment, Scope } from '../../../sampler/generate/scope.js';
import type { Parameter } from '../../../sampler/generate/state.js';
import { counted, guarded, METER } from '../../../sampler/generate/state.js';
import { type Edit, whereSettled } from '../../../sampler/optimise/edits.js';
import type { Custom, Node } from '../../../sampler/tree.js';
import { escapeRegExp } from '../../../source/escape-regexp.js';
import type { TraceryGrammar } from '../analyse/index.js';
import { custom, type Operation } from '../analyse/rules.js';
import { flattenOptions } from '../optimise/flatten-options.js';
import { emitActing, emitGiven, emitRead, stacksParameter } from './stacks.js';

const MODIFIERS: Parameter = {
  local: local('modifiers'),
  type: js`Record<string, unknown> | undefined`,
  initial: js`options?.modifiers`,
};

const ORIGINALS = {
  a: 'originalA',
  s: 'originalS',
  ed: 'originalEd',
  firstS: 'originalFirstS',
  capitalize: 'originalCapitalize',
  capitalizeAll: 'originalCapitalizeAll',
} as const;

export function generate(grammar: TraceryGrammar): Map<Entry, Declaration> {
  return generateSampler(grammar.isObserved ? grammar : flattenOptions(grammar), {
    emitCustom,
    parameters: [stacksParameter(grammar.stacks), MODIFIERS],
    levels: Infinity,
    editOf,
    isTransparent: ({ construct }) => construct.kind === 'metered',
    plainCapital: (node, place) => custom({ kind: 'original', modifier: 'capitalize' }, [node], place),
    // They come to about 600 bytes, gzipped.
    mostCopied: 3000,
  });
}

function editOf({ construct }: Custom<Operation>): Edit | undefined {
  if (construct.kind !== 'original') return undefined;
  return { key: construct.modifier, apply: whereSettled(originals[ORIGINALS[construct.modifier]]) };
}

function emitCustom({ construct, children, place }: Custom<Operation>, scope: Scope): Fragment {
  const [inner] = children as [Node];
  const primary = (code: Code): Fragment => ({ code, form: 'primary' });
  const call = (name: HelperName, ...values: Code[]): Fragment =>
    primary(js`${helper(name)}(${join(values)})`);
  const count = (text: Code): Code =>
    'isCounted' in construct && construct.isCounted ? counted(text, place) : text;

  switch (construct.kind) {
    case 'read':
      return emitRead(construct.stack, inner, count, scope);
    case 'given':
      return emitGiven(construct.name, count);
    case 'acting':
      return emitActing(construct, children, scope);
    case 'original':
      return call(ORIGINALS[construct.modifier], scope.expression(inner));
    case 'replace': {
      const { old, replacement, isCounted } = construct;
      const change = js`${regExpLiteral(escapeRegExp(old), 'g')}, ${literal(replacement)}`;
      return isCounted
        ? call(
            'replaceCounted',
            METER,
            placeText(place),
            scope.expression(inner),
            change,
            literal(old.length),
          )
        : primary(js`${scope.primary(inner)}.replace(${change})`);
    }
    case 'supplied': {
      const { name, parameters } = construct;
      const modifier = contextValue(MODIFIERS.local, name);
      return call(
        'applyModifier',
        modifier,
        literal(name),
        scope.expression(inner),
        ...parameters.map(literal),
      );
    }
    case 'descent':
      return primary(
        js`(${helper('descend')}(${METER}, ${placeText(place)}, ${construct.steps}, ${construct.frames}), '')`,
      );
    case 'ascent':
      return call('ascend', METER, literal(''), literal(construct.frames));
    case 'counted':
      return primary(counted(scope.expression(inner), place));
    case 'metered':
      return primary(guarded(scope.expression(inner), placeText(place), construct.steps, construct.frames));
  }
}
