import type { DocumentHighlight, Location, Position } from 'vscode-languageserver';
import { DocumentHighlightKind } from 'vscode-languageserver';
import type { Mention, Place } from '../../compiler/tools.js';
import { allMentions, isSame, mentionAt, placeKey, within } from './mentions.js';
import { offsetAt, rangeOf } from './positions.js';
import type { Grammar, View, Workspace } from './workspace.js';

/** The mentions of one thing in one grammar. */
export interface Uses {
  grammar: Grammar;
  mentions: Mention[];
}

/** Follows a name through every grammar that shares a file in which it stands. */
export async function findUses(workspace: Workspace, { place }: Mention, isAlike = isSame): Promise<Uses[]> {
  const places = new Map([[placeKey(place), place]]);
  for (;;) {
    const known = places.size;
    const grammars = await workspace.readersOf([
      ...new Set([...places.values()].map(({ file }) => file.filename)),
    ]);
    const uses = grammars.map((grammar) => {
      const all = allMentions(grammar.model);
      const things: Mention[] = [];
      for (const each of all) {
        if (places.has(placeKey(each.place)) && !things.some((thing) => isAlike(thing, each)))
          things.push(each);
      }
      return { grammar, mentions: all.filter((each) => things.some((thing) => isAlike(thing, each))) };
    });
    for (const { mentions } of uses)
      for (const each of mentions) places.set(placeKey(each.place), each.place);
    if (places.size === known) return uses.filter(({ mentions }) => mentions.length > 0);
  }
}

function locate({ files }: Workspace, places: Place[]): Location[] {
  const distinct = new Map(places.map((place) => [placeKey(place), place]));
  return [...distinct.values()].map((place) => ({
    uri: files.uriOf(place.file.filename),
    range: rangeOf(place),
  }));
}

/** The start of the file that the quoted path at a position names, if the grammar reads it. */
function fileNamedAt({ model, file }: View, position: Position, { files }: Workspace): Place[] {
  const [start, end] = [0, Infinity].map((character) => offsetAt(file, { ...position, character }));
  const at = offsetAt(file, position) - (start as number);
  const path = [...file.text.slice(start, end).matchAll(/"[^"]+"|'[^']+'/g)]
    .find(({ 0: quoted, index }) => index <= at && at < index + quoted.length)?.[0]
    .slice(1, -1);
  const host = files.openHost();
  const filename = path && host.resolve(file.filename, host.respell?.(file.filename, path) ?? path);
  return model.files
    .filter((each) => each.filename === filename)
    .map((each) => ({ file: each, offset: 0, end: 0 }));
}

/** The definition that counts comes first, then those that it replaces, translates or adds to. */
export function definitions(view: View, position: Position, workspace: Workspace): Location[] {
  const mention = mentionAt(view, position);
  if (!mention) return locate(workspace, fileNamedAt(view, position, workspace));
  const places = view.model.definitions.filter((each) => isSame(each, mention)).map(({ place }) => place);
  const main = mention.table.get(mention.key)?.place;
  const isMain = ({ file, offset }: Place): number => Number(file === main?.file && offset === main.offset);
  return locate(
    workspace,
    places.sort((a, b) => isMain(b) - isMain(a)),
  );
}

export async function references(
  view: View,
  position: Position,
  includeDeclaration: boolean,
  workspace: Workspace,
): Promise<Location[]> {
  const mention = mentionAt(view, position);
  const uses = mention ? await findUses(workspace, mention) : [];
  const left = new Set(includeDeclaration ? [] : uses.flatMap(({ grammar }) => grammar.model.definitions));
  return locate(
    workspace,
    uses.flatMap(({ mentions }) => mentions.filter((each) => !left.has(each)).map(({ place }) => place)),
  );
}

export function highlights(view: View, position: Position): DocumentHighlight[] {
  const mention = mentionAt(view, position);
  const of = (mentions: Mention[], kind: DocumentHighlightKind): DocumentHighlight[] =>
    within(
      view.file,
      mentions.filter((each) => mention && isSame(each, mention)),
    ).map(({ place }) => ({ range: rangeOf(place), kind }));
  return [
    ...of(view.model.definitions, DocumentHighlightKind.Write),
    ...of(view.model.references, DocumentHighlightKind.Read),
  ];
}
