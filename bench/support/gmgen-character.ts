import { words } from './words.js';

export interface GmgenData {
  key: string;
  definitions?: Record<string, string>;
  values: Record<string, string[]>;
  templates: string[];
}

const TRADES = ['smith', 'scout', 'healer', 'sailor'];

const set = (count: number, seed: string): string => `{${words(count, seed).join('|')}}`;
const phrase = (count: number, seed: string): string => words(count, seed).join(' ');

/** Short descriptions with two inline sets each. */
function descriptions(count: number, seed: string): string[] {
  return Array.from({ length: count }, (_, i) => {
    const own = `${seed}${i}`;
    return `a ${set(4, `${own}a`)} ${phrase(2, `${own}b`)}, with ${set(4, `${own}c`)} ${phrase(2, `${own}d`)}`;
  });
}

/** About 9 kB of gmgen data that makes a character sheet, in the syntax that the npm package also reads rightly. */
export function characterData(): [GmgenData, ...GmgenData[]] {
  return [
    {
      key: 'sheet',
      definitions: { hero: '%given%' },
      values: { given: words(40, 'given'), epithet: words(12, 'epithet'), trades: TRADES },
      templates: [
        '<h1>^%hero%^ @pct20%epithet%</h1> @trade%trades% <h2>^%trade%^</h2> <p>%looks%</p> <ul>%pack%</ul>',
      ],
    },
    {
      key: 'looks',
      values: {
        home: words(12, 'home'),
        land: words(12, 'land'),
        build: descriptions(4, 'build'),
        face: descriptions(8, 'face'),
        dress: descriptions(6, 'dress'),
      },
      templates: [
        '^%hero%^ comes from ^^%home% in %land%^, {far|a day|a week} away. ^%hero%^ has %build% and %face%, and wears %dress%.',
      ],
    },
    {
      key: 'pack',
      values: {
        ...Object.fromEntries(TRADES.map((trade) => [`gear_${trade}`, descriptions(8, trade)])),
        oddment: descriptions(8, 'oddment'),
      },
      templates: [
        '<li>^@compose(gear_%trade%)^</li>',
        '<li>^@compose(gear_%trade%)^</li><li>^%oddment%^</li>',
      ],
    },
  ];
}
