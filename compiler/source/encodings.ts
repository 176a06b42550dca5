// What bytes are: text in which encoding, or no text at all.

/** gettext's and Windows' names that `TextDecoder` lacks. */
const ALIASES = new Map([
  ['cp874', 'windows-874'],
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
]);

/** Whether an older encoding, by its standard name, has characters of several bytes. */
export const isWide = (name: string): boolean => /^(?:gb|big5|euc|shift)/.test(name);

/** The standard name of the encoding that a label means, if it is known. */
export function encodingOf(label: string): string | undefined {
  try {
    return new TextDecoder(ALIASES.get(label.toLowerCase()) ?? label).encoding;
  } catch {
    return undefined;
  }
}

/**
 * Node 20 lacks the Hangul that CP949 adds to EUC-KR, and Hong Kong's additions to Big5. It gives control or private
 * characters for them, which no sound decoder of these encodings does.
 */
const GARBLED: Record<string, RegExp> = { 'euc-kr': /[\x80-\x9f]/, big5: /[\x80-\x9f\ue000-\uf8ff]/ };

/** Gives nothing for bytes that are not of that encoding, or for an encoding that is not known. */
export function tryDecode(bytes: Uint8Array, label: string, { whole = true } = {}): string | undefined {
  try {
    const decoder = new TextDecoder(encodingOf(label) ?? label, { fatal: true });
    // Streaming also avoids a shortcut in Node 20 that reads windows-1252 as Latin-1.
    const text = decoder.decode(bytes, { stream: true }) + (whole ? decoder.decode() : '');
    return GARBLED[decoder.encoding]?.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

/** The part of an encoding that this engine cannot read, if there is one. */
export function unreadablePartOf(label: string): string | undefined {
  const encoding = encodingOf(label);
  if (encoding === 'euc-kr' && !tryDecode(Uint8Array.of(0x8c, 0x63), label))
    return 'the Hangul that CP949 adds';
  if (encoding === 'big5' && !tryDecode(Uint8Array.of(0x9d, 0xf2), label))
    return 'the characters that HKSCS adds';
  return undefined;
}

export function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** Syntax is ASCII, which UTF-16 pairs with zero bytes. In UTF-8, those and other controls are rare. */
export function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  if (!bytes.includes(0)) return undefined;
  let [little, big] = [0, 0];
  for (let i = 0; i + 1 < bytes.length; i += 2) {
    if (bytes[i + 1] === 0 && bytes[i]) little++;
    if (bytes[i] === 0 && bytes[i + 1]) big++;
  }
  const controls = bytes.reduce((count, byte) => count + Number(byte < 9), 0);
  const isUtf8 = controls < bytes.length / 10 && tryDecode(bytes, 'utf-8') !== undefined;
  if (isUtf8 || Math.max(little, big) < Math.min(2, bytes.length >> 1)) return undefined;
  return little >= big ? 'utf-16le' : 'utf-16be';
}

/**
 * Whether bytes that are said to be of another encoding are UTF-8. Text of an older encoding is next to never valid
 * UTF-8 too, apart from a few Chinese, Japanese or Korean characters, each of which then reads as one of two bytes.
 */
export function isUtf8After(bytes: Uint8Array, label: string): 'yes' | 'no' | 'maybe' {
  const encoding = encodingOf(label) ?? '';
  const text = encoding === 'utf-8' ? undefined : tryDecode(bytes, 'utf-8');
  if (text === undefined) return 'no';
  if (encoding.startsWith('utf-16')) return /^[^\0]*[\n ][^\0]*$/.test(text) ? 'yes' : 'no';
  if (text.length === bytes.length) return 'no';
  return isWide(encoding) && !/[^\0-\u07ff]/.test(text) && tryDecode(bytes, label) !== undefined
    ? 'maybe'
    : 'yes';
}

const SAVE_AS_TEXT = 'Save it as plain text, or a sheet as "CSV UTF-8".';
const SIGNATURES: [start: string, what: string][] = [
  ['PK\x03\x04', `a workbook, a document or a zip archive (.xlsx, .ods, .numbers, .docx). ${SAVE_AS_TEXT}`],
  ['\xd0\xcf\x11\xe0', `a workbook or a document (.xls, .doc). ${SAVE_AS_TEXT}`],
  ['%PDF-', 'a PDF. Copy its words into a text file.'],
  ['\xde\x12\x04\x95', 'a compiled catalogue (.mo). Use the .po file, or make one with msgunfmt.'],
  ['\x1f\x8b\x08', 'compressed with gzip. Unpack it.'],
];

/** What a file is that holds no text, and what to do. */
export function explainBinary(content: Uint8Array | string): string | undefined {
  const start = typeof content === 'string' ? content : String.fromCharCode(...content.subarray(0, 5));
  return SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
}
