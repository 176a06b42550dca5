// A plain interpreter of gmgen's waiting. It has no analysis: every use of a key that is unset waits.

/** The template of a tree. A body is always a set of two options, so that no braces read a key. */
export function print(parts) {
  const set = (options) => `{${options.map(print).join('|')}}`;
  const printers = {
    text: ({ text }) => text,
    read: ({ key }) => `%${key}%`,
    choice: ({ options }) => set(options),
    assign: ({ key, options }) => `@${key}${set(options)}`,
    test: ({ key, not, value, options }) =>
      `@${not ? '!' : ''}if:${key}${value ? `=${value}` : ''}${set(options)}`,
    shout: ({ options }) => `^^^${set(options)}^`,
    twice: ({ options }) => `@repeat:2(${set(options)})`,
  };
  return parts.map((part) => printers[part.kind](part)).join('');
}

/** A text is a list of strings and gaps. `values` maps the keys that are not assigned to their trees. */
export function interpret(parts, values, random) {
  const store = new Map();
  const beingSet = [];
  const gaps = [];

  const wait = (run) => [gaps[gaps.push({ run }) - 1]];
  const whole = (text) => text.map((piece) => (typeof piece === 'string' ? piece : fill(piece))).join('');
  const onceSet = (key, run) => (store.has(key) || beingSet.includes(key) ? run() : wait(run));
  const onceWhole = (text, run) =>
    text.every((piece) => typeof piece === 'string') ? run(whole(text)) : wait(() => run(whole(text)));

  /** Expands, and then runs from left to right what waited in that. */
  function finish(run) {
    const first = gaps.length;
    const text = run();
    for (let i = first; i < gaps.length; i++) fill(gaps[i]);
    return whole(text);
  }

  function fill(gap) {
    if (gap.text === undefined) {
      gap.text = '';
      gap.text = finish(gap.run);
    }
    return gap.text;
  }

  function expand({ kind, text, key, not, value, options }) {
    const body = () => options[Math.floor(random() * 2)].flatMap(expand);
    if (kind === 'text') return [text];
    if (kind === 'choice') return body();
    if (kind === 'twice') return [...body(), ' ', ...body()];
    if (kind === 'shout') return onceWhole(body(), (all) => [all.toUpperCase()]);
    if (kind === 'read') return values[key]?.flatMap(expand) ?? onceSet(key, () => store.get(key) ?? []);
    if (kind === 'assign') {
      beingSet.push(key);
      const assigned = body();
      beingSet.pop();
      if (!store.has(key)) store.set(key, assigned);
      return [];
    }
    const branch = (holds) => (holds !== not ? body() : []);
    return onceSet(key, () =>
      value && store.has(key)
        ? onceWhole(store.get(key), (all) => branch(all === value))
        : branch(!value && store.has(key)),
    );
  }

  return finish(() => parts.flatMap(expand));
}
