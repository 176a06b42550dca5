import { MAX_STEPS_OPTION, RANDOM_OPTION } from '../../../emit/call-options.js';
import {
  at,
  type Code,
  declareFunction,
  declareType,
  helper,
  join,
  js,
  lines,
  NOTHING,
} from '../../../emit/code.js';
import { contextValue } from '../../../emit/context-value.js';
import { contextType, generatorFunction, generatorType } from '../../../emit/generator-types.js';
import { literal } from '../../../emit/literals.js';
import type { Export, Field } from '../../../emit/module.js';
import { makeShare, type Share } from '../../../emit/share.js';
import type { Production, Productions } from '../resolve.js';
import { invoke } from './call.js';
import type { Routine, Routines } from './scope.js';
import { emitSwitch } from './switch.js';

const START_WRITER = js`${helper('startWriter')}(${RANDOM_OPTION}, ${MAX_STEPS_OPTION})`;
const FIELD_TYPE = js`number | string`;
const PARSE_RESULT = declareType('ParseResult', js`{ ok: true; rest: string } | { ok: false }`);

/** One export for each production, and the default. */
export function exportGenerators(productions: Productions, start: string, routines: Routines): Export[] {
  const share = makeShare();
  return [...productions.values()].flatMap((production) => {
    const { name, place, variables } = production;
    const fields = variables.map(field);
    const context = share(`context ${variables}`, () => contextType(`${name}Context`, fields));
    const body = js`{
      const run = ${START_WRITER};
      ${begin(production, routines, share)};
      return run.text;
    }`;
    const type = generatorType(context);
    const declaration = declareFunction(`start_${name}`, generatorFunction(context, body), { place, type });
    const names = name === start ? [name, 'default'] : [name];
    return names.map((each): Export => ({ name: each, declaration, role: 'generator', context: { fields } }));
  });
}

/** `parse` can start anywhere, so its context has the variables of every production. */
export function exportParser(productions: Productions, start: string, routines: Routines): Export {
  const first = productions.get(start) as Production;
  const all = [...new Set([first, ...productions.values()])];
  const fields = [...new Set(all.flatMap(({ variables }) => variables))].map(field);
  const context = contextType('ParseContext', fields);
  const options = declareType(
    'ParseOptions',
    js`{
      /** The production to read the text as. */
      start?: ${join(
        all.map(({ name }) => literal(name)),
        js` | `,
      )} | undefined;
      maxSteps?: number | undefined;
    }`,
  );

  const share = makeShare();
  const cases = all.map((production) => ({
    value: literal(production.name),
    statements: [
      at(production.place, js`return ${helper('finishReader')}(run, ${begin(production, routines, share)});`),
    ],
  }));
  const unknown = { statements: [js`throw ${helper('unknownProduction')}(options?.start);`] };
  const value = js`(text, context, options) => {
    const run = ${helper('startReader')}(text, ${MAX_STEPS_OPTION});
    ${emitSwitch(js`options?.start ?? ${literal(start)}`, [...cases, unknown])}
  }`;
  const type = js`(text: string, context?: ${context}, options?: ${options}) => ${PARSE_RESULT}`;
  const declaration = declareFunction('parse', value, { place: first.place, type });
  return { name: 'parse', declaration, role: 'parser', context: { fields } };
}

function field(name: string): Field {
  return { name, type: FIELD_TYPE, required: false, input: 'integer-or-text' };
}

/** An expression that runs a production with the context as its variables. */
function begin({ name, variables }: Production, routines: Routines, share: Share): Code {
  const inputs = share(`inputs ${variables}`, () => {
    const values = [js`run`, ...variables.map(initialValue)];
    return values.length <= 2
      ? join(values)
      : lines([NOTHING, ...values.map((value) => js`  ${value},`), NOTHING]);
  });
  return invoke(routines.get(name) as Routine, inputs);
}

function initialValue(key: string): Code {
  return js`${helper('initialVariable')}(${contextValue(js`context`, key)}, ${literal(key)})`;
}
