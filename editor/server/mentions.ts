// From positions to the names of a model, and back.

import type { Position } from 'vscode-languageserver';
import type { Mention, Model, Place, SourceFile } from '../../compiler/tools.js';
import { escapedInString, isCatalogue } from '../../compiler/tools.js';
import { offsetAt } from './positions.js';
import type { View } from './workspace.js';

export function allMentions({ definitions, references }: Model): Mention[] {
  return [...definitions, ...references];
}

/** In the order of the text. */
export function within(file: SourceFile, mentions: Mention[]): Mention[] {
  return mentions.filter(({ place }) => place.file === file).sort((a, b) => a.place.offset - b.place.offset);
}

/** The cursor may also stand just after a name. */
export function mentionAt({ model, file }: View, position: Position): Mention | undefined {
  const at = offsetAt(file, position);
  const touching = allMentions(model).filter(
    ({ place }) => place.file === file && place.offset <= at && at <= place.end,
  );
  return touching.find(({ place }) => at < place.end) ?? touching[0];
}

export function isSame(a: Mention, b: Mention): boolean {
  return a.table === b.table && a.key === b.key;
}

export function isDefined({ table, key }: Mention): boolean {
  return table.has(key);
}

/** Whether it names something that gives a text. */
export function isRule({ table: { kind } }: Mention): boolean {
  return kind === 'rule' || kind === 'message';
}

/** Whether the file is a table or a word list, which has no syntax of the grammar's. */
export function isData({ model, file }: View): boolean {
  return (
    /\.(?:[ct]sv|txt)$/i.test(file.filename) &&
    file !== model.files[0] &&
    !model.definitions.some((each) => each.place.file === file && isRule(each))
  );
}

/** A text as a file holds it. In JSON and in a catalogue, that is inside a string. */
export function asWritten(text: string, { language }: Model, { filename }: SourceFile): string {
  return language.editing.wholeInString || isCatalogue(filename) ? escapedInString(text) : text;
}

/** The definitions of rules that start at or before an offset, the nearest first. */
export function rulesBefore({ model, file }: View, offset: number): Mention[] {
  return within(
    file,
    model.definitions.filter((each) => isRule(each) && each.place.offset <= offset),
  ).reverse();
}

/** The same for a place in every model that has it. */
export function placeKey({ file, offset }: Place): string {
  return `${offset} ${file.filename}`;
}
