import { capitaliseFirst } from './capitalise-first.js';

export function capitaliseWords(text: string): string {
  return text.replace(/\S+/g, capitaliseFirst);
}
