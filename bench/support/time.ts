const ROUNDS = 15;
const ROUND_MILLISECONDS = 60;

type Loop = (make: () => string, calls: number) => number;

let loopCount = 0;

/** Each contender gets a loop of its own, so that none runs in code that the engine has tuned to another. */
function freshLoop(): Loop {
  // Reading a character flattens the string, which concatenation alone leaves as a rope.
  const body = `let sum = ${loopCount++};
    for (let i = 0; i < calls; i++) { const text = make(); sum += text.charCodeAt(text.length >> 1) | 0; }
    return sum;`;
  return new Function('make', 'calls', body) as Loop;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}

/** The median nanoseconds a call. The contenders take turns, so that a busy machine slows them alike. */
export function timeCalls<Name extends string>(contenders: Record<Name, () => string>): Record<Name, number> {
  const runners = Object.entries<() => string>(contenders).map(([name, make]) => {
    const loop = freshLoop();
    const run = (calls: number): number => {
      const start = performance.now();
      loop(make, calls);
      return performance.now() - start;
    };
    let calls = 1;
    while (run(calls) < ROUND_MILLISECONDS) calls *= 2;
    return { name, times: [] as number[], round: () => (run(calls) * 1e6) / calls };
  });
  for (let i = 0; i < ROUNDS; i++) for (const { times, round } of runners) times.push(round());
  return Object.fromEntries(runners.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}

export function duration(nanoseconds: number): string {
  const [scale, unit] = nanoseconds < 1e3 ? [1, 'ns'] : nanoseconds < 1e6 ? [1e3, 'µs'] : [1e6, 'ms'];
  return `${Number((nanoseconds / scale).toPrecision(3))} ${unit}`;
}

export function against(ours: number, theirs: number): string {
  return `${duration(ours)} against ${duration(theirs)}`;
}
