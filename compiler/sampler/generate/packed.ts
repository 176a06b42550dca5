// The forms of a long list. An engine reads one string far sooner than thousands of literals or cases.

import type { Code } from '../../emit/code.js';
import { declareConstant, helper, js, lines, ts } from '../../emit/code.js';
import { literal } from '../../emit/literals.js';
import { remember } from '../../remember.js';
import type { Node } from '../tree.js';
import type { Fragment, Scope } from './scope.js';

/** From so many options that are more than a text, packing starts sooner, ships smaller and runs as quickly. */
export const FEWEST_PACKED = 64;
const FEWEST_PACKED_TEXTS = 256;
const ONE_BYTE_TAGS = 76;
/** Their characters then stay below the surrogates. */
const MOST_TAGS = 50_000;
/** The first that no text holds are used. */
const MARKS = [...'|#~^`@$%*=+_\x01\x02\x03\x04\x05\x06\x07\x0e\x0f'];

function freeMarks(texts: string[]): string[] {
  const all = texts.join('');
  return MARKS.filter((mark) => !all.includes(mark));
}

/** The numbers of the characters that stand for tags: `0` and up, other than the marks and what needs an escape. */
function tagNumbers(count: number, marks: string[]): number[] {
  const numbers: number[] = [];
  for (let code = 48; numbers.length < count; code = code === 126 ? 161 : code + 1)
    if (![...marks, '\\'].includes(String.fromCharCode(code))) numbers.push(code);
  return numbers;
}

/** A constant array of texts. A long one is `'owl|cat|…'.split('|')`. */
export function packedTable(hint: string, texts: string[], scope: Scope): Code {
  const [mark] = texts.length >= FEWEST_PACKED_TEXTS ? freeMarks(texts) : [];
  if (!mark) return scope.table(hint, texts);
  return scope.table(hint, texts, js`/* @__PURE__ */ ${literal(texts.join(mark))}.split(${literal(mark)})`);
}

/** What options have in common: a use of a rule, with its modifiers, or anything else that is no text. */
interface Tag {
  node: Node;
  fragment: Fragment;
  uses: number;
  number: number;
}

/**
 * For many options that are made of texts and the same few tags. The loop stands in the rule's own function, so the
 * stack gets no deeper than with a `switch` of all the options.
 *
 *     A {PET} sleeps | Two {PET.s} | …      const line_OPTIONS = packedOptions('A #0 sleeps|Two #1|…', '|', '#');
 */
export function emitPacked(nodes: Node[], drawn: Code, scope: Scope): Fragment | undefined {
  if (nodes.filter((node) => scope.textOf(node) === undefined).length < FEWEST_PACKED) return undefined;
  const keyOf = codeKeys();
  const tags = new Map<string, Tag>();
  let uses = 0;
  function tagOf(node: Node): Tag {
    const fragment = scope.fragment(node);
    const tag = remember(tags, keyOf(fragment.code), () => ({ node, fragment, uses: 0, number: 0 }));
    tag.uses++;
    uses++;
    return tag;
  }
  const options = nodes.map((node) => partsOf(node).map((part) => scope.textOf(part) ?? tagOf(part)));
  const [end, mark] = freeMarks(options.flat().filter((part) => typeof part === 'string'));
  // Each tag takes a case, so they have to repeat.
  if (!end || !mark || tags.size > Math.min(uses / 2, MOST_TAGS)) return undefined;

  // The commonest get the characters of one byte. Otherwise one order for all lists makes their code compress.
  const sorted = [...tags.keys()].sort().map((key) => tags.get(key) as Tag);
  if (sorted.length > ONE_BYTE_TAGS) sorted.sort((a, b) => b.uses - a.uses);
  const numbers = tagNumbers(tags.size, [end, mark]);
  for (const [i, tag] of sorted.entries()) tag.number = numbers[i] as number;
  const written = options.map((parts) =>
    parts.map((part) => (typeof part === 'string' ? part : mark + String.fromCharCode(part.number))).join(''),
  );
  const list = declareConstant(
    `${scope.ruleName}_OPTIONS`,
    js`/* @__PURE__ */ ${helper('packedOptions')}(${literal(written.join(end))}, ${literal(end)}, ${literal(mark)})`,
  );
  const cases = sorted.map(
    ({ node, fragment: { code, form }, number }) =>
      js`case ${number}: text += ${form === 'block' ? scope.expression(node) : code}; break;`,
  );
  const code = js`
    const parts = ${list}(${drawn});
    let text = parts[0]${ts` as string`};
    for (let at = 1; at < parts.length; at += 2) {
      switch (parts[at]) {
        ${lines(cases)}
      }
      text += parts[at + 1];
    }
    return text;`;
  return { code, form: 'block' };
}

/** An echo needs its whole sequence. */
function partsOf(node: Node): Node[] {
  return node.kind === 'sequence' && !node.parts.some(({ kind }) => kind === 'echo')
    ? node.parts.flatMap(partsOf)
    : [node];
}

/** Pieces of code get the same key if they print the same, wherever they are mapped to. */
function codeKeys(): (code: Code) => string {
  const numbers = new Map<object, number>();
  const numberOf = (known: object): number => remember(numbers, known, () => numbers.size);
  function keyOf(code: Code | number): string {
    if (typeof code === 'number') return `${code}`;
    switch (code.kind) {
      case 'template':
        return `(${code.values.map(keyOf)})${numberOf(code.shape)}`;
      case 'list':
        return `[${keyOf(code.separator)},${code.items.map(keyOf)}]`;
      case 'mapped':
        return keyOf(code.code);
      case 'type-only':
        return `:${keyOf(code.code)}`;
      case 'token':
        return JSON.stringify(code.text);
      case 'declaration':
        return `${JSON.stringify(code.hint)}#${numberOf(code)}`;
      default:
        return `${code.kind} ${code.name}`;
    }
  }
  return keyOf;
}
