import { seeded } from '../../runtime/index.js';
import { words } from './words.js';

const LISTS = ['noun', 'verb', 'adjective', 'adverb', 'name', 'place', 'animal', 'colour', 'tool', 'mood'];
const MODIFIERS = ['.s', '.a', '.ed', '.capitalize', '.a.capitalize'];
const KINDS = ['opening', 'middle', 'speech', 'ending'];

/**
 * A Tracery grammar as people mine them from books: a few symbols of very many sentences, in which some words have
 * become tags. Some tags have modifiers, and some sentences push.
 */
export function bookGrammar(sentences: number): string {
  const random = seeded(`book${sentences}`);
  const pick = (list: string[]): string => list[Math.floor(random() * list.length)] as string;
  // As in a language, a few short words are most of the text.
  const vocabulary = words(5000, 'book').map((word, rank) => word.slice(0, 2 + Math.log2(rank + 1) / 2));
  const word = (): string => vocabulary[Math.floor(vocabulary.length ** random()) - 1] as string;

  function tag(): string {
    const roll = random();
    if (roll < 0.03) return `[hero:#${pick(['name', 'animal'])}#]#hero#`;
    if (roll < 0.05) return `#[hero:#${pick(['name', 'animal'])}#]aside#`;
    if (roll < 0.1) return '#hero#';
    return `#${pick(LISTS)}${roll < 0.3 ? pick(MODIFIERS) : ''}#`;
  }
  const sentence = (): string =>
    `${Array.from({ length: 6 + random() * 20 }, () => (random() < 0.2 ? tag() : word())).join(' ')}.`;

  return JSON.stringify({
    origin: `[hero:#name#]${KINDS.map((kind) => `#${kind}#`).join(' ')}`,
    aside: ['said #hero#', 'as #hero# knew'],
    ...Object.fromEntries(
      KINDS.map((kind) => [kind, Array.from({ length: sentences / KINDS.length }, sentence)]),
    ),
    ...Object.fromEntries(LISTS.map((list) => [list, words(sentences / 20, list)])),
  });
}
