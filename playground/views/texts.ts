import { byId, element } from '../page/dom.js';
import type { Piece, Sample, Span } from '../worker/protocol.js';
import type { View } from './view.js';

const HUES = 6;

export function textsView(select: (span: Span) => void): View {
  const list = byId('texts');
  const hues = new Map<string, number>();

  function drawPiece({ text, from }: Piece): (Node | string)[] {
    const [, before = '', words = '', after = ''] = /^(\s*)(.*\S)?(\s*)$/s.exec(text) ?? [];
    if (!from || !words) return [text];
    if (from.isInner && !hues.has(from.rule)) hues.set(from.rule, hues.size % HUES);
    const word = element(
      'span',
      {
        class: from.isInner && /[\p{L}\p{N}]/u.test(words) ? `word hue-${hues.get(from.rule)}` : 'word',
        role: 'button',
        tabindex: '-1',
        title: `${from.rule} · ${from.filename}:${from.line}`,
        click() {
          // The end of a drag, to copy a text, is a click too.
          if (word.contains(getSelection()?.anchorNode ?? null) && !getSelection()?.isCollapsed) return;
          list.querySelector('.picked')?.classList.remove('picked');
          word.classList.add('picked');
          makeTabStop(word);
          select(from);
        },
      },
      words,
    );
    return [before, word, after];
  }

  function drawSample(sample: Sample): HTMLElement {
    if ('problem' in sample) return element('li', { class: 'failed' }, sample.problem);
    return element('li', { dir: 'auto' }, ...sample.pieces.flatMap(drawPiece));
  }

  function makeTabStop(word: HTMLElement | null): void {
    list.querySelector('[tabindex="0"]')?.setAttribute('tabindex', '-1');
    word?.setAttribute('tabindex', '0');
  }

  // All the words are one stop for Tab, and the arrows move among them.
  list.onkeydown = (event) => {
    const word = event.target as HTMLElement;
    const all = [...list.querySelectorAll<HTMLElement>('.word')];
    const firsts = all.filter((each, index) => each.parentNode !== all[index - 1]?.parentNode);
    const row = firsts.findIndex((each) => each.parentNode === word.parentNode);
    const targets: Record<string, HTMLElement | undefined> = {
      ArrowLeft: all[all.indexOf(word) - 1],
      ArrowRight: all[all.indexOf(word) + 1],
      ArrowUp: firsts[row - 1],
      ArrowDown: firsts[row + 1],
      Home: all[0],
      End: all.at(-1),
    };
    const target = targets[event.key];
    if (target) {
      makeTabStop(target);
      target.focus();
    } else if ((event.key === 'Enter' || event.key === ' ') && !event.ctrlKey && !event.metaKey) word.click();
    else return;
    event.preventDefault();
  };

  return {
    async prepare(runner, seconds, work) {
      const samples = await runner.run(seconds, 'texts', work);
      return () => {
        const hadFocus = list.contains(document.activeElement);
        hues.clear();
        list.replaceChildren(...samples.map(drawSample));
        const first = list.querySelector<HTMLElement>('.word');
        makeTabStop(first);
        if (hadFocus) first?.focus();
      };
    },
    clear: () => list.replaceChildren(),
  };
}
