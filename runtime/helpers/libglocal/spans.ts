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

export function markSpan(name: string, text: string): string {
  return `${String.fromCharCode(0xfdd0 + SPAN_NAMES.indexOf(name))}${text}\ufdef`;
}

export function dropSpanMarks(text: string): string {
  return text.replace(/[\ufdd0-\ufdef]/g, '');
}

const HTML_ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

export function spansToHtml(marked: string): string {
  const closers: string[] = [];
  return marked.replace(/[&<>"'\ufdd0-\ufdef]/g, (character) => {
    if (character === '\ufdef') return closers.pop() as string;
    if (character < '\ufdd0') return HTML_ENTITIES[character] as string;
    const name = SPAN_NAMES[character.charCodeAt(0) - 0xfdd0] as string;
    const isTag = name.length === 1;
    closers.push(isTag ? `</${name}>` : '</span>');
    return isTag ? `<${name}>` : `<span class="${name}">`;
  });
}
