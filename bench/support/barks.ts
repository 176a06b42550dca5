// Barks that each test one to three of four keys, and some a number: as a grammar, as hand-written code, and for improv.
import { seeded } from '../../runtime/index.js';
import { words } from './words.js';

const KEYS: Record<string, string[]> = {
  TIME: ['dawn', 'day', 'dusk', 'night'],
  FACTION: ['guard', 'thief', 'priest', 'trader', 'noble', 'farmer'],
  WEATHER: ['clear', 'rain', 'snow', 'fog', 'storm'],
  PLACE: ['gate', 'market', 'docks', 'temple', 'inn', 'road', 'keep', 'slums'],
};
const FAME_TESTS = ['< -50', '< -20', '< 0', '>= 0', '>= 20', '>= 50'];

export interface Bark {
  text: string;
  weight: number;
  tests: [key: string, value: string][];
  /** Such as `>= 50`. */
  fame: string | undefined;
}

export type State = Record<string, string | number>;

const picker =
  (random: () => number) =>
  <Item>(items: Item[]): Item =>
    items[Math.floor(random() * items.length)] as Item;

export function barks(count: number): Bark[] {
  const random = seeded('barks');
  const pick = picker(random);
  const vocabulary = words(2000, 'barks');
  return Array.from({ length: count }, () => {
    const keys = new Set<string>();
    for (const wanted = pick([1, 2, 3]); keys.size < wanted; ) keys.add(pick(Object.keys(KEYS)));
    return {
      text: `${Array.from({ length: 5 }, () => pick(vocabulary)).join(' ')}.`,
      weight: pick([1, 1, 1, 2, 3]),
      tests: [...keys].map((key) => [key, pick(KEYS[key] as string[])]),
      fame: random() < 0.25 ? pick(FAME_TESTS) : undefined,
    };
  });
}

/** Each is drawn afresh, so that no call has the state of the one before. */
export function states(count: number): State[] {
  const random = seeded('states');
  const pick = picker(random);
  // Objects of one shape, as a game's are. A spread would give each its own, and slow every reader.
  return Array.from({ length: count }, () =>
    Object.fromEntries([
      ...Object.entries(KEYS).map(([key, values]) => [key, pick(values)]),
      ['FAME', Math.floor(random() * 201) - 100],
    ]),
  );
}

export function barkGrammar(all: Bark[], mark = ''): string {
  const keys = Object.entries(KEYS).map(([key, values]) => `@context ${key} = ${values.join(' | ')}`);
  const options = all.map(({ text, weight, tests, fame }) => {
    const parts = [...tests.map(([key, value]) => `${key} is ${value}`), ...(fame ? [`FAME ${fame}`] : [])];
    return `  "${text}" ${weight} if ${parts.join(' and ')}`;
  });
  return [...keys, '@context @number FAME = -100..100', `${mark} main =`, options.join(' |\n')].join('\n');
}

/** Collects the indexes that hold into one reused array. A deck keeps a flag for each card in its memory. */
export function handWrittenBarks(all: Bark[], isDeck: boolean): (state: State, memory: object) => string {
  const tests = all.map(({ tests, fame }, i) => {
    const parts = [
      ...tests.map(([key, value]) => `${key} === '${value}'`),
      ...(fame ? [`FAME ${fame}`] : []),
    ];
    return `if (${parts.join(' && ')}) held[count++] = ${i};`;
  });
  // The engine optimises no function of a thousand tests, so they stand a hundred to a function.
  const groups = Array.from(
    { length: Math.ceil(tests.length / 100) },
    (_, i) => `function collect${i}({ ${Object.keys(KEYS)}, FAME }, count) {
      ${tests.slice(i * 100, i * 100 + 100).join('\n')}
      return count;
    }`,
  );
  const hand = `const dealt = (memory.dealt ??= new Array(${all.length}).fill(false));
    let left = 0;
    for (let i = 0; i < count; i++) if (!dealt[held[i]]) held[left++] = held[i];
    if (left > 0) count = left;
    else for (let i = 0; i < count; i++) dealt[held[i]] = false;`;
  const code = `const held = new Uint16Array(${all.length});
    ${groups.join('\n')}
    return (state, memory) => {
      let count = 0;
      ${groups.map((_, i) => `count = collect${i}(state, count);`).join('\n')}
      ${isDeck ? hand : ''}
      let total = 0;
      for (let i = 0; i < count; i++) total += weights[held[i]];
      let at = 0;
      for (let draw = Math.random() * total; at < count - 1 && (draw -= weights[held[at]]) >= 0; ) at++;
      ${isDeck ? 'dealt[held[at]] = true;' : ''}
      return texts[held[at]];
    };`;
  return new Function('texts', 'weights', code)(
    all.map(({ text }) => text),
    all.map(({ weight }) => weight),
  );
}

/** improv has tags and no numbers, so each test of FAME is a tag, whose truth the caller works out. */
export function improvSpec(all: Bark[]): object {
  const groups = all.map(({ text, weight, tests, fame }) => ({
    tags: [...tests, ...(fame ? [[fame, 'true']] : [])],
    phrases: new Array(weight).fill(text),
  }));
  return { main: { groups } };
}

export function improvTags({ FAME, ...keys }: State): string[][] {
  const holds = (test: string): boolean => Number(FAME) < Number(test.split(' ')[1]) === test.startsWith('<');
  return [...Object.entries(keys), ...FAME_TESTS.map((test) => [test, holds(test)])].map((tag) =>
    tag.map(String),
  );
}
