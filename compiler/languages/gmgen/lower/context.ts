import { type Code, type Declaration, declareType, join, js } from '../../../emit/code.js';
import { contextType } from '../../../emit/generator-types.js';
import { literal } from '../../../emit/literals.js';
import type { Field } from '../../../emit/module.js';
import type { TypedContext } from '../../../sampler/contexts.js';
import { eachExpression, type Key, keyReadBy, type Pattern } from '../grammar.js';
import type { KeyTable } from '../resolve/key-table.js';
import { isMereText } from './compose.js';

const VALUE_TYPE = declareType(
  'KeyValue',
  js`string | number | readonly (string | number | { value: string | number; weight?: number })[]`,
);

function fieldOf({ name }: Key): Field {
  return { name, type: VALUE_TYPE, required: false, input: 'text' };
}

/** One type for every export: a type for each would grow with the square of the number of keys. */
export function wholeContextType({ known, unknown, patterns }: KeyTable): Declaration {
  const fields = [...known.values(), ...unknown.values()].map(fieldOf);
  const composed = patterns.all.flatMap((key) =>
    key.pattern && !isMereText(key) ? nameType(key.pattern) : [],
  );
  if (composed.length === 0) return contextType('Keys', fields);
  const named = contextType('NamedKeys', fields);
  // An interface lacks the index signature, hence the union.
  const others = js`Partial<Record<${join(composed, js` | `)}, ${VALUE_TYPE} | undefined>>`;
  return declareType('Keys', js`${named} | (${named} & ${others})`);
}

function nameType({ prefix, suffix, isOptional }: Pattern): Code[] {
  // For `{%pet%}`, letting in every name would hide each misspelt one.
  if (isOptional && prefix + suffix === '') return [];
  const fixed = (text: string): Code => (text ? js`\${${literal(text)}}` : js``);
  return [js`\`${fixed(prefix)}\${string}${fixed(suffix)}\``];
}

export class KeyContext implements TypedContext {
  constructor(
    private readonly key: Key,
    readonly type: Declaration,
  ) {}

  get fields(): Field[] {
    return fieldsUnder(this.key);
  }
}

/** The keys whose values in the context can change an export's text, nearest first. */
function fieldsUnder(root: Key): Field[] {
  const expanded = new Set([root]);
  const used = new Set([root]);
  for (const { body } of expanded) {
    eachExpression(body, (each) => {
      if (each.kind === 'assign' || !('key' in each)) return;
      used.add(each.key);
      if (keyReadBy(each)) expanded.add(each.key);
    });
  }
  return [...used].filter(({ pattern, isPool }) => !pattern && !isPool).map(fieldOf);
}
