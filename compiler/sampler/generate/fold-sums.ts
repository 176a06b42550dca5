import type { Code } from '../../emit/code.js';
import { join, js } from '../../emit/code.js';

/** Leaves room in a line for what stands before a sum. */
const WIDEST_SUM = 100;
const NEXT_LINE = js` +\n${js`  `}`;

const isPlus = (code: Code): boolean => code.kind === 'template' && code.shape.chunks[0] === ' + ';

/** The same code, with each long `a + b + c` spread over several lines. */
export function foldSums(code: Code): Code {
  return fold(code).code;
}

/** `width` is that of the code on one line, as near as is known before declarations have their names. */
function fold(code: Code): { code: Code; width: number } {
  switch (code.kind) {
    case 'template': {
      let width = code.shape.chunks.reduce((sum, chunk) => sum + chunk.length, 0);
      const values = code.values.map((value) => {
        const folded = typeof value === 'number' ? { code: value, width: 2 } : fold(value);
        width += folded.width;
        return folded.code;
      });
      return { code: width > WIDEST_SUM ? Object.assign({}, code, { values }) : code, width };
    }
    case 'list': {
      const items = code.items.map(fold);
      const width = items.reduce((sum, item) => sum + item.width + 3, -3);
      if (width <= WIDEST_SUM) return { code, width };
      if (!isPlus(code.separator)) return { code: { ...code, items: items.map((item) => item.code) }, width };
      const rows: Code[][] = [];
      let left = 0;
      for (const item of items) {
        if (item.width > left) {
          rows.push([]);
          left = WIDEST_SUM;
        }
        rows.at(-1)?.push(item.code);
        left -= item.width + 3;
      }
      const sums = rows.map((row) => join(row, code.separator));
      return { code: join(sums, NEXT_LINE), width };
    }
    case 'mapped': {
      const inner = fold(code.code);
      return { code: inner.code === code.code ? code : { ...code, code: inner.code }, width: inner.width };
    }
    case 'type-only':
      return { code, width: 0 };
    case 'token':
      return { code, width: code.text.length };
    default:
      return { code, width: (code.kind === 'declaration' ? code.hint : code.name).length };
  }
}
