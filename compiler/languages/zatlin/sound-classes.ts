import { type Code, declareConstant, join, js, ts } from '../../emit/code.js';
import { arrayLiteral, literal } from '../../emit/literals.js';
import { RANDOM } from '../../sampler/parameters.js';
import type { Choice, Fragment, Node } from '../../sampler/tree.js';

const MOST_ENTRIES = 64;
const LONGEST_SOUND = 8;
/** Only a power of two may scale weights without changing how `r * total` rounds. */
const SCALES = [1, 2, 4];

/**
 * Makes a function that speeds up the commonest choice of a phonology: one among classes of sounds. Two look-ups take
 * the same two draws as nested comparisons, without the branches that a processor cannot predict.
 *
 *     cons = stop 2 | nasal      const cons_CLASSES = [stop_SOUNDS, stop_SOUNDS, nasal_SOUNDS];
 *                                const sounds = cons_CLASSES[(random() * 3) | 0];
 *                                return sounds[(random() * sounds.length) | 0];
 */
export function soundClassTabler(): (node: Node, ruleName: string) => Node {
  const tables = new Map<Choice, Code | undefined>();

  function tableOf(option: Node, ruleName: string): Code | undefined {
    const [node, name] = option.kind === 'call' ? [option.rule.body, option.rule.name] : [option, ruleName];
    if (node.kind !== 'choice') return undefined;
    if (!tables.has(node)) {
      const sounds = repeatByWeight(node, soundOf);
      tables.set(node, sounds && declareConstant(`${name}_SOUNDS`, arrayLiteral(sounds)));
    }
    return tables.get(node);
  }

  return (node, ruleName) => {
    if (node.kind !== 'choice') return node;
    const entries = repeatByWeight(node, (option) => soundOf(option) ?? tableOf(option, ruleName));
    if (!entries || entries.every((entry) => typeof entry === 'string')) return node;
    return {
      kind: 'custom',
      children: [node],
      place: node.place,
      emit: () => lookUpTwice(entries, ruleName),
    };
  };
}

function soundOf(node: Node): string | undefined {
  return node.kind === 'text' && node.text.length <= LONGEST_SOUND ? node.text : undefined;
}

/** Each option's entry as often as it weighs, if every option has one and that makes a small table. */
function repeatByWeight<Entry>(
  { options }: Choice,
  entryOf: (node: Node) => Entry | undefined,
): Entry[] | undefined {
  const scale = SCALES.find((each) => options.every(({ weight }) => Number.isInteger(weight * each)));
  if (!scale) return undefined;
  const entries: Entry[] = [];
  for (const { node, weight } of options) {
    const entry = entryOf(node);
    if (entry === undefined || entries.length + weight * scale > MOST_ENTRIES) return undefined;
    for (let i = 0; i < weight * scale; i++) entries.push(entry);
  }
  return entries;
}

/** An entry is a table of sounds, or a lone sound, which takes no second draw. */
function lookUpTwice(entries: (string | Code)[], ruleName: string): Fragment {
  const items = entries.map((entry) => (typeof entry === 'string' ? literal(entry) : entry));
  const classes = declareConstant(`${ruleName}_CLASSES`, js`[${join(items)}]`);
  const sound = js`sounds[(${RANDOM.local}() * sounds.length) | 0]${ts`!`}`;
  const hasLoneSounds = entries.some((entry) => typeof entry === 'string');
  const code = js`
    const sounds = ${classes}[(${RANDOM.local}() * ${entries.length}) | 0]${ts`!`};
    return ${hasLoneSounds ? js`typeof sounds === 'string' ? sounds : ${sound}` : sound};`;
  return { code, form: 'block' };
}
