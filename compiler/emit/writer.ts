import type { Place } from '../source/source-file.js';
import type { Code, Declaration } from './code.js';
import { TextBuffer } from './text-buffer.js';

/** Told where each part of the text came from. Lines and columns start at 0. */
export type Mapper = (line: number, column: number, place: Place) => void;

/** Turns code into text. */
export class Writer {
  readonly #text = new TextBuffer();
  #line = 0;
  #column = 0;
  #place: Place | undefined;
  /** What the text so far in this line is mapped to. */
  #mapped: Place | undefined;

  constructor(
    private readonly nameOf: (declaration: Declaration) => string,
    private readonly withTypes: boolean,
    private readonly mapper?: Mapper,
  ) {}

  toString(): string {
    return this.#text.toString();
  }

  text(text: string, indent = ''): void {
    let start = 0;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      this.#append(text.slice(start, end));
      start = end + 1;
      this.#breakLine(text[start] === '\n' ? '' : indent);
    }
    this.#append(start > 0 ? text.slice(start) : text);
  }

  code(code: Code, indent = ''): void {
    switch (code.kind) {
      case 'template': {
        const { chunks, indents } = code.shape;
        for (let i = 0; i < chunks.length; i++) {
          this.text(chunks[i] as string, indent);
          const value = code.values[i];
          if (typeof value === 'number') this.#append(String(value));
          else if (value) this.code(value, indent + indents[i]);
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
        this.code(code.code, indent);
        this.#place = outer;
        break;
      }
      case 'type-only':
        if (this.withTypes) this.code(code.code, indent);
        break;
      case 'token':
        this.text(code.text, indent);
        break;
      case 'declaration':
        this.#append(this.nameOf(code));
        break;
      default:
        this.#append(code.name);
    }
  }

  #append(text: string): void {
    if (text === '') return;
    if (this.#place && this.#place !== this.#mapped) this.mapper?.(this.#line, this.#column, this.#place);
    this.#mapped = this.#place;
    this.#text.add(text);
    this.#column += text.length;
  }

  #breakLine(indent: string): void {
    this.#text.add(`\n${indent}`);
    this.#line++;
    this.#column = indent.length;
    // Many tools look for a mapping only within the line.
    this.#mapped = undefined;
  }
}

/** A type on one line, with each declaration shown by its hint. */
export function printType(type: Code): string {
  const writer = new Writer(({ hint }) => hint, true);
  writer.code(type);
  return writer.toString().replace(/\n */g, ' ');
}
