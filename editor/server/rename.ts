// No rule for names is repeated here. A rename is tried, and stands if the compiler then reads the same grammar.

import type { Position, Range, WorkspaceEdit } from 'vscode-languageserver';
import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import type { Mention, Model, Place } from '../../compiler/tools.js';
import { analyse, baseName, isError, isUnread, remember } from '../../compiler/tools.js';
import { allMentions, asWritten, isDefined, isSame, mentionAt, placeKey, within } from './mentions.js';
import { findUses, type Uses } from './navigation.js';
import { rangeOf } from './positions.js';
import { replayed } from './recording.js';
import type { View, Workspace } from './workspace.js';

interface Edit {
  place: Place;
  /** The mention's whole name afterwards. */
  name: string;
  /** What to put at `place`. */
  text: string;
}

function refuse(reason: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, reason);
}

/** A message's id is a path, of which a rename changes one step. */
function isPath({ table: { kind } }: Mention): boolean {
  return kind === 'message' || kind === 'group';
}

function ownName(mention: Mention): string {
  return isPath(mention) ? mention.key.slice(mention.key.lastIndexOf('.') + 1) : mention.name;
}

function targetAt(view: View, position: Position): Mention {
  const mention = mentionAt(view, position) ?? refuse('There is no name here.');
  if (!view.model.definitions.some((each) => isSame(each, mention))) {
    refuse(`${mention.name} is not defined in this grammar, so it cannot be renamed.`);
  }
  return mention;
}

export function prepareRename(view: View, position: Position): { range: Range; placeholder: string } {
  const mention = targetAt(view, position);
  return { range: rangeOf(mention.place), placeholder: ownName(mention) };
}

export async function rename(
  view: View,
  position: Position,
  name: string,
  workspace: Workspace,
): Promise<WorkspaceEdit> {
  const target = targetAt(view, position);
  if (name === ownName(target)) return { changes: {} };
  const isInGroup = (_: Mention, each: Mention): boolean =>
    isPath(each) && `${each.key}.`.startsWith(`${target.key}.`);
  const uses = await findUses(workspace, target, target.table.kind === 'group' ? isInGroup : isSame);

  const edits = new Map<string, Edit>();
  for (const mention of uses.flatMap(({ mentions }) => mentions)) {
    const edit = editOf(mention, target, name, view.model);
    if (edit) edits.set(placeKey(mention.place), edit);
  }
  for (const each of uses) await check(each, target, name, edits);

  const changes: NonNullable<WorkspaceEdit['changes']> = {};
  for (const { place, text } of edits.values()) {
    const uri = workspace.files.uriOf(place.file.filename);
    changes[uri] ??= [];
    changes[uri].push({ range: rangeOf(place), newText: text });
  }
  return { changes };
}

function editOf(mention: Mention, target: Mention, name: string, model: Model): Edit | undefined {
  const { place } = mention;
  if (!isPath(target)) {
    const spelt = mention.table.respell?.(mention, name) ?? { name, text: name };
    return { place, name: spelt.name, text: asWritten(spelt.text, model, place.file) };
  }
  const steps = mention.name.split('.');
  const index = steps.length - 1 - (mention.key.split('.').length - target.key.split('.').length);
  // A relative id or an alias may not spell this step.
  if (steps[index] !== ownName(target)) return undefined;
  const whole = steps.map((step, i) => (i === index ? name : step)).join('.');
  return { place, name: whole, text: whole };
}

async function check(
  { grammar, mentions }: Uses,
  target: Mention,
  name: string,
  edits: Map<string, Edit>,
): Promise<void> {
  const { model, entry, options, recording } = grammar;
  const unread = model.diagnostics.find(isUnread);
  if (unread) {
    refuse(
      `Mend the mistake at ${baseName(unread.filename)}:${unread.line}:${unread.column} first: it may hide a use of ${target.name}.`,
    );
  }
  const key =
    target.table.respell?.(target, name).key ??
    target.key.slice(0, target.key.length - ownName(target).length) + name;
  const tables = new Set(mentions.map(({ table }) => table));
  const rival = allMentions(model).find(
    (each) => each.key === key && key !== target.key && (tables.has(each.table) || isPath(each)),
  );
  if (rival)
    refuse(
      `${name} is already ${isDefined(rival) ? 'defined' : 'in use'} in ${baseName(rival.place.file.filename)}.`,
    );
  const composed = [target.key, key].find(
    (each) => target.table.kind !== 'argument' && model.mayCompose?.(each),
  );
  if (composed !== undefined)
    refuse(`The grammar may make the name ${composed} from text, which a rename cannot follow.`);

  const host = replayed(recording, applyEdits(model, edits));
  const after = await analyse({ host, units: [{ filename: entry }] }, options);
  const spelling = (of: Model, changes?: Map<string, Edit>): string =>
    JSON.stringify(inOrder(of).map((each) => changes?.get(placeKey(each.place))?.name ?? each.name));
  if (after.diagnostics.some(isUnread) || spelling(model, edits) !== spelling(after)) {
    refuse(`${JSON.stringify(name)} is not a valid name here.`);
  }
  if (hasDefault(model) && !hasDefault(after))
    refuse(`The grammar starts at ${target.name}, so that name has to stay.`);
  const errors = after.diagnostics.filter(isError);
  // A field may stand in for a modifier, and an entry of a catalogue that ceases to fit is only a warning.
  const isPart = target.table.kind === 'field' || target.table.kind === 'value';
  const known = new Set(model.diagnostics.map(({ code }) => code));
  const warning = isPart ? after.diagnostics.find(({ code }) => !known.has(code)) : undefined;
  if (
    errors.length > model.diagnostics.filter(isError).length ||
    warning ||
    meaning(model) !== meaning(after)
  ) {
    const reason = (errors[0] ?? warning)?.message ?? '';
    refuse(`The name ${name} would change what the grammar means. ${reason}`.trim());
  }
}

function applyEdits({ files }: Model, edits: Map<string, Edit>): Map<string, string> {
  const ordered = [...edits.values()].sort((a, b) => a.place.offset - b.place.offset);
  return new Map(
    files.map(({ filename, text }) => {
      let [edited, from] = ['', 0];
      for (const edit of ordered.filter(({ place }) => place.file.filename === filename)) {
        edited += text.slice(from, edit.place.offset) + edit.text;
        from = edit.place.end;
      }
      return [filename, edited + text.slice(from)];
    }),
  );
}

function inOrder(model: Model): Mention[] {
  const mentions = allMentions(model);
  return [...model.files]
    .sort((a, b) => (a.filename < b.filename ? -1 : 1))
    .flatMap((file) => within(file, mentions));
}

function hasDefault({ exports }: Model): boolean {
  return exports.some(({ name }) => name === 'default');
}

/** Which mentions mean one thing, and which mean nothing, whatever their names. */
function meaning(model: Model): string {
  const firsts = new Map<Mention['table'], Map<string, number>>();
  return inOrder(model)
    .map((mention, i) => {
      const first = remember(
        remember(firsts, mention.table, () => new Map<string, number>()),
        mention.key,
        () => i,
      );
      return `${first}${isDefined(mention) ? '' : '?'}`;
    })
    .join();
}
