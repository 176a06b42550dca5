import type { SemanticTokens, SemanticTokensLegend } from 'vscode-languageserver';
import type { Mention, NameKind, Syntax } from '../../compiler/tools.js';
import { isCatalogue, SCOPE } from '../../compiler/tools.js';
import { gettext, messagesIn } from '../syntaxes/gettext.js';
import { type Paint, scan } from '../syntaxes/scan.js';
import { isData, isDefined } from './mentions.js';
import { marksBefore } from './positions.js';
import type { View } from './workspace.js';

const SCOPES_BY_TYPE: Record<string, string[]> = {
  comment: [SCOPE.comment, SCOPE.blockComment],
  string: [SCOPE.quoted, SCOPE.text],
  number: [SCOPE.number],
  operator: [SCOPE.operator, SCOPE.embedding],
  keyword: [SCOPE.keyword, SCOPE.mark, SCOPE.constant],
  regexp: [SCOPE.regexp, SCOPE.escape],
  function: [SCOPE.rule],
  namespace: [SCOPE.group],
  parameter: [SCOPE.parameter],
  variable: [SCOPE.variable],
  property: [SCOPE.attribute, SCOPE.property],
  method: [SCOPE.modifier],
  type: [SCOPE.type],
};
const SCOPES_BY_KIND: Record<NameKind, string | undefined> = {
  rule: SCOPE.rule,
  message: SCOPE.rule,
  group: SCOPE.group,
  argument: SCOPE.parameter,
  variable: SCOPE.variable,
  field: SCOPE.attribute,
  // An option is text, also where a condition names it.
  value: undefined,
};

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: Object.keys(SCOPES_BY_TYPE),
  tokenModifiers: ['declaration'],
};

// Each character gets a colour: 0 for none, or else its type counted from 1, with this bit for a declaration.
const DECLARATION = 0x80;
const COLOURS = new Map(
  Object.values(SCOPES_BY_TYPE).flatMap((scopes, i) => scopes.map((scope) => [scope, i + 1] as const)),
);

/** The colours of the syntax, and over them what the model knows of each name. */
export function semanticTokens(view: View): SemanticTokens {
  const { model, file } = view;
  const colours = new Uint8Array(file.text.length);
  const paint = (scope: string, from: number, to: number, bits = 0): void => {
    colours.fill((COLOURS.get(scope) as number) | bits, from, to);
  };
  if (isCatalogue(file.filename)) scanCatalogue(model.language.colours, file.text, paint);
  else if (!isData(view)) scan(model.language.colours, file.text, paint);

  const { readsContext } = model.language.editing;
  const paintName = (mention: Mention, bits: number): void => {
    const { place, table } = mention;
    const scope = SCOPES_BY_KIND[table.kind];
    if (place.file !== file || !scope) return;
    // Only the model can tell the modifiers in phrase's {A.b} from a part of the name.
    if (file.text[place.end] === '.' && table.kind === 'rule') {
      let end = place.end;
      while (colours[end] === COLOURS.get(SCOPE.rule)) end++;
      paint(SCOPE.modifier, place.end, end);
    }
    const isContext = readsContext && table.kind === 'rule' && bits === 0 && !isDefined(mention);
    const dot = Number(table.kind === 'field' && file.text[place.offset - 1] === '.');
    paint(isContext ? SCOPE.parameter : scope, place.offset - dot, place.end, bits);
  };
  for (const mention of model.references) paintName(mention, 0);
  for (const mention of model.definitions) paintName(mention, DECLARATION);
  const data = encode(file.text, colours);
  if (data[0] === 0) data[1] = (data[1] as number) + marksBefore(file, 0);
  return { data };
}

/** The rules in a catalogue's strings get the colours that they have in a grammar. */
function scanCatalogue(syntax: Syntax, text: string, paint: Paint): void {
  scan(gettext, text, paint);
  const messages = messagesIn(text);
  for (const [i, { isTranslation, text: rules, offsets }] of messages.entries()) {
    // The header, and the program's own messages, are no rules.
    if (!(isTranslation ? messages[i - 1]?.text : rules)?.includes('=')) continue;
    scan(syntax, rules, (scope, from, to) => {
      for (const at of offsets.slice(from, to)) if (text[at] !== '\\') paint(scope, at, at + 1);
    });
  }
}

function encode(text: string, colours: Uint8Array): number[] {
  const data: number[] = [];
  let [linesPassed, lastStart] = [0, 0];
  for (let at = 0; at < text.length; ) {
    const [start, colour = 0] = [at++, colours[at - 1]];
    if (text[start] === '\n') {
      [linesPassed, lastStart] = [linesPassed + 1, at];
    } else if (colour !== 0) {
      while (colours[at] === colour && text[at] !== '\n') at++;
      data.push(
        linesPassed,
        start - lastStart,
        at - start,
        (colour & ~DECLARATION) - 1,
        Number(colour >= DECLARATION),
      );
      [linesPassed, lastStart] = [0, start];
    }
  }
  return data;
}
