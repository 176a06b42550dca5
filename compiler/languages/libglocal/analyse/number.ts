import { reportCountryCode } from '../../../model/locales.js';
import { remember } from '../../../remember.js';
import type { Place } from '../../../source/source-file.js';
import type { Attribute } from '../ast.js';
import { wordOf } from '../ast.js';
import { intlTag } from '../parse/locales.js';
import type { Attributes } from './attributes.js';
import type { NumberType, Type } from './catalog.js';
import { languageRules } from './language-rules.js';
import { checkValue, constantOf, constantOperand, UNKNOWN } from './operand.js';
import { explainUnknownLanguage, reachableForms } from './plural-forms.js';
import { standardText } from './reference.js';
import type { Scope } from './scope.js';
import { innerScope } from './scope.js';
import type { NotFinite, NumberTerm, Operand, RuleSet, Term } from './terms.js';
import { describeDigitCount, MOST_DIGITS } from './terms.js';

const LEAST_OF_FORMAT = { precision: -MOST_DIGITS, sig: 1, lpad: 0, rpad: 0 };
const NOT_FINITE: NotFinite[] = ['pinf', 'ninf', 'nan'];
const PLURAL_CATEGORIES = new Set(['zero', 'one', 'two', 'few', 'many', 'other']);
const MOST_NAMES_SHOWN = 8;

type TextOf = (attribute: Attribute, scope: Scope) => Term[];

export function checkNumber(
  operand: Operand,
  attributes: Attributes,
  place: Place,
  scope: Scope,
  textOf: TextOf,
): NumberTerm {
  const value = withFormat(operand, attributes, scope);
  const inner = innerScope(scope, { 1: value });
  const written = [...attributes.values()].filter(({ key }) => key.startsWith('@') && key !== '@');
  const rules = written.length > 0 ? ruleSetFor(operand.type, scope) : undefined;
  const isOtherWritten = rules?.rules.length && rules.names.has('other');
  const rest = attributes.get('@') ?? (isOtherWritten ? undefined : attributes.get('@other'));

  const texts = new Map<string, Term[]>();
  for (const attribute of written.filter((each) => each !== rest)) {
    const [name, text] = [attribute.key.slice(1), textOf(attribute, inner)];
    if (rules?.names.has(name)) texts.set(name, text);
    else reportUnknownRule(attribute, rules as RuleSet, scope);
  }
  if (rules && !rules.isOwn && !rest) reportMissingForms(value, rules, texts, place, scope);

  const notFinite = operand.type.kind === 'float' ? NOT_FINITE : [];
  return {
    kind: 'number',
    value,
    notFinite: notFinite
      .filter((key) => attributes.has(key))
      .map((key) => [key, textOf(attributes.get(key) as Attribute, scope)]),
    forms: rules && texts.size > 0 ? { rules, texts } : undefined,
    rest: rest && textOf(rest, inner),
    standard: notFinite
      .filter((key) => !rest && !attributes.has(key))
      .map((key) => [key, standardText(`float.${key}`, place, scope)]),
    isNested: scope.depth > 0,
  };
}

function withFormat(operand: Operand, attributes: Attributes, scope: Scope): Operand {
  const format = new Map(operand.format);
  const [precision, sig, style] = ['precision', 'sig', 'format'].map((key) => attributes.get(key));
  if (precision && sig) scope.reporter.error('bad-attribute', sig.place, 'Give precision or sig, not both.');
  if (style && wordOf(style.value) !== 'locale')
    scope.reporter.error('bad-attribute', style.value.place, 'The only format is locale.');
  if (precision || sig) for (const key of ['precision', 'sig']) format.delete(key);
  for (const [key, least] of Object.entries(LEAST_OF_FORMAT)) {
    const attribute = attributes.get(key);
    if (attribute) format.set(key, digitCount(attribute, least, scope));
  }
  return {
    ...operand,
    format: format.size > 0 ? format : undefined,
    isLocalised: operand.isLocalised || style !== undefined,
  };
}

function digitCount({ key, value }: Attribute, least: number, scope: Scope): Operand {
  const operand = checkValue(value, scope);
  const { type } = operand;
  if (type.kind === 'int' && value.kind === 'path')
    return { kind: 'digit-count', of: operand, path: value.path, least, type };
  const count = /^-?\d+$/.test(String(constantOf(operand))) ? Number(constantOf(operand)) : Number.NaN;
  if (type.kind !== 'unknown' && !(count >= least && count <= MOST_DIGITS)) {
    scope.reporter.error(
      'bad-attribute',
      value.place,
      `${key} takes ${describeDigitCount(least)}, or an int argument.`,
    );
  }
  return constantOperand(count);
}

function ruleSetFor(type: Type, { wording, message, catalog, ruleSets, reporter }: Scope): RuleSet {
  const { file } = wording;
  const own = wording.rules.get(type);
  return remember(ruleSets, own ?? file, () => {
    const rules = own ?? languageRules(file, catalog);
    const unknown = rules.length === 0 && explainUnknownLanguage(intlTag(file.locale));
    if (unknown && !reportCountryCode(file.locale, file.langPlace, reporter))
      reporter.warning('unknown-language', file.langPlace, unknown);
    const names = rules.length > 0 ? new Set(rules.map(({ name }) => name)) : PLURAL_CATEGORIES;
    return { owner: own ? message.id : file.locale.id, rules, names, isOwn: own !== undefined };
  });
}

function reportUnknownRule({ key, place }: Attribute, { names }: RuleSet, { reporter }: Scope): void {
  const known =
    names.size > MOST_NAMES_SHOWN ? '' : ` There are:${[...names].map((each) => ` @${each}`).join('')}`;
  reporter.warning(
    'unknown-rule',
    place,
    `No math rule here is called ${key.slice(1)}, so this text is never used.${known}`,
  );
}

function reportMissingForms(
  { type, format }: Operand,
  { rules }: RuleSet,
  texts: Map<string, Term[]>,
  place: Place,
  scope: Scope,
): void {
  const countOf = (key: string, otherwise: number): number =>
    Number(constantOf(format?.get(key) ?? UNKNOWN) ?? otherwise);
  const forms = reachableForms(rules, intlTag(scope.wording.file.locale), {
    restrictions: (type as NumberType).restrictions,
    hasFractions: type.kind === 'float' && countOf('precision', 1) > 0,
    rpad: Math.min(Math.max(countOf('rpad', 0), 0), 20) || 0,
  });
  const missing = [...forms].filter((form) => !texts.has(form)).map((form) => `@${form}`);
  if (missing.length === 0) return;
  const message = `There is no text for ${missing.join(', ')}, so only the number is shown then. Add one, or @={…} for all the rest.`;
  scope.reporter.warning('missing-form', place, message);
}
