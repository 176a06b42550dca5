import { inOrder } from '../../../emit/chains.js';
import type { Code } from '../../../emit/code.js';
import { declareFunction, declareType, helper, join, js, lines, local, ts } from '../../../emit/code.js';
import { contextValue } from '../../../emit/context-value.js';
import { literal, member, objectLiteral, propertyKey } from '../../../emit/literals.js';
import type { Fragment, Scope } from '../../../sampler/generate/scope.js';
import type { Parameter } from '../../../sampler/generate/state.js';
import { CONTEXT, RANDOM } from '../../../sampler/generate/state.js';
import type { Node } from '../../../sampler/tree.js';
import type { Stack } from '../analyse/resolve.js';
import type { Acting, Effect } from '../analyse/rules.js';

const STACKS = local('stacks');

/** The prefix keeps a name apart from the members of `Object.prototype`. */
const keyOf = ({ name }: Stack): string => `$${name}`;
const entryOf = (stack: Stack): Code => member(STACKS, keyOf(stack));
const missing = (name: string): Code => literal(`((${name}))`);

/** What a call has pushed. It starts with all its keys, so that the engine sees one shape of object. */
export function stacksParameter(stacks: Stack[]): Parameter {
  const members = stacks.map((stack) => {
    const value = stack.hasLists ? js`string[]` : js`string`;
    const type = stack.isUndone ? js`${helper('Pushed')}<${value}>` : js`${value} | undefined`;
    return js`${propertyKey(keyOf(stack))}: ${type};`;
  });
  const type = declareType(
    'Stacks',
    js`{
      ${lines(members)}
    }`,
  );
  const empty = objectLiteral(stacks.map((stack) => [keyOf(stack), js`undefined`]));
  return {
    local: STACKS,
    type,
    initial: js`${declareFunction('newStacks', js`()${ts`: ${type}`} => (${empty})`)}()`,
  };
}

/**
 * A stack that is never popped is just its top.
 *
 *     [hero:#name#]      stacks.$hero = sample_name(random)
 *     #[pet:a,b]say#     stacks.$pet = { top: ['a', 'b'], below: stacks.$pet }
 */
function emitEffect(effect: Effect, values: Code[]): Code {
  if (effect.kind === 'run') return join(values);
  const entry = entryOf(effect.stack);
  if (effect.kind === 'pop') return js`${entry} = ${helper('popped')}(${entry})`;
  const top = effect.stack.hasLists ? js`[${join(values)}]` : join(values);
  return effect.stack.isUndone ? js`${entry} = { top: ${top}, below: ${entry} }` : js`${entry} = ${top}`;
}

export function emitActing({ effects, undone }: Acting, children: Node[], scope: Scope): Fragment {
  let next = 0;
  const before = effects.flatMap((effect) => {
    next += effect.values;
    const values = children.slice(next - effect.values, next);
    if (effect.kind === 'run' && values[0]?.kind === 'text') return [];
    const code = emitEffect(effect, values.map(scope.expression));
    return [effect.kind === 'run' ? js`void (${code})` : code];
  });
  const text = scope.expression(children.at(-1) as Node);
  if (undone.length === 0) return { code: js`(${inOrder([...before, text])})`, form: 'primary' };
  const after = undone.map((stack) => emitEffect({ kind: 'pop', stack, values: 0 }, []));
  const statements = [...before, js`const text = ${text}`, ...after, js`return text`];
  return { code: lines(statements.map((statement) => js`${statement};`)), form: 'block' };
}

/** Draws among what was pushed last, even if that is one text, or else expands `bottom`. */
export function emitRead(stack: Stack, bottom: Node, count: (text: Code) => Code, scope: Scope): Fragment {
  const top = stack.isUndone ? js`pushed.top` : js`pushed`;
  const text = stack.hasLists
    ? count(js`${top}[${scope.pick(js`${top}.length`)}]${ts`!`}`)
    : js`(${RANDOM.local}(), ${count(top)})`;
  const otherwise = scope.fragment(bottom);
  const code = lines([
    js`const pushed = ${entryOf(stack)};`,
    ...(stack.isPopped ? [js`if (pushed === null) return ${missing(stack.name)};`] : []),
    js`if (${stack.isUndone ? js`pushed` : js`pushed !== undefined`}) return ${text};`,
    otherwise.form === 'block' ? otherwise.code : js`return ${otherwise.code};`,
  ]);
  return { code, form: 'block' };
}

/** A value of the context draws as a list of one, and a missing one draws nothing. */
export function emitGiven(name: string, count: (text: Code) => Code): Fragment {
  const value = contextValue(CONTEXT, name);
  const text = count(js`\`\${${value}}\``);
  return { code: js`${value} == null ? ${missing(name)} : (${RANDOM.local}(), ${text})`, form: 'loose' };
}
