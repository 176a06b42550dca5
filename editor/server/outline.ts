import type { DocumentSymbol, SymbolInformation } from 'vscode-languageserver';
import { SymbolKind } from 'vscode-languageserver';
import type { Mention, NameKind } from '../../compiler/tools.js';
import { isRule, within } from './mentions.js';
import { positionAt, rangeOf } from './positions.js';
import type { View } from './workspace.js';

const KINDS: Record<NameKind, SymbolKind | undefined> = {
  rule: SymbolKind.Function,
  message: SymbolKind.Function,
  group: SymbolKind.Namespace,
  argument: SymbolKind.Field,
  variable: SymbolKind.Variable,
  // There is one for every option.
  field: undefined,
  value: undefined,
};

function holds(outer: Mention, inner: Mention): boolean {
  if (outer.table.kind === 'group')
    return inner.key.startsWith(`${outer.key}.`) || inner.table.kind === 'argument';
  if (isRule(outer)) return inner.table.kind === 'argument' || inner.table.kind === 'variable';
  return outer.table.about(outer.key).members === inner.table;
}

/** Each symbol reaches up to the next one that it does not hold. */
export function outline({ model, file }: View): DocumentSymbol[] {
  const top: DocumentSymbol[] = [];
  const open: [Mention, DocumentSymbol][] = [];
  const closeAt = (offset: number): void => {
    const [{ place }, { range }] = open.pop() as (typeof open)[number];
    range.end = positionAt(file, Math.max(place.end, file.text.lastIndexOf('\n', offset)));
  };

  for (const mention of within(file, model.definitions)) {
    const { name, place, table, key } = mention;
    const kind = KINDS[table.kind];
    if (!kind) continue;
    for (let last = open.at(-1); last && !holds(last[0], mention); last = open.at(-1)) closeAt(place.offset);
    const symbol: DocumentSymbol = {
      // A client refuses a blank name, which JSON allows.
      name: name.trim() ? name : JSON.stringify(name),
      detail: table.about(key).type,
      kind,
      range: rangeOf(place),
      selectionRange: rangeOf(place),
      children: [],
    };
    (open.at(-1)?.[1].children ?? top).push(symbol);
    open.push([mention, symbol]);
  }
  for (const [, { range }] of open) range.end = positionAt(file, file.text.length);
  return top;
}

/** For a client that takes no tree. */
export function flattened(
  symbols: DocumentSymbol[],
  uri: string,
  containerName?: string,
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(children, uri, name),
  ]);
}
