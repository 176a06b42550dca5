import type { Hover, Position } from 'vscode-languageserver';
import type { Export, Mention, Model } from '../../compiler/tools.js';
import { isError, report } from '../../compiler/tools.js';
import type { Environment } from './environment.js';
import type { Markup } from './markup.js';
import { isDefined, isRule, mentionAt } from './mentions.js';
import { rangeOf } from './positions.js';
import { exportOf, textsOf } from './preview.js';
import type { View } from './workspace.js';

const TEXTS = 4;
const OPTIONS = 6;
const FIELDS = 8;

export async function hover(
  view: View,
  position: Position,
  markup: Markup,
  environment: Environment,
): Promise<Hover | null> {
  const { code, text: plain } = markup;
  const mention = mentionAt(view, position);
  if (!mention) return null;
  const { model } = view;
  const { noun, readsContext } = model.language.editing;
  const { table, key, place } = mention;
  const heading = (kind: string): string => `${kind} ${code(signature(table, key))}`;
  const sections: string[] = [];

  if (!isDefined(mention)) {
    if (!readsContext) return null;
    sections.push(heading('context key'));
  } else if (!isRule(mention)) {
    sections.push(heading(table.kind));
  } else {
    const exported = exportOf(model, mention);
    sections.push(heading(noun), plain(exported?.entry.doc ?? '', Infinity));
    if (!model.diagnostics.some(isError)) sections.push(...facts(model, mention, exported, markup));
    const { texts, problem = '' } = await textsOf(view, mention, TEXTS, environment);
    sections.push(
      markup.rule,
      texts.map((text) => `- ${plain(text, 300) || code('""')}`).join('\n') ||
        `No texts. ${plain(problem, 300)}`,
    );
  }
  return {
    contents: { kind: markup.kind, value: sections.filter(Boolean).join('\n\n') },
    range: rangeOf(place),
  };
}

function signature(table: Mention['table'], key: string): string {
  const { type, members } = table.about(key);
  if (type) return `${key}: ${type}`;
  return members ? `${key}(${[...members.keys()].map((each) => signature(members, each)).join(', ')})` : key;
}

/** A rule's context and chances. */
function facts(
  model: Model,
  { key, table }: Mention,
  exported: Export | undefined,
  { code, lineBreak }: Markup,
): string[] {
  const { exports, rules = [] } = report({ ...model, exports: exported ? [exported] : [] });
  // A message's signature has told its arguments, and where rules are keys of the context, they are no news.
  const fields = (exports[0]?.context ?? [])
    .filter(({ name }) => table.kind === 'rule' && !table.has(name))
    .map(({ name, type, required }) => code(`${name}${required ? '' : '?'}: ${type}`));
  const sections = fields.length > 0 ? [`Context: ${some(fields, FIELDS).join(', ')}`] : [];

  // Two files may each have a local rule of this name. Reports are in the order of their files.
  const home = table.get(key)?.place.file.filename ?? '';
  const earlier = model.definitions.filter(
    (each) => each.key === key && each.table !== table && each.place.file.filename < home,
  );
  const rule = rules.filter(({ name }) => name === key)[earlier.length];
  if (!rule) return sections;
  const { combinations, options, isGuide } = rule;
  const ways =
    combinations === null
      ? 'Countless'
      : combinations.length > 15
        ? `About 10^${combinations.length - 1}`
        : Number(combinations).toLocaleString('en');
  const chances = options.map(
    ({ text, chance }) => `${Number((chance * 100).toPrecision(3))}% ${code(text, 60)}`,
  );
  return [
    ...sections,
    `${ways} ${combinations === '1' ? 'combination' : 'combinations'}${isGuide ? ', as a guide' : ''}`,
    options.length > 1 ? some(chances, OPTIONS).join(lineBreak) : '',
  ];
}

function some(items: string[], most: number): string[] {
  return items.length > most + 1 ? [...items.slice(0, most), `and ${items.length - most} more`] : items;
}
