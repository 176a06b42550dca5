import type { Hover, Position } from 'vscode-languageserver';
import type { Export, Mention, Model, RuleReport } from '../../compiler/tools.js';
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
  const { owners, note = '', fields, values } = table.about(key, view.file);
  const list = (title: string, items: string[] = []): string =>
    items.length > 0 ? `${title} ${some(items, FIELDS, code).join(', ')}` : '';

  if (!isDefined(mention)) {
    if (!readsContext) return null;
    sections.push(heading('context key'));
  } else if (!isRule(mention)) {
    sections.push(heading(table.kind), list('Of', owners), list('Values:', values?.()));
  } else {
    const exported = exportOf(model, mention);
    sections.push(heading(noun), plain(exported?.entry.doc ?? '', Infinity));
    sections.push(plain(note, Infinity), list('Fields:', fields?.()));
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
  const isNews = (name: string): boolean => !table.has(name) || (name !== key && 'type' in table.about(name));
  const fields = (exports[0]?.context ?? [])
    .filter(({ name }) => table.kind === 'rule' && isNews(name))
    .map(({ name, type, required }) => `${name}${required ? '' : '?'}: ${type}`);
  const sections = fields.length > 0 ? [`Context: ${some(fields, FIELDS, code).join(', ')}`] : [];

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
  // With conditions, an option's chance depends on which others hold.
  const hasConditions = options.some(({ condition }) => condition);
  const line = ({ text, chance, condition }: RuleReport['options'][number]): string =>
    hasConditions
      ? [code(text, 60), ...(condition ? [code(condition, 100)] : [])].join(' ')
      : `${Number((chance * 100).toPrecision(3))}% ${code(text, 60)}`;
  return [
    ...sections,
    `${ways} ${combinations === '1' ? 'combination' : 'combinations'}${isGuide ? ', as a guide' : ''}`,
    options.length > 1 || hasConditions ? some(options, OPTIONS, line).join(lineBreak) : '',
  ];
}

function some<Item>(items: Item[], most: number, show: (item: Item) => string): string[] {
  const shown = (items.length > most + 1 ? items.slice(0, most) : items).map((item) => show(item));
  return shown.length < items.length ? [...shown, `and ${items.length - most} more`] : shown;
}
