import { seeded } from '../../runtime/index.js';

const ONSETS = 'b br c ch d dr f fl g gr h j k l m n p pr r s sh st t th tr v w z'.split(' ');
const VOWELS = 'a e i o u ai ea ou'.split(' ');
const CODAS = ['', '', '', ...'n r l s t ck nd'.split(' ')];

/** Made-up words of two or three syllables, the same in every run. */
export function words(count: number, seed: string): string[] {
  const random = seeded(seed);
  const pick = (list: string[]): string => list[Math.floor(random() * list.length)] as string;
  const syllable = (): string => pick(ONSETS) + pick(VOWELS) + pick(CODAS);
  return Array.from({ length: count }, () => syllable() + syllable() + (random() < 0.3 ? syllable() : ''));
}
