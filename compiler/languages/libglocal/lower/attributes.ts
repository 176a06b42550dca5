import { didYouMean, nearMissFinder } from '../../../source/near-miss.js';
import { type Type, typeName } from '../catalog/model.js';
import type { Attribute } from '../read/ast.js';
import { display } from './argument.js';
import { lowerLiteral } from './literal.js';
import { lowerValue } from './operand.js';
import type { Scope } from './scope.js';
import type { Text } from './text.js';

export type Attributes = ReadonlyMap<string, Attribute>;

export const NO_ATTRIBUTES: Attributes = new Map();

export function indexAttributes(list: readonly Attribute[], { lowering }: Scope): Attributes {
  const attributes = new Map<string, Attribute>();
  for (const attribute of list) {
    const { key, place } = attribute;
    if (attributes.has(key)) lowering.reporter.error('bad-attribute', place, `${key} is given twice.`);
    else attributes.set(key, attribute);
  }
  return attributes;
}

/** In `known`, `@` stands for the name of any math rule. */
export function reportUnknownAttributes(
  attributes: Attributes,
  known: string[],
  type: Type,
  scope: Scope,
): void {
  for (const { key, place } of attributes.values()) {
    if (known.includes(key.startsWith('@') ? '@' : key)) continue;
    const hint =
      didYouMean(nearMissFinder(known)(key)) || ` It has ${known.join(', ').replace('@', '@RULE')}.`;
    scope.lowering.reporter.error(
      'bad-attribute',
      place,
      `The type ${typeName(type)} has no attribute ${key}.${hint}`,
    );
  }
}

/** The text that an attribute gives, if it is there. */
export function attributeText(attribute: Attribute | undefined, scope: Scope): Text | undefined {
  if (!attribute) return undefined;
  const { value } = attribute;
  if (value.kind === 'literal') return lowerLiteral(value.parts, scope);
  return display(lowerValue(value, scope), NO_ATTRIBUTES, value.place, scope);
}
