// What a written name, or a pair of brackets, stands for.

import { testsIn } from '../../../sampler/conditions.js';
import type { ModifierName } from '../../../sampler/modifiers.js';
import { isModifierName } from '../../../sampler/modifiers.js';
import { partAt } from '../../../source/embedded.js';
import type { Assignment, Reference, Verbatim } from '../ast.js';
import { eachProduction, hasBrackets, hasMark, isGiven } from '../ast.js';
import { fieldsOf } from './outcomes.js';
import type { Brackets, Definition, Names, Table, UnitScope } from './scopes.js';
import { lookUp } from './scopes.js';

export interface Meaning {
  /** Without the field and the modifiers. */
  name: string;
  table: Table;
  target: Definition | undefined;
  /** The target has fields, though perhaps not this one. */
  field?: string;
  modifiers: ModifierName[];
}

export function definitionOf(assignment: Assignment, key: string, scope: UnitScope): Definition {
  const { name, place } = assignment;
  const definition: Definition = {
    name,
    key,
    place,
    assignment,
    scope,
    references: [],
    tests: [],
    brackets: [],
  };
  eachProduction(assignment.production, ({ options }) => {
    for (const { parts, guard } of options) {
      for (const part of parts) {
        if (typeof part === 'string') continue;
        if (part.kind === 'reference') definition.references.push(part);
        else if (part.kind === 'verbatim' && hasBrackets(part)) definition.brackets.push(readBrackets(part));
      }
      for (const test of testsIn(guard?.condition)) {
        definition.tests.push(test);
        definition.references.push(test.subject);
      }
    }
  });
  return definition;
}

export function readBrackets({ text, place }: Verbatim): Brackets {
  const [inflected, ...selectors] = Array.from(
    text.slice(0, text.includes(']') ? text.lastIndexOf(']') : undefined).matchAll(/[\w.]+/g),
    ({ 0: name, index }): Reference => ({
      kind: 'reference',
      name,
      isBare: true,
      place: partAt(place, index + 1, name.length),
    }),
  );
  const after = /^[\w.]+\[ *[\w.]+ *(?:, *[\w.]+ *)?\]((?:\.\w+)*)$/.exec(text)?.[1];
  return { inflected: inflected as Reference, selectors, modifiers: after?.split('.').slice(1), text, place };
}

/** The longest start of the name that is a rule wins over the field and the modifiers after it. */
export function meaningOf(
  { name: written, isBare }: Pick<Reference, 'name' | 'isBare'>,
  scope: UnitScope,
  names: Names,
): Meaning {
  const modifiers: ModifierName[] = [];
  for (let name = written; ; ) {
    const found = lookUp(name, scope, names);
    const dot = found.target ? -1 : name.lastIndexOf('.');
    if (dot < 1) return { name, ...found, modifiers };
    const [stem, last] = [name.slice(0, dot), name.slice(dot + 1)];
    const owner = lookUp(stem, scope, names);
    const fields = owner.target && fieldsOf(owner.target, names);
    const isModifier = scope.hasModifiers && !isBare && isModifierName(last);
    if (fields?.has(last) || (fields?.size && !isModifier))
      return { name: stem, ...owner, field: last, modifiers };
    if (!isModifier) return { name, ...found, modifiers };
    modifiers.unshift(last);
    name = stem;
  }
}

/** Brackets are text, unless they use something that older grammars could not have. A translation changes no reading of the source's. */
export function areActive({ inflected, selectors }: Brackets, scope: UnitScope, inLocale: Names): boolean {
  const names = (!scope.isTranslation && inLocale.source) || inLocale;
  const { target } = meaningOf(inflected, scope, names);
  if (target && fieldsOf(target, names).size > 0) return true;
  return selectors.some((selector) => {
    const { target: rule, field } = meaningOf(selector, scope, names);
    return rule && (field !== undefined || isGiven(rule.assignment) || hasMark(rule.assignment, 'number'));
  });
}

export function activeBrackets({ brackets, scope }: Definition, names: Names): Brackets[] {
  return brackets.filter((each) => areActive(each, scope, names));
}

/** Every name that a rule uses. */
export function usesOf(definition: Definition, names: Names): Reference[] {
  const { references, brackets } = definition;
  return brackets.length === 0
    ? references
    : [
        ...references,
        ...activeBrackets(definition, names).flatMap(({ inflected, selectors }) => [inflected, ...selectors]),
      ];
}

export function targetsOf(definition: Definition, names: Names): Definition[] {
  return usesOf(definition, names).flatMap((each) => meaningOf(each, definition.scope, names).target ?? []);
}
