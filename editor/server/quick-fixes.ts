import type { CodeAction, Range } from 'vscode-languageserver';
import { CodeActionKind } from 'vscode-languageserver';
import type { Place } from '../../compiler/tools.js';
import { lookalikeIn, nearMissFinder, plainFor, suggestionIn } from '../../compiler/tools.js';
import { toShown } from './diagnostics.js';
import { allMentions, isDefined, within } from './mentions.js';
import { marksBefore, offsetAt, rangeOf } from './positions.js';
import type { View } from './workspace.js';

interface Fix {
  title: string;
  edits: [Place, string][];
}

/** The fixes for the diagnostics on the lines of a range. */
export function quickFixes(view: View, uri: string, range: Range): CodeAction[] {
  const { model, file } = view;
  return model.diagnostics
    .filter(({ filename }) => filename === file.filename)
    .map((each) => toShown(each, marksBefore(file, 0)))
    .filter(({ range: { start, end } }) => start.line <= range.end.line && range.start.line <= end.line)
    .flatMap((shown) => {
      const place = { file, offset: offsetAt(file, shown.range.start), end: offsetAt(file, shown.range.end) };
      const message = shown.message as string;
      const fix =
        fixLookalike(place, lookalikeIn(message)) ?? fixSpelling(view, place, suggestionIn(message));
      if (!fix) return [];
      const edits = fix.edits.map(([at, newText]) => ({ range: rangeOf(at), newText }));
      return {
        title: fix.title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [shown],
        isPreferred: true,
        edit: { changes: { [uri]: edits } },
      };
    });
}

/** What `pattern` finds from a place to the end of the line on which that ends. */
function findFrom({ file, offset, end }: Place, pattern: RegExp): [Place, string][] {
  const lineEnd = file.text.indexOf('\n', end);
  return [...file.text.slice(offset, lineEnd < 0 ? undefined : lineEnd).matchAll(pattern)].map(
    ({ 0: text, index }) => [{ file, offset: offset + index, end: offset + index + text.length }, text],
  );
}

function fixLookalike(place: Place, character: string | undefined): Fix | undefined {
  const plain = character && plainFor(character);
  if (plain === undefined) return undefined;
  const [first, ...others] = findFrom(place, /[^ -~]/gu).filter(([, each]) => plainFor(each) === plain);
  if (!first) return undefined;
  // An opening quote is mended with its partner, or the string would be left open.
  const partners = /[“„‘]/.test(first[1]) ? others.slice(0, 1) : [];
  return {
    title:
      plain === ''
        ? 'Delete the invisible character'
        : `Change to ${plain === ' ' ? 'an ordinary space' : plain}`,
    edits: [first, ...partners].map(([at]) => [at, plain]),
  };
}

function fixSpelling({ model }: View, place: Place, name: string | undefined): Fix | undefined {
  if (name === undefined) return undefined;
  const findNearMiss = nearMissFinder([name]);
  const unknown = within(place.file, allMentions(model)).filter(
    (each) => !isDefined(each) && each.place.offset < place.end && place.offset < each.place.end,
  );
  const slip =
    unknown.find(({ key }) => findNearMiss(key) || name.endsWith(`.${key}`))?.place ??
    [/[\p{L}\p{N}_.-]+/gu, /[\p{L}\p{N}_-]+/gu]
      .flatMap((word) => findFrom(place, word))
      .find(([, word]) => findNearMiss(word))?.[0];
  return slip && { title: `Change to ${name}`, edits: [[slip, JSON.stringify(name).slice(1, -1)]] };
}
