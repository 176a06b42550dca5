import { remember } from '../remember.js';

/** What is the same for every use of one `js` template. */
export interface Shape {
  /** The text around the values, without the indentation that the template has in the compiler's source. */
  chunks: string[];
  /** For each value, the indentation of the line that it stands in. */
  indents: string[];
  words: string[];
}

const shapes = new WeakMap<TemplateStringsArray, Shape>();

export function shapeOf(strings: TemplateStringsArray): Shape {
  return shapes.get(strings) ?? remember(shapes, strings, measure);
}

function measure(strings: readonly string[]): Shape {
  const whole = strings.join('…');
  const margins = [...whole.matchAll(/\n( *)(?=[^ \n])/g)].map(([, spaces = '']) => spaces.length);
  const margin = new RegExp(`\n {0,${margins.length > 0 ? Math.min(...margins) : 0}}`, 'g');
  const chunks = strings.map((chunk) => chunk.replace(margin, '\n'));
  // A template may open with a line break, so that its first line lines up with the others.
  if (margins.length > 0) chunks[0] = chunks[0]?.replace(/^\n/, '') ?? '';

  let indent = '';
  const indents = chunks.map((chunk) => {
    indent = /\n( *)[^\n]*$/.exec(chunk)?.[1] ?? indent;
    return indent;
  });
  return { chunks, indents, words: whole.match(/[A-Za-z_$][\w$]*/g) ?? [] };
}
