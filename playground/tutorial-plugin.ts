// Puts the manual's tutorial into tutorial.html, so that it can be read with no network.
import { existsSync, readFileSync } from 'node:fs';
import { Marked } from 'marked';
import type { Plugin } from 'vite';

const SOURCE = new URL('../docs/first-grammar.md', import.meta.url);
const ABSENT = '# Your first grammar\n\nThis playground was built without `docs/first-grammar.md`.';

export function renderTutorial(markdown: string): string {
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth, text }) {
        const id = text
          .toLowerCase()
          .replace(/[^\p{L}\p{N} _-]/gu, '')
          .replaceAll(' ', '-');
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      // The other pages of the manual are not here, but they are in the package.
      link({ href, tokens }) {
        if (/^(?:#|https?:)/.test(href)) return false;
        const page = `docs/${href.replace(/#.*/, '')}`.replace('docs/../', '');
        return `${this.parser.parseInline(tokens)} <small>(${page})</small>`;
      },
    },
  });
  return marked.parse(markdown, { async: false });
}

export function tutorial(): Plugin {
  const html = (): string => renderTutorial(existsSync(SOURCE) ? readFileSync(SOURCE, 'utf8') : ABSENT);
  return { name: 'tutorial', transformIndexHtml: (page) => page.replace('<!-- tutorial -->', html) };
}
