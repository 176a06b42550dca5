// From positions to the names of a model, and back.

import type { Position, Range } from 'vscode-languageserver';
import type { Mention, Model, Place, SourceFile } from '../../compiler/tools.js';
import { positionOf } from '../../compiler/tools.js';
import type { View } from './workspace.js';

export function positionAt(file: SourceFile, offset: number): Position {
  const { line, column } = positionOf({ file, offset });
  return { line: line - 1, character: column - 1 };
}

export function rangeOf({ file, offset, end }: Place): Range {
  return { start: positionAt(file, offset), end: positionAt(file, end) };
}

/** A position past the end of its line is that end. */
export function offsetAt({ text }: SourceFile, { line, character }: Position): number {
  const endOfLine = (from: number): number => {
    const end = text.indexOf('\n', from);
    return end < 0 ? text.length : end;
  };
  let start = 0;
  for (let i = 0; i < line && start < text.length; i++) start = endOfLine(start) + 1;
  return Math.min(start + character, endOfLine(start));
}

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
