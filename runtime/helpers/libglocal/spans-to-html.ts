import { SPAN_NAMES } from './span-marks.js';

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
