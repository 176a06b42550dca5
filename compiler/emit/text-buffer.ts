const PARTS_IN_BLOCK = 4096;

/** Builds a long text. Millions of small parts would fill the memory, so they are joined as they come. */
export class TextBuffer {
  readonly #blocks: string[] = [];
  #parts: string[] = [];

  add(part: string): void {
    if (this.#parts.push(part) < PARTS_IN_BLOCK) return;
    this.#blocks.push(this.#parts.join(''));
    this.#parts = [];
  }

  toString(): string {
    return [...this.#blocks, this.#parts.join('')].join('');
  }
}
