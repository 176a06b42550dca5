import { SPAN_NAMES } from './span-marks.js';

export function markSpan(name: string, text: string): string {
  return `${String.fromCharCode(0xfdd0 + SPAN_NAMES.indexOf(name))}${text}\ufdef`;
}
