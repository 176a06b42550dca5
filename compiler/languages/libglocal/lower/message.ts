import {
  type Code,
  type Declaration,
  declareConstant,
  helper,
  join,
  js,
  lines,
  ts,
} from '../../../emit/code.js';
import { literal } from '../../../emit/literals.js';
import { localesByWording, wordingFor } from '../catalog/fallback.js';
import type { Catalog, Message, Wording } from '../catalog/model.js';
import { lowerLiteral } from './literal.js';
import { readArguments, variablesIn } from './read-arguments.js';
import { ARGS, CLEAN, FORM, type Lowering, mapped, OPTIONS, openScope } from './scope.js';
import { stringOf } from './text.js';

/** The body of a message's function. */
export interface Body {
  code: Code;
  /** How many of `(args, options, clean)` it needs. */
  parameterCount: number;
}

/** Each locale under its id as written, as a browser writes it, in lower case, and as the first of its language. */
export function localeTable({ locales }: Catalog): Declaration {
  const taken = new Set(locales.map(({ key }) => key));
  const rows = locales.map(({ id, key, language }) => {
    const spellings = new Set([id, id.replaceAll('_', '-'), key, ...(taken.has(language) ? [] : [language])]);
    taken.add(language);
    return js`${join([...spellings].map((spelling) => js`[${literal(spelling)}, ${literal(id)}]`))},`;
  });
  return declareConstant(
    'LOCALES',
    js`/* @__PURE__ */ new Map([
      ${lines(rows)}
    ])`,
  );
}

/** It checks the arguments, then gives the wording for the locale. */
export function lowerMessage(message: Message, locales: Declaration, lowering: Lowering): Body {
  const { catalog } = lowering;
  const texts = new Map(
    message.wordings.map((wording) => {
      const text = lowerLiteral(wording.entry.text, openScope(lowering, message, wording));
      return [wording, mapped(wording.entry.place, stringOf(text))];
    }),
  );
  const textOf = (wording: Wording): Code => texts.get(wording) as Code;
  const usual = textOf(wordingFor(message, catalog.base.locale, catalog));
  const cases = [...localesByWording(message, catalog)].map(([wording, served]) => {
    const labels = served.map(({ id }) => js`case ${literal(id)}:`);
    return js`${join(labels, js` `)} return ${textOf(wording)};`;
  });

  const ending =
    cases.length === 0
      ? js`return ${usual};`
      : js`switch (${helper('matchLocale')}(${locales}, ${OPTIONS}?.locale)) {
          ${lines(cases)}
          default: return ${usual};
        }`;
  const reads = readArguments(ending, openScope(lowering, message));
  const used = variablesIn(lines([...reads, ending]));
  const statements = [...(used.has(FORM.name) ? [js`let ${FORM}${ts`: string`};`] : []), ...reads, ending];
  const block = js`{
    ${lines(statements)}
  }`;
  return {
    code: statements.length + cases.length === 1 ? usual : block,
    parameterCount: [ARGS, OPTIONS, CLEAN].findLastIndex(({ name }) => used.has(name)) + 1,
  };
}
