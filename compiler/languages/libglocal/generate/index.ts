import type { Code, Declaration } from '../../../emit/code.js';
import { declareConstant, declareFunction, helper, join, js, NOTHING, ts } from '../../../emit/code.js';
import {
  contextType,
  declareEntry,
  generatorType,
  isContextOptional,
  messageParameters,
  OPTIONS_TYPE,
} from '../../../emit/export-types.js';
import { OBSERVER } from '../../../emit/observer.js';
import type { Context, Entry, Export } from '../../../model/exports.js';
import type { Message } from '../analyse/catalog.js';
import type { LibglocalGrammar } from '../analyse/index.js';
import { DynamicTargets, messageTable, TABLE_TYPE } from './dynamic-targets.js';
import { LocaleMatchers } from './locale-matchers.js';
import { emitMessage } from './message.js';
import type { Shared } from './scope.js';
import { ARGS, CLEAN, OPTIONS } from './scope.js';
import { spanForm } from './span-form.js';

export function generate(grammar: LibglocalGrammar): Map<Entry, Declaration> {
  const { catalog, entries, exports, figures, isObserved = false } = grammar;
  const spans = spanForm(grammar.options);
  const declarations = new Map([...entries.values()].map((entry) => [entry, declareEntry(entry)]));
  const outerOf = (message: Message): Declaration =>
    declarations.get(entries.get(message) as Entry) as Declaration;
  // With spans, a message's function gives marked text, and the export is a second one around it.
  const functions = new Map(
    [...entries].map(([message, { hint, place }]) => [
      message,
      spans ? declareFunction(`marked_${hint}`, NOTHING, { place }) : outerOf(message),
    ]),
  );
  const shared: Shared = {
    spans,
    isObserved,
    functions,
    ruleFunctions: new Map(),
    localeMatchers: new LocaleMatchers(entries.keys()),
    dynamic: new DynamicTargets(catalog),
  };

  for (const [message, { context }] of entries) {
    const { code, parameterCount } = emitMessage(message, grammar, shared);
    const inner = functions.get(message) as Declaration;
    if (!spans) {
      inner.value = arrow(context, parameterCount, code);
      continue;
    }
    inner.type = js`(${messageParameters(context)}, clean?: (text: string) => string) => string`;
    inner.value = js`(${join([ARGS, OPTIONS, js`${CLEAN} = String`].slice(0, parameterCount))}) => ${code}`;
    const marked = js`${inner}(${join([ARGS, OPTIONS, ...(parameterCount === 3 ? [spans.clean] : [])])})`;
    const settle = isObserved ? js`${OBSERVER}.settle(${helper('dropSpanMarks')}), ` : undefined;
    outerOf(message).value = arrow(context, 2, spans.render(settle ? js`(${settle}${marked})` : marked));
  }
  shared.dynamic.finish(functions, figures);

  const { entry: last } = exports.at(-1) as Export;
  if (last.role !== 'lookup') return declarations;
  const table = messageTable(last.messages.map(({ id }) => [id, outerOf(catalog.shared.get(id) as Message)]));
  const messages = declareConstant('MESSAGES', table, { type: TABLE_TYPE });
  const value = js`(id${ts`: string`}, args${ts`?: unknown`}, options${ts`?: ${OPTIONS_TYPE}`}) => ${helper('findMessage')}(${messages}, id)(args, options)`;
  return declarations.set(last, declareEntry(last, js`${ts`(`}${value}${ts`) as never`}`));
}

/** A message's function, which declares the first `count` of its parameters. */
function arrow(context: Context, count: number, body: Code): Code {
  if (!isContextOptional(context)) return js`(${join([ARGS, OPTIONS].slice(0, count))}) => ${body}`;
  // A type with overloads tells nothing of the parameters.
  const typed = [js`${ARGS}${ts`?: ${contextType(context)}`}`, js`${OPTIONS}${ts`?: ${OPTIONS_TYPE}`}`];
  return js`${ts`(`}(${join(typed.slice(0, count))}) => ${body}${ts`) as ${generatorType(context)}`}`;
}
