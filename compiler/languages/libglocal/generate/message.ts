import type { Code } from '../../../emit/code.js';
import { js, lines, ts } from '../../../emit/code.js';
import type { Message, Wording } from '../analyse/catalog.js';
import { usualWording } from '../analyse/fallback.js';
import type { LibglocalGrammar } from '../analyse/index.js';
import type { Reading, Term } from '../analyse/terms.js';
import { stringOf } from './chains.js';
import { readArguments } from './read-arguments.js';
import type { Shared } from './scope.js';
import { ARGS, CLEAN, FORM, mapped, OPTIONS, observedWording, variablesIn } from './scope.js';
import { emitText } from './terms.js';

/** The body of a message's function. */
export interface Body {
  code: Code;
  /** How many of `(args, options, clean)` it needs. */
  parameterCount: number;
}

/** It checks the arguments, then gives the wording for the locale. */
export function emitMessage(
  message: Message,
  { catalog, texts, readings }: LibglocalGrammar,
  shared: Shared,
): Body {
  function textOf(wording: Wording): Code {
    const text = emitText(texts.get(wording) as Term[], { ...shared, message, file: wording.file });
    return mapped(wording.entry.place, observedWording(wording, stringOf(text), shared));
  }
  const usualOne = usualWording(message, catalog);
  const usual = textOf(usualOne);
  const { localeMatchers } = shared;
  const cases = [...message.byLocale]
    .filter(([, wording]) => wording !== usualOne)
    .map(([key, wording]) => js`case ${localeMatchers.numberOf(key)}: return ${textOf(wording)};`);

  const ending =
    cases.length === 0
      ? js`return ${usual};`
      : js`switch (${localeMatchers.matcherFor(message, usualOne.file.locale.key)}(${OPTIONS}?.locale)) {
          ${lines(cases)}
          default: return ${usual};
        }`;
  const reads = readArguments(readings.get(message.parameters) as Reading, ending, {
    ...shared,
    message,
    file: message.declaredBy.file,
  });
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
