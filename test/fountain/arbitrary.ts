// Valid Fountain grammars, as trees and as files. They call freely, so some recurse or loop until `maxSteps`.
import fc from 'fast-check';

const VARIABLES = ['a', 'b', 'n', 'constructor', 'größe'];
const NAMES = ['Goal', 'Object', 'Generator', 'Ünit'];
const TEXTS = ['a', 'b', 'ab', 'c ', '', '🦉', '</script>', "\\'`${a}", '*/', '\uffff'];

const variable = fc.constantFrom(...VARIABLES, 'a', 'b', 'n');
const value = fc.oneof({ weight: 6, arbitrary: fc.integer({ min: -1, max: 3 }) }, fc.constantFrom(...TEXTS));
const operator = fc.constantFrom('=', '=', '=', '+=', '-=', '<', '<=', '>', '>=');

const constraint = (name, sign, operand) => ({ kind: 'constraint', variable: name, operator: sign, operand });
const anyConstraint = fc
  .tuple(variable, operator, fc.oneof(fc.record({ value }), fc.record({ value }), fc.record({ variable })))
  .map((parts) => constraint(...parts));
const terminal = fc.record({
  kind: fc.constant('terminal'),
  text: fc.constantFrom(...TEXTS, '"', '\n'),
});

/** Alternatives that exclude each other, as a choice without backtracking needs. */
const threeWays = (name, bodies) => ({
  kind: 'choice',
  alternatives: ['<', '=', '>'].map((sign, i) => [constraint(name, sign, { value: 1 }), ...bodies[i]]),
});

const countedLoop = (name, rounds, body) => [
  constraint(name, '=', { value: 0 }),
  { kind: 'loop', body: [...body, constraint(name, '+=', { value: 1 })] },
  constraint(name, '>=', { value: rounds }),
];

function sequence(arities, depth) {
  const call = fc.nat(arities.length - 1).chain((i) =>
    fc.record({
      kind: fc.constant('call'),
      name: fc.constant(NAMES[i]),
      arguments: fc.array(variable, { minLength: arities[i], maxLength: arities[i] }),
    }),
  );
  const parts = [terminal, terminal, terminal, anyConstraint, anyConstraint, call];
  if (depth > 0) {
    const inner = sequence(arities, depth - 1);
    const choice = (alternative) =>
      fc.record({
        kind: fc.constant('choice'),
        alternatives: fc.array(alternative, { minLength: 2, maxLength: 4 }),
      });
    parts.push(
      choice(inner),
      choice(fc.tuple(terminal)),
      choice(fc.tuple(anyConstraint, anyConstraint, inner).map((terms) => terms.flat())),
      fc.tuple(variable, fc.tuple(inner, inner, inner)).map((made) => threeWays(...made)),
      fc.record({ kind: fc.constant('loop'), body: inner }),
      fc.tuple(fc.constantFrom('i', 'j', 'k'), fc.nat(3), inner).map((made) => countedLoop(...made)),
    );
  }
  return fc.array(fc.oneof(...parts), { minLength: 1, maxLength: 3 }).map((terms) => terms.flat());
}

/** Lists of `{ name, parameters, marks, body }`. */
export const trees = fc.array(fc.nat(2), { minLength: 1, maxLength: NAMES.length }).chain((arities) =>
  fc.tuple(
    ...arities.map((arity, i) =>
      fc.record({
        name: fc.constant(NAMES[i]),
        parameters: fc.shuffledSubarray(VARIABLES, { minLength: arity, maxLength: arity }),
        marks: fc.constantFrom('', '(*)', '(*)', '(*)(!)'),
        body: sequence(arities, 2),
      }),
    ),
  ),
);

const plainTerms = (terms) =>
  terms.flatMap((term) => {
    if (term.kind === 'choice')
      return { ...term, alternatives: term.alternatives.map((inner) => [...plainTerms(inner), END]) };
    return term.kind === 'terminal' || VARIABLES.includes(term.variable) ? term : [];
  });
const END = { kind: 'terminal', text: '.' };
const plainBody = sequence([0], 1).map(plainTerms);
const allVariables = fc.shuffledSubarray(VARIABLES, { minLength: VARIABLES.length });

/** A loop that calls a production, which calls another. Those are written into the loop. */
export const loopedTrees = fc
  .array(
    fc.record({
      parameters: allVariables,
      passed: allVariables,
      before: plainBody,
      after: plainBody,
      marks: fc.constantFrom('', '(*)', '(*)(!)'),
    }),
    { minLength: 3, maxLength: 3 },
  )
  .map((parts) =>
    parts.map(({ parameters, passed, before, after, marks }, i) => {
      const call = i < 2 ? [{ kind: 'call', name: NAMES[i + 1], arguments: passed }, END] : [];
      const body = i === 0 ? [...before, ...countedLoop('i', 3, call), ...after] : [...before, ...call, END];
      return { name: NAMES[i], parameters: i === 0 ? [] : parameters, marks, body };
    }),
  );

export const contexts = fc.record({ a: value, b: value, n: value }, { requiredKeys: [] });

function printTerm(term) {
  switch (term.kind) {
    case 'terminal':
      return /^["\n]$/.test(term.text) ? `#${term.text.codePointAt(0)}` : `"${term.text}"`;
    case 'constraint': {
      const { variable: name, value: literal } = term.operand;
      return `<. ${term.variable} ${term.operator} ${name ?? (typeof literal === 'string' ? `"${literal}"` : literal)} .>`;
    }
    case 'call':
      return `${term.name}<${term.arguments.join(', ')}>`;
    case 'loop':
      return `{ ${printTerms(term.body)} }`;
    default:
      return `(${term.alternatives.map(printTerms).join(' | ')})`;
  }
}

const printTerms = (terms) => terms.map(printTerm).join(' ');

export function print(tree) {
  return tree
    .map(({ name, parameters, marks, body }) => {
      const head = parameters.length > 0 ? `${name}<${parameters.join(', ')}>` : name;
      return `${head}${marks} ::= ${printTerms(body)}; // a comment\n`;
    })
    .join('');
}

export const grammars = fc.record({
  files: trees.map((tree) => [{ filename: 'grammar.fountain', source: print(tree) }]),
  context: contexts,
});
