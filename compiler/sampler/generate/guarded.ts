import { allOf, anyOf } from '../../emit/chains.js';
import type { Code } from '../../emit/code.js';
import { declareConstant, helper, join, js, local, ts } from '../../emit/code.js';
import { literal, objectLiteral, placeText } from '../../emit/literals.js';
import { asked } from '../../emit/observer.js';
import { pluralFormFunction } from '../../emit/plural-form.js';
import type { Condition, Test } from '../conditions.js';
import { testsIn } from '../conditions.js';
import { stampOf } from '../decks.js';
import type { Guarded } from '../tree.js';
import { emitRedraw } from './deck.js';
import type { Scope } from './scope.js';
import { MEMORY, RANDOM } from './state.js';
import { stateKey, traitsOf } from './state-key.js';

/** More conditions than this are worked out once for each state, and not at each call. */
const MOST_TESTED_AT_CALL = 24;
const MOST_COMPARED = 6;
const OPERATORS = { '<': js`<`, '<=': js`<=`, '>': js`>`, '>=': js`>=`, '===': js`===` };

export interface Indexing {
  statements: Code[];
  index: Code;
}

/**
 * The index of the option that a choice with conditions takes. `values` make its picks.
 *
 *     "Halt" if TIME is night | Hi      const $TIME = TIME_TEXTS[pick_TIME(random, picks)];
 *                                       const hand = toHand([$TIME === 'night' ? 1 : 0, 1]);
 *                                       hand.cards[findOption(hand.sums, random() * hand.total)]
 */
export function emitGuardedIndex(node: Guarded, values: Code[], scope: Scope): Indexing {
  const { subjects, options, place } = node;
  const taken = new Set<string>();
  const variables = subjects.map(({ name }, i) => {
    const plain = `$${name.replaceAll('.', '$')}`;
    return local(taken.size < taken.add(plain).size ? plain : `${plain}$${i}`);
  });
  const statements = variables.map((variable, i) => js`const ${variable} = ${values[i] as Code};`);

  const variableOf = ({ subject }: Test): Code => variables[subject] as Code;
  function formOf(test: Test & { kind: 'form' }): Code {
    const form = js`${pluralFormFunction(test.locale)}(${variableOf(test)})`;
    return subjects[test.subject]?.field === undefined
      ? form
      : js`(Number.isNaN(${variableOf(test)}) || ${form})`;
  }

  function emit(condition: Condition): Code {
    if (condition.kind === 'not') return js`!(${emit(condition.of)})`;
    if ('parts' in condition) {
      const parts = condition.parts.map((part) =>
        'parts' in part || (part.kind === 'is' && part.words.length > 1) ? js`(${emit(part)})` : emit(part),
      );
      return condition.kind === 'and' ? allOf(parts) : anyOf(parts);
    }
    if (condition.kind === 'form') return js`${formOf(condition)} === ${literal(condition.form)}`;
    if (condition.kind === 'compare') {
      const variable =
        condition.operator === '===' ? widened(variableOf(condition), js`number`) : variableOf(condition);
      return js`${variable} ${OPERATORS[condition.operator]} ${condition.value}`;
    }
    const word = widened(variableOf(condition), js`string`);
    if (condition.words.length > MOST_COMPARED)
      return js`${scope.table(`${scope.ruleName}_WORDS`, condition.words)}.includes(${word})`;
    return anyOf(condition.words.map((each) => js`${word} === ${literal(each)}`));
  }

  const weights = options.map(({ condition, weight }) =>
    typeof condition === 'object'
      ? js`${emit(condition)} ? ${weight} : 0`
      : js`${condition ? -weight : weight}`,
  );
  const now = js`[
    ${join(weights, js`,\n`)},
  ]`;
  const tests = options.flatMap(({ condition }) => testsIn(condition));
  if (tests.length > MOST_TESTED_AT_CALL) {
    const traits = variables.flatMap((variable, i) =>
      traitsOf(
        variable,
        tests.filter(({ subject }) => subject === i),
        formOf,
        scope,
      ),
    );
    const hands = declareConstant(
      `${scope.ruleName}_HANDS`,
      js`/* @__PURE__ */ ${helper('rememberHands')}()`,
    );
    statements.push(js`const hand = ${hands}(${stateKey(traits)}, () => ${now});`);
  } else statements.push(js`const hand = ${helper('toHand')}(${now});`);

  if (!options.some(({ condition, weight }) => typeof condition !== 'object' && weight > 0)) {
    const state = objectLiteral(subjects.map(({ name }, i) => [name, variables[i] as Code]));
    statements.push(js`if (!hand.total) throw ${helper('noOption')}(${placeText(place)}, ${state});`);
  }
  return { statements, index: emitDraw(node, scope) };
}

/** Keeps TypeScript from narrowing a variable, after which it would refuse a test that cannot pass. */
function widened(variable: Code, type: Code): Code {
  return js`${ts`(`}${variable}${ts` as ${type})`}`;
}

function emitDraw({ options, deck }: Guarded, scope: Scope): Code {
  if (deck === undefined) {
    if (options.length === 1) return js`0`;
    const drawn = js`${helper('findOption')}(hand.sums, ${RANDOM.local}() * hand.total)`;
    return js`hand.cards[${scope.isObserved ? asked(js`hand.weights`, drawn) : drawn}]${ts`!`}`;
  }
  const key = literal(`$${deck}`);
  const made = js`/* @__PURE__ */ ${helper('makeGuardedDeck')}(${key}, ${stampOf(options)}, ${options.length})`;
  const redraw = emitRedraw(key, scope, scope.isObserved ? asked(js`[...now]`, js`card`) : undefined);
  return js`${declareConstant(`${scope.ruleName}_DECK`, made)}(${join([MEMORY.local, js`hand`, js`${RANDOM.local}()`, ...redraw])})`;
}
