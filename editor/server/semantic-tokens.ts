import type { SemanticTokens, SemanticTokensLegend } from 'vscode-languageserver';
import type { Mention, NameKind } from '../../compiler/tools.js';
import { isCatalogue, SCOPE } from '../../compiler/tools.js';
import { gettext } from '../syntaxes/gettext.js';
import { scan } from '../syntaxes/scan.js';
import { isDefined } from './mentions.js';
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
const SCOPES_BY_KIND: Record<NameKind, string> = {
  rule: SCOPE.rule,
  message: SCOPE.rule,
  group: SCOPE.group,
  argument: SCOPE.parameter,
  variable: SCOPE.variable,
  field: SCOPE.attribute,
  value: SCOPE.constant,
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
export function semanticTokens({ model, file }: View): SemanticTokens {
  const colours = new Uint8Array(file.text.length);
  const paint = (scope: string, from: number, to: number, bits = 0): void => {
    colours.fill((COLOURS.get(scope) as number) | bits, from, to);
  };
  // A table or a word list has no syntax of the grammar's.
  if (!/\.(?:[ct]sv|txt)$/i.test(file.filename) || file === model.files[0])
    scan(isCatalogue(file.filename) ? gettext : model.language.colours, file.text, paint);

  const { readsContext } = model.language.editing;
  const paintName = (mention: Mention, bits: number): void => {
    const { place, table } = mention;
    if (place.file !== file) return;
    // Only the model can tell the modifiers in phrase's {A.b} from a part of the name.
    if (
      file.text[place.end] === '.' &&
      colours[place.end] === COLOURS.get(SCOPE.rule) &&
      table.kind === 'rule'
    ) {
      paint(SCOPE.modifier, place.end, file.text.indexOf('}', place.end));
    }
    // An option is text, also where a condition names it.
    if (table.kind === 'value' && bits) return;
    const isContext = readsContext && table.kind === 'rule' && bits === 0 && !isDefined(mention);
    paint(isContext ? SCOPE.parameter : SCOPES_BY_KIND[table.kind], place.offset, place.end, bits);
  };
  for (const mention of model.references) paintName(mention, 0);
  for (const mention of model.definitions) paintName(mention, DECLARATION);
  const data = encode(file.text, colours);
  if (data[0] === 0) data[1] = (data[1] as number) + marksBefore(file, 0);
  return { data };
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
