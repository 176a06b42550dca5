import { type Code, declareConstant, declareFunction, helper, join, js } from '../../../emit/code.js';
import { arrayLiteral, literal } from '../../../emit/literals.js';
import type { Variables } from '../analyse/resolve.js';
import { perVariable } from '../analyse/resolve.js';
import {
  type Choice,
  type Compound,
  hasBackReference,
  liveOptions,
  onlyPart,
  onlyVariable,
  type Pattern,
} from '../ast.js';

const MATCHER_TYPE = helper('ExclusionMatcher');

/**
 * Makes a function that gives a pattern's matcher, which lists where the matches that start at `at` end. A variable
 * has one matcher however often it is used, and a scan runs it once for each position.
 *
 *     pair = stop "s" | nasal &1      const match_pair = (scan, at) => [
 *                                       ...scanParts(scan, at, [match_stop, 's']),
 *                                       ...scanEchoes(scan, at, [match_nasal, 1]),
 *                                     ];
 */
export function matcherMaker(variables: Variables): (pattern: Compound, name: string) => Code {
  const ofVariable = perVariable(variables, (pattern, { name }) => matcherOf(pattern, name));

  function matcherOf(pattern: Compound, name: string, hint = name): Code {
    const alias = onlyVariable(pattern);
    if (alias) return ofVariable(alias);
    const ends =
      pattern.kind === 'choice'
        ? endsOfChoice(pattern, name)
        : js`${helper('scanExcept')}(scan, at, ${endsOfChoice(pattern.pattern, name)}, ${matcherOf(pattern.excluded, name, `${name}_excluded`)})`;
    return declareFunction(`match_${hint}`, js`(scan, at) => ${ends}`, {
      type: MATCHER_TYPE,
      place: pattern.place,
    });
  }

  function endsOfChoice(choice: Choice, name: string): Code {
    const options = liveOptions(choice);
    const texts = options.map(textOf).filter((text) => text !== undefined);
    const isListed = texts.length > 1;
    const each = options
      .filter((parts) => !isListed || textOf(parts) === undefined)
      .map((parts) => endsOfSequence(parts, name));
    if (isListed) each.unshift(endsOfTexts(texts, name));
    if (each.length === 1) return each[0] as Code;
    return js`[
      ${join(
        each.map((ends) => js`...${ends}`),
        js`,\n`,
      )},
    ]`;
  }

  function endsOfSequence(parts: Pattern[], name: string): Code {
    const scan = helper(hasBackReference(parts) ? 'scanEchoes' : 'scanParts');
    return js`${scan}(scan, at, [${join(parts.map((part) => partOf(part, name)))}])`;
  }

  function partOf(part: Pattern, name: string): Code {
    switch (part.kind) {
      case 'text':
        return literal(part.text);
      case 'back-reference':
        return literal(part.position);
      case 'boundary':
        return helper(part.edge === 'start' ? 'scanStart' : 'scanEnd');
      case 'variable':
        return ofVariable(part);
      default:
        return matcherOf(part, name, `${name}_part`);
    }
  }

  return matcherOf;
}

function textOf(parts: Pattern[]): string | undefined {
  const only = onlyPart(parts);
  return only?.kind === 'text' ? only.text : undefined;
}

/** A list of any size costs one look-up for each length in it. */
function endsOfTexts(texts: string[], name: string): Code {
  const table = declareConstant(`${name}_SET`, js`/* @__PURE__ */ new Set(${arrayLiteral(texts)})`);
  const lengths = [...new Set(texts.map(({ length }) => length))].sort((a, b) => a - b);
  return js`${helper('scanTexts')}(scan, at, ${table}, ${arrayLiteral(lengths)})`;
}
