import type { Explainer } from '../../../source/parse.js';
import { HEAD } from '../head.js';

/** Says what to write, for the likeliest lines that are no rule. */
export const explainLine: Explainer = (text, offset) => {
  if (text[offset] === '}')
    return { offset, message: 'This } closes nothing. Write {)} for the character itself.' };
  const start = text.lastIndexOf('\n', offset - 1) + 1;
  const [line = ''] = text.slice(start, start + 200).split('\n');
  const before = text.slice(0, start).trimEnd();
  const [marked] = /^\s*(?:@(?:context|optional|number|once|deck|fresh)\s+)+[\w.]+(?=\s*$)/.exec(line) ?? [];
  if (marked) {
    const values = marked.includes('@number') ? '0..100' : 'one | another';
    const message = `A rule needs an equals sign and its options: ${marked.trim()} = ${values}`;
    return { offset: start + marked.length, message };
  }
  if (HEAD.test(line) || /[|~=]$/.test(before) || /^\s*(?:\{\*|@|$)/.test(line)) return undefined;

  const at = (message: string): ReturnType<Explainer> => ({ offset: start + line.search(/\S/), message });
  const [, words] = /^\s*([\w.]+(?:[ -]+[A-Za-z][\w.]*){1,4})\s*:?=/.exec(line) ?? [];
  if (words) return at(`A name has no spaces or hyphens. Write ${words.replace(/[ -]+/g, '_')}.`);
  const [, name] = /^\s*[{<$]?([\w.]+)[}>]?\s*(?:::=|->|=|:.*\|)/.exec(line) ?? [];
  if (name) return at(`A rule starts with its bare name and an equals sign: ${name} = …`);
  return at(
    before.includes('=')
      ? 'This line is no rule. To make it one more option of the rule above, end the line before with |. A new rule starts NAME = …'
      : 'This line is no rule. A rule has a name, an equals sign, and its options between bars: main = Halt! | Move along.',
  );
};
