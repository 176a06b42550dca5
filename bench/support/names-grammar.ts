import { words } from './words.js';

/** About 10 kB of phrase syntax, shaped like a game's list of ship names. */
export function namesGrammar(): string {
  const lists = ['GIVEN', 'FAMILY', 'TITLE', 'PLACE', 'BEAST', 'VIRTUE'].map((name) => {
    const options = words(140, name).map((word) => word.charAt(0).toUpperCase() + word.slice(1));
    return `${name} =\n ${options.join(' |\n ')}\n`;
  });
  const main = `main 1 =
 "{GIVEN} {FAMILY}" 0.4 |
 "{TITLE} {FAMILY} of {PLACE}" 0.25 |
 "{VIRTUE} of the {BEAST}" 0.2 |
 "{GIVEN}'s {BEAST}" 0.15\n`;
  return [main, ...lists].join('\n');
}
