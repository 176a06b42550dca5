import { MODIFIER_NAMES } from '../../../sampler/modifiers.js';
import type { Reporter } from '../../../source/diagnostics.js';
import { nearMissFinder, suggestion } from '../../../source/near-miss.js';
import type { Modifier, Push, Tag } from '../ast.js';
import { constructsOf } from '../ast.js';
import { vanishes } from '../parse/text.js';
import type { Symbols } from './resolve.js';

export const BUILT_IN: readonly string[] = [...MODIFIER_NAMES, 'replace'];

/** What people write for the modifiers whose names are too short, or too far off, for a near miss. */
const MISTAKEN = new Map([
  ['an', 'a'],
  ['es', 's'],
  ['d', 'ed'],
  ['capitaliseAll', 'capitalizeAll'],
]);

/** Warns of the names that are likely not what their author meant. */
export function reportSlips(
  { all, table, definitions }: Symbols,
  builtIn: readonly string[],
  reporter: Reporter,
): void {
  const nearModifier = nearMissFinder(builtIn);
  const missing = new Set<string>();

  function checkName({ name, place, isNameless, modifiers }: Tag): void {
    if (table.has(name) || missing.has(name)) return;
    missing.add(name);
    const dotted = [name, ...modifiers.map((modifier) => modifier.name)];
    const fix = table.has(dotted.join('.'))
      ? suggestion(dotted.join('.'), dotted.join('\\.'))
      : suggestion(name, table.has(name.trim()) ? name.trim() : table.nearMiss(name));
    const hashtag = /\s/.test(dotted.join()) ? ' To print a #, as in a hashtag, write \\\\#.' : '';
    const message = isNameless
      ? 'This tag has no name, and prints ((undefined)). An action needs no # around it.'
      : `Nothing defines or pushes "${name}". It prints ((${name})) unless the context gives it.${fix ? '' : hashtag}`;
    reporter.warning('missing-symbol', place, message, isNameless ? undefined : fix);
  }

  function checkModifier({ name, place }: Modifier): void {
    if (builtIn.includes(name)) return;
    const bare = name.replace(/\(.*/s, '').trim();
    const meant = builtIn.find((each) => each === bare || each === MISTAKEN.get(bare)) ?? nearModifier(bare);
    if (meant === undefined && bare !== '' && !/[()]/.test(name)) return;
    const message = `The modifier "${name}" is not built in. It prints ((.${name})) unless the call supplies it.`;
    reporter.warning('unknown-modifier', place, message, suggestion(bare, meant));
  }

  /** Prose with a colon in it, such as [note: see below], is a push that nothing reads. */
  function checkPush({ name, place, values }: Push): void {
    const start = values[0]?.[0];
    const isProse = name.includes(' ') || (typeof start === 'string' && /^(\s|\/\/)/.test(start));
    if (isProse && !all.get(name)?.isRead) reporter.warning('vanishing-text', place, vanishes(`${name}:…`));
  }

  for (const construct of definitions.flatMap(constructsOf)) {
    if (construct.kind === 'push') checkPush(construct);
    if (construct.kind !== 'tag' || construct.isEcho) continue;
    checkName(construct);
    construct.modifiers.forEach(checkModifier);
  }
}
