import type { Code } from '../../emit/code.js';
import { declareConstant, helper, join, js, lines, ts } from '../../emit/code.js';
import { arrayLiteral } from '../../emit/literals.js';
import type { HintedChoice, Hints } from '../optimise/hints.js';
import type { Choice, Node, Option } from '../tree.js';
import { childrenOf } from '../tree.js';
import { lookUpTwice } from './choice-of-lists.js';
import { emitDeal } from './deck.js';
import { foldSums } from './fold-sums.js';
import { emitPacked } from './packed.js';
import type { Fragment, Scope } from './scope.js';
import { RANDOM } from './state.js';
import { tableOf } from './tables.js';

const MOST_COMPARISONS = 8;
/** How many characters a table may grow by, beyond half its size, for repeated entries to replace a search. */
const REPETITION_ALLOWANCE = 512;

/** The options that can be drawn, with their running weights. */
interface Odds {
  nodes: Node[];
  sums: number[];
  total: number;
  /** The largest number that divides every weight, where arithmetic on its multiples is exact. */
  unit: number | undefined;
}

/**
 * Emits a weighted choice. Every form takes the same option as a scan of the running weights for `r * total` would,
 * for every `r`, so the pick among forms never changes what a seed gives.
 *
 *     a | b | c          main_TEXTS[(random() * 3) | 0]
 *     a | "{B}" 3        random() * 4 < 1 ? 'a' : sample_B(random)
 */
export function emitChoice(choice: Choice, scope: Scope): Fragment {
  const { code, form } = bestForm(choice, scope);
  return { code: foldSums(code), form };
}

function bestForm(choice: HintedChoice, scope: Scope): Fragment {
  const among = (nodes: Node[], drawn: Code): Fragment =>
    emitPacked(nodes, drawn, scope) ?? emitIndexed(nodes, drawn, scope, choice);
  if (isDealt(choice)) return among(childrenOf(choice), emitDeal(choice, choice.deck, scope));
  const odds = oddsOf(choice);
  if (odds.nodes.length === 1) {
    return { code: js`(${RANDOM.local}(), ${scope.expression(odds.nodes[0] as Node)})`, form: 'primary' };
  }
  const texts = odds.nodes.map(scope.textOf);
  if (texts.length > 2 && texts.every((text) => text !== undefined))
    return lookUp(texts, odds, scope, choice);
  return (
    lookUpTwice(choice, scope) ??
    (texts.length <= MOST_COMPARISONS ? compare(odds, scope) : among(odds.nodes, indexIn(odds, scope)))
  );
}

/** A deck whose options all weigh 0 has nothing to deal, and takes its last as any choice does. */
export function isDealt(choice: Choice): choice is Choice & { deck: string } {
  return choice.deck !== undefined && choice.options.some(({ weight }) => weight > 0);
}

/** The options that some number leads to. */
export function drawnOptions({ options }: Choice): Option[] {
  let total = 0;
  const drawn = options.filter(({ weight }) => {
    const before = total;
    total += weight;
    return total > before;
  });
  return drawn.length > 0 ? drawn : options.slice(-1);
}

function oddsOf(choice: Choice): Odds {
  const options = drawnOptions(choice);
  const sums: number[] = [];
  for (const { weight } of options) sums.push((sums.at(-1) ?? 0) + weight);
  return { nodes: options.map(({ node }) => node), sums, total: sums.at(-1) ?? 0, unit: commonUnit(sums) };
}

function commonUnit(sums: number[]): number | undefined {
  // Halves, quarters and so on are as exact as whole numbers.
  if (!sums.every((sum) => Number.isSafeInteger(sum * 1024))) return undefined;
  return sums.reduce(greatestCommonDivisor, 0);
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

function roll(total: number): Code {
  return total === 1 ? js`${RANDOM.local}()` : js`${RANDOM.local}() * ${total}`;
}

/** How many whole units lie below the roll. Only a power of two may be cancelled without changing the rounding. */
function rollUnits(total: number, unit: number): Code {
  const cancels = Number.isInteger(Math.log2(unit)) && 2 ** Math.log2(unit) === unit;
  return cancels ? js`(${roll(total / unit)}) | 0` : js`((${roll(total)}) / ${unit}) | 0`;
}

/** Draws an index among the `drawnOptions`. */
export function drawIndex(choice: Choice, scope: Scope): Code {
  return indexIn(oddsOf(choice), scope);
}

function indexIn({ sums, total, unit }: Odds, scope: Scope): Code {
  if (unit !== undefined && total === unit * sums.length) return rollUnits(total, unit);
  const table = declareConstant(`${scope.ruleName}_SUMS`, arrayLiteral(sums));
  return js`${helper('findOption')}(${table}, ${roll(total)})`;
}

function entry(texts: (string | undefined)[], index: Code, scope: Scope, hints: Hints): Code {
  return js`${tableOf(scope.ruleName, texts, hints, scope)}[${index}]${ts`!`}`;
}

function lookUp(texts: string[], odds: Odds, scope: Scope, hints: Hints): Fragment {
  const { sums, total, unit } = odds;
  if (unit !== undefined && total > unit * sums.length) {
    const copies = sums.map((sum, i) => (sum - (sums[i - 1] ?? 0)) / unit);
    const size = (count: (i: number) => number): number =>
      texts.reduce((sum, text, i) => sum + (text.length + 3) * count(i), 0);
    if (size((i) => copies[i] as number) <= size(() => 1.5) + REPETITION_ALLOWANCE) {
      const repeated = texts.flatMap((text, i) => Array<string>(copies[i] as number).fill(text));
      return { code: entry(repeated, rollUnits(total, unit), scope, {}), form: 'primary' };
    }
  }
  return { code: entry(texts, indexIn(odds, scope), scope, hints), form: 'primary' };
}

function compare({ nodes, sums, total }: Odds, scope: Scope): Fragment {
  const results = nodes.map((node) => scope.expression(node));
  const last = results.pop() as Code;
  if (results.length === 1) {
    return { code: js`${roll(total)} < ${sums[0] as number} ? ${join(results)} : ${last}`, form: 'loose' };
  }
  const code = js`
    const roll = ${roll(total)};
    ${lines(results.map((result, i) => js`if (roll < ${sums[i] as number}) return ${result};`))}
    return ${last};`;
  return { code, form: 'block' };
}

/** Engines make a jump table of a dense `switch`. Where most options are plain text, those go in a table. */
export function emitIndexed(nodes: Node[], drawn: Code, scope: Scope, hints: Hints = {}): Fragment {
  const texts = nodes.map(scope.textOf);
  if (texts.every((text) => text !== undefined))
    return { code: entry(texts, drawn, scope, hints), form: 'primary' };
  const cases = (indexes: number[]): Code =>
    lines(indexes.map((i) => js`case ${i}: return ${scope.expression(nodes[i] as Node)};`));
  const indexes = [...texts.keys()];
  const computed = indexes.filter((i) => texts[i] === undefined);
  const index = js`index`;
  const [listed, otherwise] =
    computed.length * 2 < texts.length
      ? [cases(computed), entry(texts, index, scope, hints)]
      : [cases(indexes.slice(0, -1)), scope.expression(nodes.at(-1) as Node)];
  const code = js`
    const ${index} = ${drawn};
    switch (${index}) {
      ${listed}
      default: return ${otherwise};
    }`;
  return { code, form: 'block' };
}
