// Results, for a reader that may be slow or leave early.

const CHUNK_LENGTH = 16_384;

export function* asLines(texts: Iterable<string>): Generator<string> {
  for (const text of texts) yield `${text}\n`;
}

export function* asJson(values: Iterable<unknown>): Generator<string> {
  let before = '[\n';
  for (const value of values) {
    yield `${before}  ${JSON.stringify(value)}`;
    before = ',\n';
  }
  yield before === ',\n' ? '\n]\n' : '[]\n';
}

/** Waits for each chunk to be taken, so that memory stays flat and a reader that leaves is noticed. */
export async function stream(pieces: Iterable<string>): Promise<void> {
  const write = (text: string): Promise<unknown> => new Promise((taken) => process.stdout.write(text, taken));
  let chunk = '';
  try {
    for (const piece of pieces) {
      chunk += piece;
      if (chunk.length < CHUNK_LENGTH) continue;
      if (await write(chunk)) return;
      chunk = '';
    }
  } finally {
    await write(chunk);
  }
}
