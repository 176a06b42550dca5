import type { Fix } from './fixes.js';

/** Characters that word processors and input methods put in place of the ASCII that syntax needs. */
const LOOKALIKES: [pattern: RegExp, name: string, plain: string][] = [
  [/[“”„‟]/, 'a curly double quote', '"'],
  [/[‘’‚‛]/, 'a curly single quote', "'"],
  [/[«»‹›]/, 'an angle quote', '"'],
  [/[「」『』]/, 'a corner bracket', '"'],
  [/[\u00a0\u202f\u2007]/, 'a no-break space', ' '],
  [/\u3000/, 'a full-width space', ' '],
  [/[\u2000-\u200a\u205f]/, 'a typographic space', ' '],
  [/[\p{Cf}\p{Default_Ignorable_Code_Point}]|(?![\t\n])\p{Cc}/u, 'an invisible character', ''],
  [/[\u2010-\u2015\u2212]/, 'a typographic dash', '-'],
];

function identify(character: string): [name: string, plain: string] | undefined {
  if (/[\uff01-\uff5e]/.test(character)) return ['a full-width sign', character.normalize('NFKC')];
  const [, name, plain] = LOOKALIKES.find(([pattern]) => pattern.test(character)) ?? [];
  return name === undefined || plain === undefined ? undefined : [name, plain];
}

export function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A sentence that names a look-alike and says what to type, or `undefined` for any other character. */
export function explainLookalike(character: string): string | undefined {
  const lookalike = identify(character);
  if (!lookalike) return undefined;
  const [name, plain] = lookalike;
  const found = `Found ${name} (${plain.trim() === '' ? '' : `${character}, `}${codePointName(character)})`;
  if (plain === '') return `${found}: delete it.`;
  return `${found}: type ${plain === ' ' ? 'an ordinary space' : `a plain ${plain}`} instead.`;
}

/** Mends the look-alike at an offset. An opening quote is mended with its partner, or the string would be left open. */
export function lookalikeFix(text: string, offset: number): Fix | undefined {
  const [first = '', ...rest] = text.slice(offset, offset + 500).split('\n')[0] as string;
  const plain = identify(first)?.[1];
  if (plain === undefined) return undefined;
  const partner =
    /["']/.test(plain) && !/[”’]/.test(first) ? rest.findIndex((each) => identify(each)?.[1] === plain) : -1;
  const inside = rest.slice(0, Math.max(partner, 0)).join('');
  return partner < 0
    ? { wrote: first, text: plain }
    : { wrote: first + inside + rest[partner], text: plain + inside + plain };
}
