import type { Reporter } from '../../../source/diagnostics.js';
import type { Json, JsonObject, JsonString } from '../../../source/json.js';

/** A string that is yet to be parsed. */
export interface Written {
  text: JsonString;
  /** A `list` has options between pipes, an `option` may end in a weight, and a `template` has neither. */
  form: 'list' | 'option' | 'template';
  /** The weight that the JSON gives it, or else 1. */
  weight: number;
}

/** Reads every form of values: `"a|b:2"`, `["a", "b:2"]`, `{ "a": 1 }`, `[["a", 1]]` and `[{ value, weight }]`. */
export function readValues(json: Json, reporter: Reporter): Written[] {
  function weighted(value: Json, weight?: Json): Written[] {
    const text = asText(value);
    if (!text) reporter.error('bad-data', value.place, 'A value must be a string or a number.');
    if (
      weight &&
      !(weight.kind === 'number' && weight.value >= 0 && weight.value <= Number.MAX_SAFE_INTEGER)
    ) {
      reporter.error('bad-weight', weight.place, 'A weight must be a number from 0 to 2^53 - 1.');
    }
    return text ? [{ text, form: 'template', weight: weight?.kind === 'number' ? weight.value : 1 }] : [];
  }

  function record({ members, place }: JsonObject): Written[] {
    const find = (wanted: string): Json | undefined =>
      members.find(({ name }) => name.value === wanted)?.value;
    const value = find('value');
    if (!value) {
      reporter.error('bad-data', place, 'Expected { "value": …, "weight": … }, but this has no value.');
      return [];
    }
    for (const { name } of members) {
      if (name.value === 'value' || name.value === 'weight') continue;
      const message = `${name.value} is ignored: only value and weight are read here.`;
      reporter.warning('unknown-property', name.place, message);
    }
    return weighted(value, find('weight'));
  }

  function item(each: Json): Written[] {
    if (each.kind === 'string') return [{ text: each, form: 'option', weight: 1 }];
    if (each.kind === 'object') return record(each);
    if (each.kind !== 'array') return weighted(each);
    const [value, weight] = each.items;
    if (value && each.items.length <= 2) return weighted(value, weight);
    reporter.error('bad-data', each.place, 'Expected a pair of a value and its weight, such as ["rare", 1].');
    return [];
  }

  if (json.kind === 'string') return [{ text: json, form: 'list', weight: 1 }];
  if (json.kind === 'array') return json.items.flatMap(item);
  if (json.kind === 'object') return json.members.flatMap(({ name, value }) => weighted(name, value));
  return weighted(json);
}

function asText(json: Json): JsonString | undefined {
  if (json.kind === 'number') return { ...json, kind: 'string', value: String(json.value) };
  return json.kind === 'string' ? json : undefined;
}
