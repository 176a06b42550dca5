import type { Hover, Position } from 'vscode-languageserver';
import type { Export, Mention, Model } from '../../compiler/tools.js';
import { isError, printable, report } from '../../compiler/tools.js';
import { dialectOf } from './dialects.js';
import type { Environment } from './environment.js';
import { isDefined, isRule, mentionAt, rangeOf } from './mentions.js';
import { exportOf, textsOf } from './preview.js';
import type { View } from './workspace.js';

const TEXTS = 4;
const OPTIONS = 6;
const FIELDS = 8;

export async function hover(view: View, position: Position, environment: Environment): Promise<Hover | null> {
  const mention = mentionAt(view, position);
  if (!mention) return null;
  const { model } = view;
  const { noun, readsContext } = dialectOf(model.language);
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
    if (!model.diagnostics.some(isError)) sections.push(...facts(model, mention, exported));
    const { texts, problem = '' } = await textsOf(view, mention, TEXTS, environment);
    sections.push(
      '---',
      texts.map((text) => `- ${plain(text, 300) || '*empty*'}`).join('\n') ||
        `No texts. ${plain(problem, 300)}`,
    );
  }
  return {
    contents: { kind: 'markdown', value: sections.filter(Boolean).join('\n\n') },
    range: rangeOf(place),
  };
}

function signature(table: Mention['table'], key: string): string {
  const { type, members } = table.about(key);
  if (type) return `${key}: ${type}`;
  return members ? `${key}(${[...members.keys()].map((each) => signature(members, each)).join(', ')})` : key;
}

/** A rule's context and chances. */
function facts(model: Model, { key, table }: Mention, exported: Export | undefined): string[] {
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
    ({ text, chance }) => `${Number((chance * 100).toPrecision(3))}% ${code(cut(text, 60))}`,
  );
  return [
    ...sections,
    `${ways} ${combinations === '1' ? 'combination' : 'combinations'}${isGuide ? ', as a guide' : ''}`,
    options.length > 1 ? some(chances, OPTIONS).join('  \n') : '',
  ];
}

function some(items: string[], most: number): string[] {
  return items.length > most + 1 ? [...items.slice(0, most), `and ${items.length - most} more`] : items;
}

function cut(text: string, most: number): string {
  const characters = [...text];
  return (
    printable(characters.slice(0, most).join('').replaceAll('\n', ' ↵ ')) +
    (characters.length > most ? '…' : '')
  );
}

/** A grammar's text must not become a link or an image. */
function plain(text: string, most: number): string {
  return cut(text, most)
    .trim()
    .replace(/[\\`*_[\]<>&~$]|^[-+#]|(?<=^\d+)[.)]/g, '\\$&');
}

function code(text: string): string {
  const fence = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return fence.length > 1 || text === '' ? `${fence} ${text || '""'} ${fence}` : fence + text + fence;
}
