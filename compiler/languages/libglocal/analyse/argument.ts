import type { Place } from '../../../source/source-file.js';
import type { ArgumentUse, Attribute, Value } from '../ast.js';
import { wordOf } from '../ast.js';
import type { Attributes } from './attributes.js';
import { indexAttributes, reportUnknownAttributes } from './attributes.js';
import type { Type } from './catalog.js';
import { onlyValues } from './catalog.js';
import { checkNumber } from './number.js';
import { checkPath, checkValue, constantOperand } from './operand.js';
import { standardText } from './reference.js';
import type { Scope } from './scope.js';
import { innerScope } from './scope.js';
import type { ListTerm, Operand, Term } from './terms.js';

const CASES = ['lower', 'upper', 'ucfirst'];

export function checkArgument(use: ArgumentUse, scope: Scope): Term[] {
  const [operand, attributes] = [checkPath(use.path, use, scope), indexAttributes(use.attributes, scope)];
  reportUnknownAttributes(attributes, operand.type, scope);
  return display(operand, attributes, use.place, scope);
}

function attributeText({ value }: Attribute, scope: Scope): Term[] {
  if (value.kind === 'literal') return scope.checkText(value.parts, scope);
  return display(checkValue(value, scope), new Map(), value.place, scope);
}

/** The text of an attribute, or else that of a message of stdlib. */
function textOr(attribute: Attribute | undefined, standard: string, place: Place, scope: Scope): Term[] {
  return attribute ? attributeText(attribute, scope) : standardText(standard, place, scope);
}

function display(value: Operand, attributes: Attributes, place: Place, scope: Scope): Term[] {
  const { type } = value;
  switch (type.kind) {
    case 'string': {
      const written = attributes.get('case');
      return [{ kind: 'string', value, mode: written && checkCase(written.value, scope) }];
    }
    case 'int':
    case 'float':
      return [checkNumber(value, attributes, place, scope, attributeText)];
    case 'bool': {
      const textOf = (key: string): Term[] => textOr(attributes.get(key), `bool.${key}`, place, scope);
      return [{ kind: 'bool', value, yes: textOf('true'), no: textOf('false') }];
    }
    case 'list':
      return [checkList(value, type.item, attributes, place, scope)];
    case 'object': {
      const [field = 'field'] = type.fields.keys();
      scope.reporter.error(
        'wrong-type',
        place,
        `An object cannot be shown. Name one of its fields, such as .${field}.`,
      );
      return [];
    }
    case 'unknown':
      return [];
  }
}

function checkCase(value: Value, scope: Scope): Operand {
  const isWord =
    value.kind === 'path' &&
    (CASES.includes(value.path) || !scope.parameters.has(value.path.split('.')[0] as string));
  const mode = isWord ? constantOperand(value.path) : checkValue(value, scope);
  const modes = mode.kind === 'constant' ? [String(mode.value)] : onlyValues(mode.type);
  if (mode.type.kind !== 'unknown' && !modes?.every((each) => CASES.includes(each))) {
    scope.reporter.error(
      'bad-attribute',
      value.place,
      'case is lower, upper or ucfirst, or an argument whose enum allows only those.',
    );
  }
  return mode;
}

/** Without `map`, the attributes other than `delim` and `join` go to each item. */
function checkList(value: Operand, type: Type, attributes: Attributes, place: Place, scope: Scope): ListTerm {
  const { depth, reporter } = scope;
  const [map, delim, conjunction] = ['map', 'delim', 'join'].map((key) => attributes.get(key));
  const others = new Map([...attributes].filter(([, each]) => each !== delim && each !== conjunction));
  const each: Operand = { kind: 'item', depth, type };
  const index: Operand = { kind: 'index', depth, type: { kind: 'int', restrictions: [] } };
  const item = map
    ? attributeText(map, innerScope(scope, { 0: index, 1: each }))
    : display(each, others, place, innerScope(scope));

  if (delim?.value.kind === 'literal' && delim.value.isPadded) {
    reporter.warning(
      'trimmed-space',
      delim.value.place,
      'The spaces at the ends of this text are trimmed. Write \\s for a space.',
    );
  }
  const word = conjunction && (wordOf(conjunction.value) ?? '');
  if (conjunction && (delim || (word !== 'and' && word !== 'or'))) {
    reporter.error(
      'bad-attribute',
      conjunction.place,
      delim ? 'Give delim or join, not both.' : 'Write join=and or join=or.',
    );
  }
  const isCounted = map !== undefined || [...others.values()].some(({ value }) => value.kind === 'literal');
  return {
    kind: 'list',
    value,
    depth,
    item,
    joiner: word ?? textOr(delim, 'list.delimiter', place, scope),
    isCounted,
  };
}
