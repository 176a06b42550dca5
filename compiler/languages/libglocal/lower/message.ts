import { type Code, declareConstant, helper, js, lines, ts } from '../../../emit/code.js';
import { arrayLiteral, literal } from '../../../emit/literals.js';
import { makeShare } from '../../../emit/share.js';
import { usualWording } from '../catalog/fallback.js';
import type { Message, Wording } from '../catalog/model.js';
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

/** Makes a function that gives the matcher for some locales. Messages that have the same ones share it. */
export function localeMatchers(): (ids: string[]) => Code {
  const share = makeShare();
  return (ids) =>
    share(ids.join(), () =>
      declareConstant('matchLocale', js`/* @__PURE__ */ ${helper('localeMatcher')}(${arrayLiteral(ids)})`),
    );
}

/** It checks the arguments, then gives the wording for the locale. */
export function lowerMessage(message: Message, matcherOf: (ids: string[]) => Code, lowering: Lowering): Body {
  const { catalog } = lowering;
  const texts = new Map(
    message.wordings.map((wording) => {
      const text = lowerLiteral(wording.entry.text, openScope(lowering, message, wording));
      return [wording, mapped(wording.entry.place, stringOf(text))];
    }),
  );
  const textOf = (wording: Wording): Code => texts.get(wording) as Code;
  const usualOne = usualWording(message, catalog);
  const usual = textOf(usualOne);
  const cases = [...message.byLocale]
    .filter(([, wording]) => wording !== usualOne)
    .map(([key, wording]) => js`case ${literal(key)}: return ${textOf(wording)};`);

  const ending =
    cases.length === 0
      ? js`return ${usual};`
      : js`switch (${matcherOf([...message.byLocale.keys()])}(${OPTIONS}?.locale)) {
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
