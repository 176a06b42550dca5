// Each option's chance, where that is not the even share that a reader would expect.

import type { InlayHint, Range } from 'vscode-languageserver';
import type { Place } from '../../compiler/tools.js';
import { offsetAt, positionAt } from './positions.js';
import type { View } from './workspace.js';

const ROUNDING = 1e-9;

export function inlayHints({ model, file }: View, range: Range): InlayHint[] {
  const [from, to] = [offsetAt(file, range.start), offsetAt(file, range.end)];
  const hints = new Map<number, InlayHint>();
  const seen = new Set<string>();
  for (const options of model.choices?.() ?? []) {
    if (!options.every(({ place }) => place?.file === file)) continue;
    const ends = options.map(({ place }) => endOf(place));
    // A choice comes again for each locale, after the source's. One that a directive makes has no options to point at.
    if (seen.has(ends.join()) || new Set(ends).size < ends.length) continue;
    seen.add(ends.join());
    options.forEach(({ chance }, index) => {
      const end = ends[index] as number;
      if (end < from || end > to || !(Math.abs(chance * options.length - 1) > ROUNDING)) return;
      hints.set(end, {
        position: positionAt(file, end),
        label: percent(chance),
        tooltip: `This option's chance. An even share would be ${percent(1 / options.length)}.`,
        paddingLeft: true,
      });
    });
  }
  return [...hints].sort(([a], [b]) => a - b).map(([, hint]) => hint);
}

function endOf({ file, offset, end }: Place): number {
  return offset + file.text.slice(offset, end).trimEnd().length;
}

/** Only what is certain reads 100%, and only what never comes reads 0%. */
function percent(chance: number): string {
  if (chance > 0 && chance < 1e-4) return '<0.01%';
  if (chance < 1 && chance > 0.99) return '>99%';
  return `${Number((chance * 100).toPrecision(chance === 1 ? 3 : 2))}%`;
}
