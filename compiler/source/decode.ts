import { figure, LIMITS } from '../limits.js';
import { charsetOf, isCatalogue } from './catalogue-header.js';
import type { Reporter } from './diagnostics.js';
import { placeAt, type SourceFile, startOf } from './source-file.js';

/** Makes the same text of a grammar however it was saved, or reports why it cannot. */
export function decode(
  filename: string,
  content: string | Uint8Array,
  encoding: string | undefined,
  reporter: Reporter,
): SourceFile | undefined {
  const text = decodeText(filename, content, encoding, reporter);
  return text === undefined ? undefined : { filename, text: normalise(text) };
}

/** As `decode`, but with the line ends left as they are. */
export function decodeText(
  filename: string,
  content: string | Uint8Array,
  encoding: string | undefined,
  reporter: Reporter,
): string | undefined {
  if (isOversize(content)) {
    const message = `The file is larger than the limit of 16 MiB (${figure(LIMITS.sourceBytes)} bytes).`;
    reporter.error('source-too-large', startOf({ filename, text: '' }), message);
    return undefined;
  }
  if (typeof content === 'string') return content;

  const marked = markedEncoding(content);
  // Any bytes read as Latin-1, which shows a header's ASCII.
  const rough = !marked && isCatalogue(filename) ? new TextDecoder('latin1').decode(content) : '';
  const charset = charsetOf(rough);
  const label = marked ?? charset ?? encoding ?? unmarkedEncoding(content);
  const text = tryDecode(content, label, { whole: true });
  if (text !== undefined) return text;

  if (charset && tryDecode(new Uint8Array(), charset, { whole: true }) === undefined) {
    const file = { filename, text: normalise(rough) };
    const message = `The charset ${charset.toUpperCase()} is not known. Convert the catalogue with msgconv --to-code=UTF-8.`;
    reporter.error('invalid-encoding', placeAt(file, Math.max(0, file.text.search(/charset=/i))), message);
    return undefined;
  }
  const advice = charset
    ? 'Save the catalogue so, or name its real charset in the Content-Type of its header.'
    : 'Save the file as UTF-8, or name its encoding with the `encoding` option (--encoding on the command line), such as windows-1252 or shift_jis.';
  const file = { filename, text: normalise(longestValidStart(content, label)) };
  reporter.error(
    'invalid-encoding',
    placeAt(file, file.text.length),
    `The bytes here are not ${label.toUpperCase()}. ${advice}`,
  );
  return undefined;
}

function isOversize(content: string | Uint8Array): boolean {
  if (content.length > LIMITS.sourceBytes) return true;
  // A code unit takes at most three bytes, so short strings need no encoding to tell.
  if (typeof content !== 'string' || content.length * 3 <= LIMITS.sourceBytes) return false;
  return new TextEncoder().encode(content).length > LIMITS.sourceBytes;
}

function normalise(text: string): string {
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** Syntax is ASCII, which UTF-16 pairs with zero bytes. In UTF-8, those and other controls are rare. */
function unmarkedEncoding(bytes: Uint8Array): string {
  if (!bytes.includes(0)) return 'utf-8';
  let [little, big] = [0, 0];
  for (let i = 0; i + 1 < bytes.length; i += 2) {
    if (bytes[i + 1] === 0 && bytes[i]) little++;
    if (bytes[i] === 0 && bytes[i + 1]) big++;
  }
  const controls = bytes.reduce((count, byte) => count + Number(byte < 9), 0);
  const isUtf8 = controls < bytes.length / 10 && tryDecode(bytes, 'utf-8', { whole: true }) !== undefined;
  if (isUtf8 || Math.max(little, big) < Math.min(2, bytes.length >> 1)) return 'utf-8';
  return little >= big ? 'utf-16le' : 'utf-16be';
}

/** Gives nothing for bytes that are not of that encoding, or for an encoding that is not known. */
export function tryDecode(
  bytes: Uint8Array,
  label: string,
  { whole }: { whole: boolean },
): string | undefined {
  try {
    const decoder = new TextDecoder(label, { fatal: true });
    // Streaming also avoids a shortcut in Node 20 that reads windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + (whole ? decoder.decode() : '');
  } catch {
    return undefined;
  }
}

function longestValidStart(bytes: Uint8Array, label: string): string {
  let text = '';
  for (let low = 0, high = bytes.length; low < high; ) {
    const middle = (low + high + 1) >> 1;
    const start = tryDecode(bytes.subarray(0, middle), label, { whole: false });
    if (start === undefined) high = middle - 1;
    else [low, text] = [middle, start];
  }
  return text;
}
