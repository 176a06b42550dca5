// The manual's rules as a naive interpreter of the trees of arbitrary.ts, to hold the compiled code against.
// A state is `{ text, variables }`, is never changed, and is `null` after a failure.

export class Stop extends Error {}

function satisfy({ variable, operator, operand }, state) {
  const [left, right] = [
    state.variables.get(variable),
    operand.value ?? state.variables.get(operand.variable),
  ];
  const set = (name, value) => ({ ...state, variables: new Map(state.variables).set(name, value) });
  if (operator === '=') {
    if (left === undefined) return set(variable, right);
    if (right === undefined) return set(operand.variable, left);
    return left === right ? state : null;
  }
  if (operator === '+=' || operator === '-=') {
    if (typeof right !== 'number' || typeof left === 'string') return null;
    const sum = operator === '+=' ? left + right : left - right;
    if (Math.abs(sum) > Number.MAX_SAFE_INTEGER) throw new Stop('endless');
    return left === undefined ? state : set(variable, sum);
  }
  if (left === undefined || typeof left !== typeof right) return null;
  // UTF-8 sorts as code points do.
  const order =
    typeof left === 'number' ? left - right : Buffer.compare(Buffer.from(left), Buffer.from(right));
  return { '<': order < 0, '<=': order <= 0, '>': order > 0, '>=': order >= 0 }[operator] ? state : null;
}

function leading(terms, kind) {
  const end = terms.findIndex((term) => term.kind !== kind);
  return end < 0 ? terms : terms.slice(0, end);
}

/** Parses `input` if it is given, and otherwise generates. Gives the rest or the text, or `null`. */
export function interpret(tree, context, { input, random }) {
  const isParsing = input !== undefined;
  let fuel = 400;

  function sequence(terms, state, marks) {
    if (fuel-- < 0) throw new Stop('endless');
    return terms.reduce((now, term, i) => now && step(term, terms.slice(i + 1), now, marks), state);
  }

  function step(term, following, state, marks) {
    if (term.kind === 'constraint') return satisfy(term, state);
    if (term.kind === 'call') return call(term, state);
    if (term.kind === 'loop')
      return (isParsing ? read : repeat)(term, state, marks, leading(following, 'constraint'));
    if (term.kind === 'choice') return (marks ? backtrack : select)(term, state, marks);
    if (!isParsing) return { ...state, text: state.text + term.text };
    return state.text.startsWith(term.text) ? { ...state, text: state.text.slice(term.text.length) } : null;
  }

  function call({ name, arguments: names }, state) {
    const { parameters, body, marks } = tree.find((production) => production.name === name);
    const inner = new Map(parameters.map((parameter, i) => [parameter, state.variables.get(names[i])]));
    const end = sequence(body, { ...state, variables: inner }, marks);
    if (!end) return null;
    const variables = new Map(state.variables);
    for (const [i, parameter] of parameters.entries()) {
      if (end.variables.get(parameter) !== undefined) variables.set(names[i], end.variables.get(parameter));
    }
    return { ...end, variables };
  }

  function repeat({ body }, state, marks, postconditions) {
    if (postconditions.length === 0) throw new Stop('no-postcondition');
    let now = state;
    do now = sequence(body, now, marks);
    while (now && !sequence(postconditions, now));
    return now;
  }

  function read(loop, state, marks) {
    const next = sequence(loop.body, state, marks);
    return next && next.text !== state.text ? read(loop, next, marks) : (next ?? state);
  }

  function select({ alternatives }, state, marks) {
    const holding = alternatives.filter((terms) => {
      if (terms[0].kind === 'constraint') return sequence(leading(terms, 'constraint'), state);
      const [first] = leading(terms, 'terminal').flatMap(({ text }) => [...text]);
      if (!isParsing || first === undefined) throw new Stop('no-precondition');
      return state.text.startsWith(first);
    });
    if (holding.length > 1) throw new Stop('multiple-preconditions');
    return holding[0] ? sequence(holding[0], state, marks) : null;
  }

  function backtrack({ alternatives }, state, marks) {
    const untried = [...alternatives];
    while (untried.length > 0) {
      const draws = !isParsing && marks === '(*)' && untried.length > 1;
      const [terms] = untried.splice(draws ? Math.floor(random() * untried.length) : 0, 1);
      const end = sequence(terms, state, marks);
      if (end) return end;
    }
    return null;
  }

  const start = { text: input ?? '', variables: new Map(Object.entries(context)) };
  return sequence(tree[0].body, start, tree[0].marks)?.text ?? null;
}
