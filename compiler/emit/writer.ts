import type { Place } from '../source/source-file.js';
import type { Code, Declaration } from './code.js';

/** The line starts at 1 and the column at 0, as in source maps. */
export interface Mapping {
  line: number;
  column: number;
  place: Place;
}

/** Turns code into text, and notes where each part came from. */
export class Writer {
  readonly mappings: Mapping[] = [];
  readonly #parts: string[] = [];
  #line = 1;
  #column = 0;
  #place: Place | undefined;

  constructor(
    private readonly nameOf: (declaration: Declaration) => string,
    private readonly withTypes: boolean,
  ) {}

  toString(): string {
    return this.#parts.join('');
  }

  text(text: string, indent = ''): void {
    let end = text.indexOf('\n');
    if (end < 0) {
      this.#parts.push(text);
      this.#column += text.length;
      return;
    }
    this.#parts.push(indent ? text.replace(/\n(?!\n)/g, `\n${indent}`) : text);
    for (; end >= 0; end = text.indexOf('\n', end + 1)) {
      this.#line++;
      this.#column = 0;
      // Many tools look for a mapping only within the line.
      this.#mark();
    }
    this.#column = indent.length + text.length - text.lastIndexOf('\n') - 1;
  }

  code(code: Code, indent = ''): void {
    switch (code.kind) {
      case 'template': {
        const { chunks, indents } = code.shape;
        for (let i = 0; i < chunks.length; i++) {
          this.text(chunks[i] as string, indent);
          const value = code.values[i];
          if (value) this.code(value, indent + indents[i]);
        }
        break;
      }
      case 'list':
        for (let i = 0; i < code.items.length; i++) {
          if (i > 0) this.code(code.separator, indent);
          this.code(code.items[i] as Code, indent);
        }
        break;
      case 'mapped': {
        const outer = this.#place;
        this.#place = code.place;
        this.#mark();
        this.code(code.code, indent);
        this.#place = outer;
        this.#mark();
        break;
      }
      case 'type-only':
        if (this.withTypes) this.code(code.code, indent);
        break;
      case 'token':
        this.text(code.text, indent);
        break;
      case 'declaration':
        this.text(this.nameOf(code));
        break;
      default:
        this.text(code.name);
    }
  }

  #mark(): void {
    if (!this.#place) return;
    const last = this.mappings.at(-1);
    if (last?.line === this.#line && last.column === this.#column) last.place = this.#place;
    else this.mappings.push({ line: this.#line, column: this.#column, place: this.#place });
  }
}

/** A type as text, with each declaration shown by its name in `names`, or else by its hint. */
export function printType(type: Code, names?: ReadonlyMap<Declaration, string>): string {
  const writer = new Writer((declaration) => names?.get(declaration) ?? declaration.hint, true);
  writer.code(type);
  return writer.toString();
}
