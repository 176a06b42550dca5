import { type Code, join, js } from '../../../emit/code.js';
import { literal, regExpLiteral } from '../../../emit/literals.js';
import type { Item, Pattern } from '../parse/pattern.js';
import { isPosition } from '../parse/pattern.js';
import { setSource } from './character-sets.js';
import { itemSource } from './to-regexp.js';

/** The steps that `replaceBySteps` takes, for a pattern that no `RegExp` can stand for. */
export function toSteps(pattern: Pattern, prefix: string, ascii: boolean): Code {
  const steps: Code[] = [];
  let fixed = prefix;
  const sticky = (source: string): Code => regExpLiteral(source, 'uy');

  function flush(): void {
    if (fixed) steps.push(js`{ fixed: ${sticky(fixed)} }`);
    fixed = '';
  }

  /** A step, or the source of an item that can match in only one way. */
  function translate(item: Item): Code | string {
    switch (item.kind) {
      case 'balanced':
        return js`{ open: ${literal(item.open)}, close: ${literal(item.close)} }`;
      case 'open':
      case 'position':
        return js`{ mark: ${item.capture * 2} }`;
      case 'close':
        return js`{ mark: ${item.capture * 2 + 1} }`;
      case 'back-reference':
        return isPosition(item.capture, pattern) ? '[]' : js`{ same: ${item.capture} }`;
      case 'single': {
        const set = setSource(item.set, ascii);
        if (item.quantifier === '') return set;
        if (item.quantifier === '-') return js`{ lazy: ${sticky(set)} }`;
        if (item.quantifier === '+') fixed += set;
        return js`{ ${item.quantifier === '?' ? js`optional` : js`greedy`}: ${sticky(set)} }`;
      }
      default:
        return itemSource(item, pattern, ascii);
    }
  }

  for (const item of pattern.items) {
    const step = translate(item);
    if (typeof step === 'string') {
      fixed += step;
    } else {
      flush();
      steps.push(step);
    }
  }
  flush();
  return js`[
    ${join(steps, js`,\n`)},
  ]`;
}
