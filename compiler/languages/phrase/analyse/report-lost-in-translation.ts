import type { Reporter } from '../../../source/diagnostics.js';
import { partAt, textAt } from '../../../source/embedded.js';
import { escapeRegExp } from '../../../source/escape-regexp.js';
import { wordOf } from '../marks.js';
import type { Definition } from './scopes.js';

/** Warns of what a translated rule has likely lost by mistake: a mark, or the braces of a name. */
export function reportLostInTranslation(
  original: Definition,
  translated: Definition,
  reporter: Reporter,
): void {
  const { assignment, references, place } = translated;
  const { production } = assignment;
  if (!production) return;
  const hasChoice = production.options.length > 1;
  for (const { name: mark } of original.assignment.marks) {
    const effect = wordOf(mark)?.withoutIt;
    const matters =
      hasChoice || (mark === 'once' && production.options[0]?.parts.some((part) => typeof part !== 'string'));
    if (!matters || !effect || assignment.marks.some(({ name }) => name === mark)) continue;
    const message = `The original is marked @${mark}, and this is not, so ${effect}. Write @${mark} ${original.name} = …`;
    reporter.warning('translation-mark', place, message);
  }

  const named = [
    ...references,
    ...translated.brackets.flatMap(({ inflected, selectors }) => [inflected, ...selectors]),
  ];
  const kept = new Set(named.flatMap(({ name }) => [name, name.replace(/\..*/, '')]));
  for (const name of new Set(original.references.filter(({ isBare }) => !isBare).map((each) => each.name))) {
    if (kept.has(name)) continue;
    // A name such as `animal` may well be a word of the language, unless it stands in other brackets.
    const [before, after] = /.[A-Z_\d]/.test(name)
      ? ['(?<![\\w{.])', '(?![\\w}])']
      : ['(?<=[[(<])', '(?=[\\])>])'];
    const at = textAt(production.place).search(new RegExp(before + escapeRegExp(name) + after));
    if (at < 0) continue;
    const message = `Without its braces, ${name} is plain text. Write {${name}}, as the original does.`;
    reporter.warning('suspicious-text', partAt(production.place, at, name.length), message);
  }
}
