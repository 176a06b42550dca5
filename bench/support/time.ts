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

function duration(nanoseconds: number): string {
  const [scale, unit] = nanoseconds < 1e3 ? [1, 'ns'] : nanoseconds < 1e6 ? [1e3, 'µs'] : [1e6, 'ms'];
  return `${Number((nanoseconds / scale).toPrecision(3))} ${unit}`;
}

export function against(ours: number, theirs: number): string {
  return `${duration(ours)} against ${duration(theirs)}`;
}

/** As `timeCalls`, for tasks that are long enough to time one by one. */
export async function timeTasks<Name extends string>(
  warmUps: number,
  tasks: Record<Name, () => unknown>,
): Promise<Record<Name, number>> {
  const runners = Object.entries<() => unknown>(tasks).map(([name, task]) => ({
    name,
    task,
    times: [] as number[],
  }));
  for (let round = -warmUps; round < 2 * ROUNDS; round++) {
    for (const { task, times } of runners) {
      const start = performance.now();
      await task();
      if (round >= 0) times.push((performance.now() - start) * 1e6);
    }
  }
  return Object.fromEntries(runners.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}
