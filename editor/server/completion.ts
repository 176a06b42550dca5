// The text at the cursor is half typed, so the line says what is wanted there, and the model says what there is.

import type { CompletionItem, CompletionList, Position } from 'vscode-languageserver';
import { CompletionItemKind } from 'vscode-languageserver';
import type { Mention, Offer, Wanted } from '../../compiler/tools.js';
import { textBefore, withoutHalfTyped } from './half-typed.js';
import { asWritten, isData, isDefined, isRule, rulesBefore } from './mentions.js';
import { offsetAt } from './positions.js';
import type { View } from './workspace.js';

type Table = Mention['table'];

interface Choices {
  labels: Iterable<string>;
  kind: CompletionItemKind;
  detail: string;
}

interface Cursor {
  view: View;
  offset: number;
  word: string;
  owner: string;
}

/** The client asks again as the word grows, so a large grammar need not send every name. */
const MOST_ITEMS = 100;
/** So that no pattern takes long, however long the line. */
const LONGEST_LINE = 400;

/** These come of what rules say, and not of their names alone. */
const NEED_WHOLE_RULES: Offer[] = ['picks', 'fields', 'values'];

export const TRIGGERS = ['{', '@', '#', '%', '.', '['];

/** `line` is the text before the cursor, which may be newer than the model. */
export async function complete(view: View, position: Position, line: string): Promise<CompletionList> {
  const offset = offsetAt(view.file, position);
  const items: CompletionItem[] = [];
  let isIncomplete = false;
  const all = wantedAt(view, position, line);
  const needsWhole = all.some(({ offers }) => offers.some((offer) => NEED_WHOLE_RULES.includes(offer)));
  const whole = needsWhole ? await withoutHalfTyped(view, offset) : view;
  const written = (text: string): string => asWritten(text, view.model, view.file);
  for (const { word, owner = '', offers, spell } of all) {
    const character = Math.max(0, position.character - word.length);
    const range = { start: { ...position, character }, end: position };
    const fits = matcher(word);
    for (const { labels, kind, detail } of offers.flatMap((offer) =>
      choicesFor(offer, { view: whole, offset, word, owner }),
    )) {
      const fitting = [...labels].filter((label) => fits.test(label));
      if (fitting.length > MOST_ITEMS) {
        isIncomplete = true;
        // What starts with the word must not be crowded out.
        if (word) fitting.sort((a, b) => Number(b.startsWith(word)) - Number(a.startsWith(word)));
      }
      for (const label of fitting.slice(0, MOST_ITEMS)) {
        const newText = written(spell && kind === CompletionItemKind.EnumMember ? spell(label) : label);
        items.push({ label, kind, detail, textEdit: { range, newText } });
      }
    }
  }
  return { isIncomplete, items };
}

function wantedAt(view: View, position: Position, line: string): Wanted[] {
  const { completions, wholeInString, wantedAfter } = view.model.language.editing;
  const typed = (wholeInString ? openString(line).replace(wholeInString, ' ') : line).slice(-LONGEST_LINE);
  const byLine = completions.flatMap(([before, ...offers]) => {
    const { word, owner } = before.exec(typed)?.groups ?? {};
    return word === undefined ? [] : { word, owner, offers };
  });
  const other = byLine.length === 0 && wantedAfter?.(textBefore(view, position, line), isData(view));
  return other ? [other] : byLine;
}

/** The JSON string that a line leaves open. */
function openString(line: string): string {
  const last = [...line.matchAll(/"(?:[^"\\]|\\.?)*(")?/g)].at(-1);
  return last && !last[1] ? last[0] : '';
}

/** Matches what holds the word's characters in order. */
function matcher(word: string): RegExp {
  const codes = Array.from(word, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
  return new RegExp(`^${codes.map((code) => `[^${code}]*${code}`).join('')}`, 'iu');
}

function choicesFor(offer: Offer, cursor: Cursor): Choices[] {
  if (typeof offer !== 'string')
    return [{ labels: offer.words, kind: CompletionItemKind.Keyword, detail: offer.are }];
  if (offer === 'names') return names(cursor);
  if (offer === 'picks')
    return [{ labels: picks(cursor), kind: CompletionItemKind.Function, detail: 'pick' }];
  if (offer === 'fields')
    return [{ labels: fields(cursor), kind: CompletionItemKind.Field, detail: 'field' }];
  if (offer === 'values')
    return [{ labels: values(cursor), kind: CompletionItemKind.EnumMember, detail: 'value' }];
  if (offer === 'attributes')
    return [{ labels: attributes(cursor), kind: CompletionItemKind.Property, detail: 'attribute' }];
  const [labels, detail] =
    offer === 'variables' ? [variables(cursor), 'variable'] : [paths(argumentsAt(cursor)), 'argument'];
  return [{ labels, kind: CompletionItemKind.Variable, detail }];
}

/** The tables of rules that a file takes names from. Another file's local rules are in none of them. */
function tablesOf(view: View): Table[] {
  const { model, file } = view;
  // A table's cells are read as a part of the grammar.
  const files = isData(view) ? [file, model.files[0]] : [file];
  const tables = new Set<Table>();
  for (const mentions of [model.definitions, model.references]) {
    for (const each of mentions) if (files.includes(each.place.file) && isRule(each)) tables.add(each.table);
  }
  return [...tables];
}

/** Two entries of a catalogue may each have a local rule of one name, so the nearest counts. */
function aboutRule({ view, offset }: Cursor, name: string): ReturnType<Table['about']> | undefined {
  const near = rulesBefore(view, offset).find(({ key }) => key === name)?.table;
  return (near ?? tablesOf(view).find((table) => table.has(name)))?.about(name, view.file);
}

function picks({ view }: Cursor): Set<string> {
  return new Set(
    tablesOf(view).flatMap((table) =>
      [...table.keys()].filter((key) => table.about(key, view.file).isRemembered),
    ),
  );
}

function fields(cursor: Cursor): Iterable<string> {
  const { view, owner } = cursor;
  if (owner) return aboutRule(cursor, owner)?.fields?.() ?? [];
  return view.model.definitions.find(({ table }) => table.kind === 'field')?.table.keys() ?? [];
}

function values(cursor: Cursor): string[] {
  const { owner } = cursor;
  const dot = owner.lastIndexOf('.');
  return (
    aboutRule(cursor, owner)?.values?.() ??
    aboutRule(cursor, owner.slice(0, Math.max(0, dot)))?.values?.(owner.slice(dot + 1)) ??
    []
  );
}

function names(cursor: Cursor): Choices[] {
  const { view, word } = cursor;
  const { noun, readsContext } = view.model.language.editing;
  const tables = tablesOf(view);
  const keys = ([] as string[]).concat(...tables.map((table) => [...table.keys()]));
  const dots = tables[0]?.kind === 'message' ? (/^\.*/.exec(word)?.[0] ?? '') : '';
  const group = dots && groupAt(cursor, dots.length);
  const labels = dots
    ? keys.filter((key) => key.startsWith(group)).map((key) => dots + key.slice(group.length))
    : keys;
  const context = readsContext
    ? view.model.references.filter((each) => !isDefined(each) && each.key !== word)
    : [];
  return [
    { labels, kind: CompletionItemKind.Function, detail: noun },
    {
      labels: new Set(context.map(({ key }) => key)),
      kind: CompletionItemKind.Variable,
      detail: 'context key',
    },
  ];
}

/** What the dots of a relative id stand for. */
function groupAt({ view, offset }: Cursor, dots: number): string {
  const steps = rulesBefore(view, offset)[0]?.key.split('.') ?? [];
  return steps
    .slice(0, -dots)
    .map((step) => `${step}.`)
    .join('');
}

function variables({ view, offset }: Cursor): string[] {
  const rules = rulesBefore(view, Infinity).map(({ place }) => place.offset);
  const [from, to] = [
    rules.find((start) => start <= offset) ?? 0,
    rules.findLast((start) => start > offset) ?? Infinity,
  ];
  return view.model.definitions
    .filter(({ table, place }) => table.kind === 'variable' && from < place.offset && place.offset < to)
    .map(({ name }) => name);
}

function argumentsAt({ view, offset }: Cursor): Table | undefined {
  const [message] = rulesBefore(view, offset);
  return message?.table.about(message.key).members;
}

/** Each argument, and each of its fields after a dot. */
function paths(table: Table | undefined): string[] {
  return [...(table?.keys() ?? [])].flatMap((key) => [
    key,
    ...paths(table?.about(key).members).map((path) => `${key}.${path}`),
  ]);
}

/** An argument takes the attributes of its type, and a message its arguments. */
function attributes(cursor: Cursor): string[] {
  const { view, owner } = cursor;
  const steps = owner.split('.');
  const last = steps.pop() as string;
  const holder = steps.reduce((table, step) => table?.about(step).members, argumentsAt(cursor));
  if (holder?.has(last)) return holder.about(last).attributes ?? [];

  const dots = owner.search(/[^.]/);
  const written = view.model.references.find(({ name, place }) => name === owner && place.file === view.file);
  const id = dots > 0 ? groupAt(cursor, dots) + owner.slice(dots) : (written?.key ?? owner);
  return paths(
    tablesOf(view)
      .find((table) => table.has(id))
      ?.about(id).members,
  );
}
