import { concatenation, LONGEST_CHAIN } from '../../../emit/chains.js';
import { type Code, join, js, lines } from '../../../emit/code.js';
import { literal } from '../../../emit/literals.js';

/** An expression that may stand beside a `+`. */
export interface Text {
  code: Code;
  constant?: string;
  /** An integer, which is text only once it is joined to some. */
  isNumber?: boolean;
  /** The operands, if it is a chain of `+`, which a longer chain takes in one by one. */
  pieces?: readonly Text[];
}

export function constantText(text: string): Text {
  return { code: literal(text), constant: text };
}

const NO_TEXT = constantText('');

export function stringOf({ code, isNumber }: Text): Code {
  return isNumber ? js`String(${code})` : code;
}

export function concatenate(texts: readonly Text[]): Text {
  const merged: Text[] = [];
  let pending = '';
  for (const text of texts.flatMap((each) => each.pieces ?? each)) {
    if (text.constant !== undefined) {
      pending += text.constant;
      continue;
    }
    if (pending) merged.push(constantText(pending));
    merged.push(text);
    pending = '';
  }
  if (pending) merged.push(constantText(pending));

  const [first = NO_TEXT, second] = merged;
  if (!second) return first;
  const codes = merged.map(({ code }) => code);
  // Two numbers at the start would be added up.
  if (second.isNumber) codes[0] = stringOf(first);
  return { code: concatenation(codes), pieces: merged };
}

export type Branch = [condition: Code, text: Text];

/** The text of the first branch whose condition holds. */
export function choose(branches: readonly Branch[], otherwise: Text): Text {
  if (branches.length === 0) return otherwise;
  if (branches.length <= LONGEST_CHAIN) {
    const tests = branches.map(([condition, text]) => js`${condition} ? ${stringOf(text)} : `);
    return { code: js`(${join(tests, js``)}${stringOf(otherwise)})` };
  }
  return {
    code: js`(() => {
      ${lines(branches.map(([condition, text]) => js`if (${condition}) return ${stringOf(text)};`))}
      return ${stringOf(otherwise)};
    })()`,
  };
}
