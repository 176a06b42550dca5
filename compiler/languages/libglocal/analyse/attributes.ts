import { nearMissFinder, suggestion } from '../../../source/near-miss.js';
import type { Attribute } from '../ast.js';
import type { Type } from './catalog.js';
import { leafOf, typeName } from './catalog.js';
import type { Scope } from './scope.js';

export type Attributes = ReadonlyMap<string, Attribute>;

export function indexAttributes(list: readonly Attribute[], { reporter }: Scope): Attributes {
  const attributes = new Map<string, Attribute>();
  for (const attribute of list) {
    const { key, place } = attribute;
    if (attributes.has(key)) reporter.error('bad-attribute', place, `${key} is given twice.`);
    else attributes.set(key, attribute);
  }
  return attributes;
}

/** `@` stands for the name of any math rule. A list hands on to its items those that are not its own. */
export function attributesOf(type: Type, isMapped: boolean): string[] {
  if (type.kind === 'list')
    return [...new Set(['delim', 'join', 'map', ...(isMapped ? [] : attributesOf(type.item, false))])];
  const numeric = ['@', 'precision', 'sig', 'lpad', 'rpad', 'format'];
  const byKind = {
    string: ['case'],
    bool: ['true', 'false'],
    int: numeric,
    float: [...numeric, 'pinf', 'ninf', 'nan'],
    object: [],
    unknown: [],
  };
  return byKind[type.kind];
}

export function reportUnknownAttributes(attributes: Attributes, type: Type, scope: Scope): void {
  if (attributes.size === 0 || leafOf(type).kind === 'unknown' || type.kind === 'object') return;
  const known = attributesOf(type, attributes.has('map'));
  for (const { key, place } of attributes.values()) {
    if (known.includes(key.startsWith('@') ? '@' : key)) continue;
    const fix = suggestion(key, nearMissFinder(known)(key));
    const hint = fix ? '' : ` It has ${known.join(', ').replace('@', '@RULE')}.`;
    scope.reporter.error(
      'bad-attribute',
      place,
      `The type ${typeName(type)} has no attribute ${key}.${hint}`,
      fix,
    );
  }
}
