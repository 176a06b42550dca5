// The way back from an edited text to the bytes of its file.

import { remember } from '../remember.js';
import { charsetOf, isCatalogue } from './catalogue-header.js';
import { decode, decodeText, findEncoding } from './decode.js';
import { Reporter } from './diagnostics.js';
import { encodingOf, isWide, markedEncoding, tryDecode } from './encodings.js';

/**
 * Gives a text the encoding, the byte-order mark and the line ends of the `earlier` bytes. Unless the result reads back
 * as that text, it throws an error whose message is a clause.
 */
export function encodeLike(
  filename: string,
  text: string,
  earlier: Uint8Array,
  encoding: string | undefined,
): Uint8Array {
  const { label, own, charset } = findEncoding(filename, earlier, encoding);
  // Whoever edits the charset in a catalogue's header asks for that one.
  const asked = !own && isCatalogue(filename) ? charsetOf(text) : undefined;
  const wanted = asked && asked !== charset ? asked : label;
  const name = encodingOf(wanted);
  if (!name) throw new Error(`the charset ${wanted.toUpperCase()} is not known`);

  const ended = withLineEndsOf(decodeText(filename, earlier, encoding, new Reporter()) ?? '', text);
  const bytes = encode((markedEncoding(earlier) ? '\ufeff' : '') + ended, name, earlier);
  const reporter = new Reporter();
  if (decode(filename, bytes, encoding, reporter)?.text === text) return bytes;
  const [why] = reporter.diagnostics();
  throw new Error(
    `it would not read back the same as ${name.toUpperCase()}${why ? ` (${why.message})` : ''}`,
  );
}

/** A line that was there keeps its end, and a new one gets the commonest. */
function withLineEndsOf(earlier: string, text: string): string {
  if (!earlier.includes('\r')) return text;
  const parts = earlier.split(/(\r\n?|\n)/);
  const endsByLine = new Map<string, string[]>();
  const counts = new Map<string, number>();
  for (let i = parts.length - 2; i > 0; i -= 2) {
    const end = parts[i] as string;
    remember(endsByLine, parts[i - 1] as string, () => []).push(end);
    counts.set(end, (counts.get(end) ?? 0) + 1);
  }
  const [usual] = [...counts].reduce((most, each) => (each[1] > most[1] ? each : most));
  let last = '';
  return text.replace(/([^\n]*)(\n|$)/g, (whole, line: string, end: string) => {
    if (!end) return whole;
    const own = endsByLine.get(line)?.pop() ?? usual;
    // A lone CR and then a lone LF would read as one end.
    last = last === '\r' && !line && own === '\n' ? '\r' : own;
    return line + last;
  });
}

function encode(text: string, name: string, earlier: Uint8Array): Uint8Array {
  if (name === 'utf-8') return new TextEncoder().encode(text);
  if (name.startsWith('utf-16')) {
    const view = new DataView(new ArrayBuffer(text.length * 2));
    for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), name === 'utf-16le');
    return new Uint8Array(view.buffer);
  }
  const table = tableOf(name, earlier);
  const bytes: number[] = [];
  for (const character of text) {
    const own = table.get(character);
    if (!own) {
      throw new Error(
        `its encoding, ${name.toUpperCase()}, cannot hold “${character}”. Take that out, or convert the file to UTF-8`,
      );
    }
    bytes.push(...own);
  }
  return Uint8Array.from(bytes);
}

/** The platform encodes only UTF-8, so an older encoding's table is read off its decoder. */
function tableOf(name: string, earlier: Uint8Array): Map<string, Uint8Array> {
  const table = new Map<string, Uint8Array>();
  const learn = (bytes: Uint8Array): boolean => {
    const character = tryDecode(bytes, name);
    if (character) table.set(character, bytes);
    return Boolean(character);
  };
  const hasWide = isWide(name);
  for (let first = 0xff; first >= 0; first--) {
    if (learn(Uint8Array.of(first)) || !hasWide) continue;
    for (let second = 0xfe; second >= 0x40; second--) learn(Uint8Array.of(first, second));
  }
  // The file's own spelling wins where there are two, and teaches its characters of three and four bytes.
  const seen = new Set<string>();
  for (let at = 0, length = 1; hasWide && length <= 4 && at + length <= earlier.length; ) {
    const bytes = earlier.subarray(at, at + length);
    const key = bytes.join();
    if (seen.has(key) || learn(bytes)) [at, length] = [at + length, 1];
    else {
      length++;
      continue;
    }
    seen.add(key);
  }
  return table;
}
