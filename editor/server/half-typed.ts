// The text around a cursor. What is half typed there can hide other rules, so they are read without it.

import type { Position } from 'vscode-languageserver';
import { analyse, type Host, isCatalogue } from '../../compiler/tools.js';
import { messagesIn } from '../syntaxes/gettext.js';
import { isData } from './mentions.js';
import { offsetAt } from './positions.js';

import type { View } from './workspace.js';

/** All before the cursor, or in a catalogue, all of that message. `line` may be newer than the model. */
export function textBefore({ file }: View, position: Position, line: string): string {
  const text = file.text.slice(0, offsetAt(file, { ...position, character: 0 })) + line;
  if (!isCatalogue(file.filename)) return text;
  const message = messagesIn(text).at(-1);
  return message?.end === text.length ? message.text : '';
}

export async function withoutHalfTyped(view: View, offset: number): Promise<View> {
  const { model, file, entry, options, openHost } = view;
  const cut = model.language.editing.withoutHalfTyped;
  if (!cut || isData(view)) return view;
  const text = (isCatalogue(file.filename) ? inMessage(cut) : cut)(file.text, offset);
  // The hidden rules may name files that the model has not read.
  const below = openHost();
  const host: Host = { ...below, read: (name) => (name === file.filename ? text : below.read(name)) };
  const mended = await analyse({ host, units: [{ filename: entry }] }, options);
  const same = mended.files.find(({ filename }) => filename === file.filename);
  return same ? { ...view, model: mended, file: same } : view;
}

type Cut = (text: string, offset: number) => string;

function inMessage(cut: Cut): Cut {
  return (catalogue, at) => {
    const message = messagesIn(catalogue).findLast(({ offset }) => offset < at);
    if (!message) return catalogue;
    const { text, offsets, offset, end } = message;
    const mended = cut(text, offsets.filter((each) => each < at).length);
    return catalogue.slice(0, offset) + JSON.stringify(mended) + catalogue.slice(end);
  };
}
