import { figure, LIMITS } from '../limits.js';
import { charsetOf, isCatalogue } from './catalogue-header.js';
import type { Reporter } from './diagnostics.js';
import {
  encodingOf,
  explainBinary,
  isUtf8After,
  markedEncoding,
  tryDecode,
  unmarkedUtf16,
  unreadablePartOf,
} from './encodings.js';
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
  const start = startOf({ filename, text: '' });
  if (isOversize(content)) {
    const message = `The file is larger than the limit of 16 MiB (${figure(LIMITS.sourceBytes)} bytes).`;
    reporter.error('source-too-large', start, message);
    return undefined;
  }
  const binary = explainBinary(content);
  if (binary) {
    reporter.error('invalid-encoding', start, `This file is no text, but ${binary}`);
    return undefined;
  }
  if (typeof content === 'string') return content;

  const { own, rough, charset, named, isUtf8, label } = findEncoding(filename, content, encoding);
  const header = placeAt({ filename, text: rough }, Math.max(0, rough.search(/charset=/i)));
  if (!own && !encodingOf(named)) {
    const message = `The charset ${named.toUpperCase()} is not known. Convert the catalogue with msgconv --to-code=UTF-8.`;
    reporter.error('invalid-encoding', header, message);
    return undefined;
  }

  if (isUtf8 === 'maybe') {
    const message = `This file is read as ${named.toUpperCase()}, though it may be UTF-8. To settle that, save it as UTF-8 with a byte-order mark.`;
    reporter.warning('doubtful-encoding', header, message);
  } else if (isUtf8 === 'yes' && charset) {
    const message = `The header says ${charset.toUpperCase()}, but the file is UTF-8, and is read so. Write charset=UTF-8, or gettext's tools will garble it.`;
    reporter.warning('doubtful-encoding', header, message);
  }
  const text = tryDecode(content, label);
  if (text !== undefined) return text;
  const file = { filename, text: normalise(longestValidStart(content, label)) };
  reporter.error('invalid-encoding', placeAt(file, file.text.length), explainBytes(label, charset));
  return undefined;
}

interface FoundEncoding {
  /** The one that the bytes are read in. */
  label: string;
  /** The one that the bytes show by themselves. */
  own: string | undefined;
  /** A catalogue's text, right only in its ASCII. */
  rough: string;
  charset: string | undefined;
  /** The one that the header or the option asks for. */
  named: string;
  isUtf8: ReturnType<typeof isUtf8After>;
}

export function findEncoding(
  filename: string,
  content: Uint8Array,
  encoding: string | undefined,
): FoundEncoding {
  const own = markedEncoding(content) ?? (encoding?.match(/utf-?16/i) ? undefined : unmarkedUtf16(content));
  // Any bytes read as Latin-1, which shows a header's ASCII.
  const rough = !own && isCatalogue(filename) ? normalise(new TextDecoder('latin1').decode(content)) : '';
  const charset = charsetOf(rough);
  const named = charset ?? encoding ?? 'utf-8';
  const isUtf8 = own ? 'no' : isUtf8After(content, named);
  return { own, rough, charset, named, isUtf8, label: own ?? (isUtf8 === 'yes' ? 'utf-8' : named) };
}

function explainBytes(label: string, charset: string | undefined): string {
  const wrong = `The bytes here are not ${label.toUpperCase()}`;
  const part = unreadablePartOf(label);
  if (part)
    return `${wrong}, or are among ${part}, which this version of Node cannot read. Convert the file to UTF-8.`;
  return charset
    ? `${wrong}. Save the catalogue so, or name its real charset in the Content-Type of its header.`
    : `${wrong}. Save the file as UTF-8, or name its encoding with the \`encoding\` option (--encoding on the command line), such as windows-1252 or shift_jis.`;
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
