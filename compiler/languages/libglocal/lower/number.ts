import { type Code, helper, js, NOTHING } from '../../../emit/code.js';
import { literal } from '../../../emit/literals.js';
import { figure } from '../../../limits.js';
import type { Place } from '../../../source/source-file.js';
import { intlTag } from '../locales.js';
import { type Attribute, wordOf } from '../read/ast.js';
import { type Attributes, attributeText } from './attributes.js';
import { checked } from './constraints.js';
import { lowerValue, objectLiteral } from './operand.js';
import { standardText } from './reference.js';
import { innerScope, type Operand, type Scope } from './scope.js';
import { type Branch, choose, type Text } from './text.js';

/** More than any number has, on either side of its point. */
const MOST_DIGITS = 1000;
const LEAST_OF_FORMAT = new Map(Object.entries({ precision: -MOST_DIGITS, sig: 1, lpad: 0, rpad: 0 }));
const NOT_FINITE: [key: string, test: (number: Code) => Code][] = [
  ['pinf', (number) => js`${number} >= Infinity`],
  ['ninf', (number) => js`${number} <= -Infinity`],
  ['nan', (number) => js`Number.isNaN(${number})`],
];

/** `${n @one={a file} @={${1} files}}` becomes `($n === 1 ? 'a file' : $n + ' files')`. */
export function displayNumber(operand: Operand, attributes: Attributes, place: Place, scope: Scope): Text {
  const { code, type } = operand;
  const notFinite = type.kind === 'float' ? NOT_FINITE : [];
  const format = readFormat(operand, attributes, scope);
  const style = attributes.get('format')?.value;
  if (style && wordOf(style) !== 'locale')
    scope.lowering.reporter.error('bad-attribute', style.place, 'The only format is locale.');
  const shown = { ...operand, format, isLocalised: operand.isLocalised || style !== undefined };
  const inner = innerScope(scope, { 1: shown });

  function digits(): Text {
    if (type.kind === 'int' && format.size === 0 && !shown.isLocalised) return { code, isNumber: true };
    const settings = format.size > 0 ? js`, ${objectLiteral([...format])}` : NOTHING;
    const unnamed = notFinite.filter(([key]) => !attributes.has(key));
    const decimal = js`${helper('formatDecimal')}(${code}${settings})`;
    const tag = literal(intlTag(scope.wording.file.locale));
    return choose(
      unnamed.map(([key, test]) => [test(code), standardText(`float.${key}`, place, scope)]),
      { code: shown.isLocalised ? js`${helper('localiseDecimal')}(${decimal}, ${tag})` : decimal },
    );
  }

  const { ruleSets } = scope.lowering;
  const other = attributes.get('@other');
  const rest =
    attributes.get('@') ?? (other && !ruleSets.isWritten('other', operand, scope) ? other : undefined);
  const named = [...attributes.values()].filter((each) => each.key.startsWith('@') && each !== rest);
  if (!rest && named.length > 0) ruleSets.reportMissingForms(operand, attributes, place, scope);
  const texts = new Map(named.map((attribute) => [attribute, attributeText(attribute, inner) as Text]));
  const branches: Branch[] = [
    ...notFinite.flatMap(([key, test]): Branch[] => {
      const text = attributeText(attributes.get(key), scope);
      return text ? [[test(code), text]] : [];
    }),
    ...scope.lowering.ruleSets
      .conditions(shown, named, scope)
      .map(([condition, attribute]): Branch => [condition, texts.get(attribute) as Text]),
  ];
  return choose(branches, attributeText(rest, inner) ?? digits());
}

function readFormat(operand: Operand, attributes: Attributes, scope: Scope): Map<string, Code> {
  const format = new Map(operand.format);
  const [precision, sig] = [attributes.get('precision'), attributes.get('sig')];
  if (precision && sig)
    scope.lowering.reporter.error('bad-attribute', sig.place, 'Give precision or sig, not both.');
  if (precision || sig) for (const key of ['precision', 'sig']) format.delete(key);
  for (const [key, least] of LEAST_OF_FORMAT) {
    const attribute = attributes.get(key);
    if (attribute) format.set(key, digitCount(attribute, least, scope));
  }
  return format;
}

function digitCount({ key, value }: Attribute, least: number, scope: Scope): Code {
  const { code, type, constant } = lowerValue(value, scope);
  const expected = `an integer from ${least < 0 ? `-${figure(-least)}` : least} to ${figure(MOST_DIGITS)}`;
  if (type.kind === 'int' && value.kind === 'path') {
    const holds = js`(count) => count >= ${least} && count <= ${MOST_DIGITS}`;
    return checked(code, value.path, expected, holds, scope);
  }
  const count = /^-?\d+$/.test(String(constant)) ? Number(constant) : Number.NaN;
  if (type.kind !== 'unknown' && !(count >= least && count <= MOST_DIGITS)) {
    scope.lowering.reporter.error(
      'bad-attribute',
      value.place,
      `${key} takes ${expected}, or an int argument.`,
    );
  }
  return literal(count);
}
