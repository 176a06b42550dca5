import { type Choice, liveOptions, onlyPart, type Pattern } from '../ast.js';
import {
  type Branch,
  boundaryBranch,
  concatenate,
  enclose,
  finish,
  repeatBranch,
  sizeOf,
  textBranch,
} from './branches.js';
import { textLister } from './list-texts.js';
import type { Variables } from './resolve.js';
import { perVariable } from './resolve.js';

/** Variables are written out wherever they are used, so sharing can double an expression with every line. */
const LARGEST = 1000;
/** The most steps of backtracking at one position of a text. */
const MOST_WORK = 10_000;

/**
 * Makes a function that gives an excluded pattern's `RegExp` source, where an exact, small and quick one exists.
 *
 *     ^ ("a" | "e") | "t" "s" ^      ^[ae]|ts$
 *     ("n" | "sh") &1                (n|sh)\1
 *     ("p" | "t" | "k" - "t") "l"    [pk]l
 */
export function regExpMaker(variables: Variables): (excluded: Choice) => string | undefined {
  const ofVariable = perVariable(variables, (pattern) => branchesOf(pattern));
  const listTexts = textLister(variables, sourceOf);

  function sourceOf(excluded: Choice): string | undefined {
    const branches = branchesOf(excluded);
    const expression = branches && finish(branches);
    return expression && expression.work <= MOST_WORK ? expression.source : undefined;
  }

  function branchesOf(pattern: Pattern): Branch[] | undefined {
    switch (pattern.kind) {
      case 'text':
        return [textBranch(pattern.text)];
      case 'boundary':
        return [boundaryBranch(pattern.edge)];
      case 'variable':
        return ofVariable(pattern);
      case 'choice':
        return whileSmall(liveOptions(pattern), ofSequence);
      case 'exclusion': {
        // No look-around can see just the stretch that its pattern matched, so only a list is exact.
        const texts = listTexts(pattern);
        return texts && whileSmall(texts, (text) => [textBranch(text)]);
      }
      case 'back-reference':
        throw new Error('A back-reference stands only after another part of its sequence.');
    }
  }

  function ofSequence(parts: Pattern[]): Branch[] | undefined {
    const only = onlyPart(parts);
    if (only) return branchesOf(only);
    const groups = new Map<number, symbol>();
    for (const part of parts) if (part.kind === 'back-reference') groups.set(part.position, Symbol());
    const enclosed = whileSmall(parts, (part, index) => {
      const branches =
        part.kind === 'back-reference'
          ? [repeatBranch(groups.get(part.position) as symbol)]
          : branchesOf(part);
      return branches && [enclose(branches, groups.get(index + 1))];
    });
    return enclosed && [concatenate(enclosed)];
  }

  return sourceOf;
}

/** The branches of all the items, unless one has none or they grow too large. */
function whileSmall<Item>(
  items: Item[],
  convert: (item: Item, index: number) => Branch[] | undefined,
): Branch[] | undefined {
  const all: Branch[] = [];
  let size = 0;
  for (const [index, item] of items.entries()) {
    const branches = convert(item, index);
    if (!branches) return undefined;
    size += sizeOf(branches);
    if (size > LARGEST) return undefined;
    for (const branch of branches) all.push(branch);
  }
  return all;
}
