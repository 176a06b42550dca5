// Until a message is whole, its spans are marks in the text, so that they nest through references and arguments.
// The marks are noncharacters, which Unicode sets aside for such use: U+FDD0 and up to open, U+FDEF to close.
export const SPAN_NAMES = [
  'b',
  'i',
  'u',
  's',
  'info',
  'success',
  'notice',
  'warn',
  'error',
  'hl1',
  'hl2',
  'hl3',
  'hl4',
];
