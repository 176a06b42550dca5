import type { Code } from '../../emit/code.js';
import { declareConstant, join, js, ts } from '../../emit/code.js';
import { literal } from '../../emit/literals.js';
import type { HintedChoice } from '../optimise/hints.js';
import type { Choice, Node } from '../tree.js';
import type { Fragment, Scope } from './scope.js';
import { RANDOM } from './state.js';
import { tableOf } from './tables.js';

const MOST_LISTS = 32;
const MOST_TEXTS = 64;
/** A longer text is not worth repeating. */
const LONGEST_REPEATED = 8;
/** Only a power of two may scale weights without changing how `r * total` rounds. */
const SCALES = [1, 2, 4];

/**
 * For a choice among short lists. Two look-ups take the same two draws as nested comparisons, without the branches
 * that a processor cannot predict.
 *
 *     cons = stop 2 | nasal      const cons_LISTS = [stop_TEXTS, stop_TEXTS, nasal_TEXTS];
 *                                const texts = cons_LISTS[(random() * 3) | 0];
 *                                return texts[(random() * texts.length) | 0];
 */
export function lookUpTwice(choice: Choice, scope: Scope): Fragment | undefined {
  function listOf(option: Node): Code | undefined {
    const [node, name] =
      option.kind === 'call' ? [option.rule.body, option.rule.name] : [option, scope.ruleName];
    if (node.kind !== 'choice' || node.deck !== undefined) return undefined;
    const texts = repeatByWeight(node, MOST_TEXTS, scope.textOf);
    return texts && tableOf(name, texts, node as HintedChoice, scope);
  }

  // A lone text takes no second draw.
  const entries = repeatByWeight(choice, MOST_LISTS, (option) => scope.textOf(option) ?? listOf(option));
  if (!entries || entries.every((entry) => typeof entry === 'string')) return undefined;
  const items = entries.map((entry) => (typeof entry === 'string' ? literal(entry) : entry));
  const text = js`texts[(${RANDOM.local}() * texts.length) | 0]${ts`!`}`;
  const code = js`
    const texts = ${declareConstant(`${scope.ruleName}_LISTS`, js`[${join(items)}]`)}[(${RANDOM.local}() * ${entries.length}) | 0]${ts`!`};
    return ${entries.some((entry) => typeof entry === 'string') ? js`typeof texts === 'string' ? texts : ${text}` : text};`;
  return { code, form: 'block' };
}

/** Each option's entry as often as it weighs, if every option has one and that makes a small table. */
function repeatByWeight<Entry>(
  { options }: Choice,
  most: number,
  entryOf: (node: Node) => Entry | undefined,
): Entry[] | undefined {
  const scale =
    options.length <= most &&
    SCALES.find((each) => options.every(({ weight }) => Number.isInteger(weight * each)));
  if (!scale) return undefined;
  const entries: Entry[] = [];
  for (const { node, weight } of options) {
    const [entry, copies] = [entryOf(node), weight * scale];
    if (entry === undefined || entries.length + copies > most) return undefined;
    if (copies > 1 && typeof entry === 'string' && entry.length > LONGEST_REPEATED) return undefined;
    entries.push(...Array<Entry>(copies).fill(entry));
  }
  return entries.length > 0 ? entries : undefined;
}
