import { byId, count, element } from '../page/dom.js';
import type { Chances } from '../worker/protocol.js';
import type { View } from './view.js';

const FIRST_WAYS = 10_000;
const MOST_WAYS = 1_000_000;
/** Any exclusion has some such chance of failing. */
const NEGLIGIBLE = 1e-15;
const PAGE = 100;
const NOTHING: Chances = { texts: [], failed: 0, unlisted: 0 };

type Row = Chances['texts'][number];

/** A listing comes likeliest first, and sorting keeps that order among texts of one length. */
const ORDERS: Record<string, (a: Row, b: Row) => number> = {
  longest: (a, b) => b.length - a.length,
  shortest: (a, b) => a.length - b.length,
};

export function chancesView(refresh: () => void): View {
  const search = byId<HTMLInputElement>('search');
  const order = byId<HTMLSelectElement>('order');
  let listing = NOTHING;
  let ways = FIRST_WAYS;
  let rows = PAGE;

  function draw(): void {
    const { texts, failed, unlisted } = listing;
    const pattern = new RegExp(`(${search.value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')})`, 'iu');
    const found = search.value ? texts.filter(({ text }) => pattern.test(text)) : texts;
    const share = found.reduce((sum, { chance }) => sum + chance, 0);
    const all = count(texts.length, 'text');
    byId('chances-summary').textContent = [
      search.value ? `${found.length.toLocaleString('en')} of ${all}, together ${percent(share)}` : all,
      ...(failed > NEGLIGIBLE ? [`${percent(failed)} of calls fail`] : []),
      ...(unlisted > 0 ? [`${percent(unlisted)} is not listed`] : []),
    ].join(' · ');
    const drawRow = ({ text, chance, length }: Row): HTMLElement => {
      const parts = search.value ? text.split(pattern) : [text];
      const marked = parts.map((part, index) => (index % 2 ? element('mark', {}, part) : part));
      const bar = element('span', { class: 'bar' });
      bar.style.width = `${(100 * chance) / (found[0]?.chance || 1)}%`;
      const words = element('span', { class: 'text', dir: 'auto' }, ...marked.filter(Boolean));
      const size = element(
        'span',
        { class: 'length', title: count(length, 'character') },
        count(length, 'char'),
      );
      return element('li', {}, words, size, element('span', { class: 'chance' }, percent(chance)), bar);
    };
    const sorted = ORDERS[order.value] ? found.toSorted(ORDERS[order.value]) : found;
    byId('chances').replaceChildren(...sorted.slice(0, rows).map(drawRow));
    byId('more-rows').hidden = found.length <= rows;
    byId('more-ways').hidden = unlisted === 0 || ways === MOST_WAYS;
  }

  for (const control of [search, order]) {
    control.oninput = () => {
      rows = PAGE;
      draw();
    };
  }
  byId('more-rows').onclick = () => {
    rows *= 2;
    draw();
  };
  byId('more-ways').onclick = () => {
    ways = Math.min(ways * 10, MOST_WAYS);
    refresh();
  };

  let listedFiles: unknown;
  return {
    async prepare(runner, seconds, work) {
      // An edit goes back to the quick listing, so that the view keeps up with the typing.
      if (work.files !== listedFiles) [ways, rows, listedFiles] = [FIRST_WAYS, PAGE, work.files];
      const listed = await runner.run(ways > FIRST_WAYS ? 60 : seconds, 'chances', work, ways);
      return () => {
        listing = listed;
        draw();
      };
    },
    clear() {
      [listing, search.value] = [NOTHING, ''];
      draw();
    },
  };
}

function percent(chance: number): string {
  const rounded = Number((chance * 100).toPrecision(3));
  return `${rounded > 0 && rounded < 1e-4 ? rounded.toExponential(1) : rounded}%`;
}
