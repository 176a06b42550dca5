import type { TemplateEntry } from '../../../model/template.js';
import { textAt } from '../../../source/embedded.js';
import type { Place } from '../../../source/source-file.js';
import type { Assignment, Option, Production } from '../ast.js';
import type { Unit } from '../parse/index.js';
import type { Resolved } from './resolve.js';
import { keysOf } from './resolve.js';

/** A word that needs no quotes, and does not look as if it had a weight. */
const PLAIN_WORD = /^\p{L}[\p{L}\p{M} '.,-]*$/u;

/** Each rule of a grammar that has no errors, as a translator is given it. */
export function templateOf(units: Unit[], { definitions, names }: Resolved): TemplateEntry[] {
  const comments = new Map(units.flatMap(commentsOf));
  return definitions.map((definition) => ({
    text: write(definition.assignment).replace(/(?<![ \t])[ \t]+$/, ''),
    place: definition.place,
    comment: comments.get(definition.place) ?? [],
    keys: [...new Set(keysOf(definition, names))],
  }));
}

/** The comments right above each rule, by the place of its name. */
function commentsOf({ file, statements }: Unit): [Place, string[]][] {
  const found: [Place, string[]][] = [];
  let [lines, end]: [string[], number] = [[], 0];
  for (const statement of statements) {
    const place = (statement.kind === 'assignment' && statement.extent) || statement.place;
    if (/\n[ \t]*\n/.test(file.text.slice(end, place.offset))) lines = [];
    if (statement.kind === 'assignment') found.push([statement.place, lines]);
    if (statement.kind !== 'note') lines = [];
    else for (const line of textAt(place).slice(2, -1).trim().split('\n')) lines.push(line.trim());
    end = place.end;
  }
  return found;
}

/** As it is written, but with the words of its word lists in place of their paths. */
function write({ marks, place, extent, production, written }: Assignment): string {
  if (!written) return textAt(extent as Place);
  const paths = written.production as Production;
  const words = (production as Production).options.map(({ parts }) => quote(parts[0] as string));
  const head = textAt({ ...place, end: paths.place.offset });
  const gsubs = textAt({ ...(extent as Place), offset: (paths.options.at(-1) as Option).place.end });
  return `${marks.map(({ name }) => `@${name} `).join('')}${head}${words.join(' |\n  ')} ${gsubs}`;
}

function quote(word: string): string {
  if (PLAIN_WORD.test(word)) return word;
  const mark = ['"', "'", '`'].find((each) => !word.includes(each)) ?? '"';
  return mark + word.replaceAll('{', '{(}').replaceAll(mark, `{${mark}}`) + mark;
}
