import { helper, js, local, NOTHING } from '../../../emit/code.js';
import { literal } from '../../../emit/literals.js';
import { LIMITS } from '../../../limits.js';
import type { Place } from '../../../source/source-file.js';
import { onlyValues, type Type } from '../catalog/model.js';
import { intlTag } from '../locales.js';
import { type ArgumentUse, wordOf } from '../read/ast.js';
import { type Attributes, attributeText, indexAttributes, reportUnknownAttributes } from './attributes.js';
import { displayNumber } from './number.js';
import { constantOperand, lowerPath, lowerValue } from './operand.js';
import { standardText } from './reference.js';
import { innerScope, OPTIONS, type Operand, type Scope } from './scope.js';
import { choose, NO_TEXT, stringOf, type Text } from './text.js';

const CASES = ['lower', 'upper', 'ucfirst'];
const LANGUAGES_WITH_CASE_RULES = ['az', 'el', 'lt', 'nl', 'tr'];

export function lowerArgument({ path, attributes, place }: ArgumentUse, scope: Scope): Text {
  const [operand, indexed] = [lowerPath(path, place, scope), indexAttributes(attributes, scope)];
  reportUnknownAttributes(indexed, operand.type, scope);
  return display(operand, indexed, place, scope);
}

export function display(operand: Operand, attributes: Attributes, place: Place, scope: Scope): Text {
  const { type } = operand;
  switch (type.kind) {
    case 'string':
      return displayString(operand, attributes, scope);
    case 'int':
    case 'float':
      return displayNumber(operand, attributes, place, scope);
    case 'bool': {
      const textOf = (key: string): Text =>
        attributeText(attributes.get(key), scope) ?? standardText(`bool.${key}`, place, scope);
      return choose([[operand.code, textOf('true')]], textOf('false'));
    }
    case 'list':
      return displayList(operand, type.item, attributes, place, scope);
    case 'object': {
      const [field = 'field'] = type.fields.keys();
      const message = `An object cannot be shown. Name one of its fields, such as .${field}.`;
      scope.lowering.reporter.error('wrong-type', place, message);
      return NO_TEXT;
    }
    case 'unknown':
      return NO_TEXT;
  }
}

function displayString({ code }: Operand, attributes: Attributes, scope: Scope): Text {
  const value = attributes.get('case')?.value;
  if (!value) return { code };

  const isWord =
    value.kind === 'path' &&
    (CASES.includes(value.path) || !scope.parameters.has(value.path.split('.')[0] as string));
  const mode = isWord ? constantOperand(value.path) : lowerValue(value, scope);
  const modes = mode.constant === undefined ? onlyValues(mode.type) : [String(mode.constant)];
  if (mode.type.kind !== 'unknown' && !modes?.every((each) => CASES.includes(each))) {
    const message = 'case is lower, upper or ucfirst, or an argument whose enum allows only those.';
    scope.lowering.reporter.error('bad-attribute', value.place, message);
  }
  const { language } = scope.wording.file.locale;
  const tag = LANGUAGES_WITH_CASE_RULES.includes(language) ? js`, ${literal(language)}` : NOTHING;
  return { code: js`${helper('changeCase')}(${code}, ${mode.code}${tag})` };
}

/** Without `map`, the attributes other than `delim` go to each item. */
function displayList(
  list: Operand,
  itemType: Type,
  attributes: Attributes,
  place: Place,
  scope: Scope,
): Text {
  const [item, index] = [local(`item${scope.depth || ''}`), local(`index${scope.depth || ''}`)];
  const operand = { code: item, type: itemType };
  const map = attributes.get('map');
  const position: Operand = { code: index, type: { kind: 'int', restrictions: [] } };
  const text =
    attributeText(map, innerScope(scope, { 0: position, 1: operand })) ??
    display(
      operand,
      new Map([...attributes].filter(([key]) => key !== 'delim' && key !== 'join')),
      place,
      innerScope(scope),
    );

  const delim = attributes.get('delim');
  if (delim?.value.kind === 'literal' && delim.value.isPadded) {
    const message = 'The spaces at the ends of this text are trimmed. Write \\s for a space.';
    scope.lowering.reporter.warning('trimmed-space', delim.value.place, message);
  }
  let texts = text.code === item ? list.code : js`${list.code}.map((${item}) => ${stringOf(text)})`;
  // Only an attribute's text can show a list again, and so multiply the work.
  if (map || [...attributes].some(([key, { value }]) => key !== 'delim' && value.kind === 'literal')) {
    const counting = js`${literal(scope.message.id)}, ${OPTIONS}, ${LIMITS.defaultMaxSteps}`;
    texts = js`${helper('mapItems')}(${list.code}, ${counting}, (${item}, ${index}, ${OPTIONS}) => ${stringOf(text)})`;
  }
  const conjunction = attributes.get('join');
  if (conjunction) {
    const word = wordOf(conjunction.value) ?? '';
    const fault = delim
      ? 'Give delim or join, not both.'
      : ['and', 'or'].includes(word)
        ? ''
        : 'Write join=and or join=or.';
    if (fault) scope.lowering.reporter.error('bad-attribute', conjunction.place, fault);
    const strings = text.code === item && text.isNumber ? js`${texts}.map(String)` : texts;
    return {
      code: js`${helper('joinList')}(${strings}, ${literal(word)}, ${literal(intlTag(scope.wording.file.locale))})`,
    };
  }
  const delimiter = attributeText(delim, scope) ?? standardText('list.delimiter', place, scope);
  return { code: js`${texts}.join(${stringOf(delimiter)})` };
}
