import type { Reporter } from '../../../source/diagnostics.js';
import type { Json, JsonObject, JsonString } from '../../../source/json.js';
import { insideOf } from '../../../source/json.js';
import { nearMissFinder, suggestion } from '../../../source/near-miss.js';
import type { Place } from '../../../source/source-file.js';
import { describePlace } from '../../../source/source-file.js';
import { readValues, type Written } from './values.js';

/** All that the data objects say of one key. */
export interface KeyData {
  place: Place;
  /** Each place where the data names it. */
  names: Place[];
  /** Its values and its templates. */
  values: Written[];
  definition?: { place: Place; values: Written[] };
}

export interface Library {
  entries: Map<string, KeyData>;
  /** The key of the first data object that has templates. */
  start: string | undefined;
}

const PROPERTIES = ['key', 'definitions', 'values', 'templates'];
const RESERVED = new Set([...PROPERTIES, 'pct']);

/** Merges data objects by key. */
export function buildLibrary(objects: JsonObject[], reporter: Reporter): Library {
  const library: Library = { entries: new Map(), start: undefined };
  const nearProperty = nearMissFinder(PROPERTIES);

  function entryOf(written: JsonString): KeyData {
    const { value: name, place } = written;
    if (name === '') reporter.error('bad-key', place, 'A key cannot be empty.');
    const entry = library.entries.get(name) ?? { place, names: [], values: [] };
    entry.names.push(insideOf(written));
    library.entries.set(name, entry);
    return entry;
  }

  function addValues(name: JsonString, json: Json): number {
    const { values } = entryOf(name);
    for (const value of readValues(json, reporter)) values.push(value);
    return values.length;
  }

  function addDefinition(name: JsonString, json: Json): void {
    const entry = entryOf(name);
    const values: Written[] =
      json.kind === 'string' ? [{ text: json, form: 'template', weight: 1 }] : readValues(json, reporter);
    if (entry.definition) {
      const message = `${name.value} is already defined at ${describePlace(entry.definition.place)}, and that definition stays.`;
      reporter.warning('overlapping-definition', name.place, message);
    } else entry.definition = { place: name.place, values };
  }

  function addEach(section: JsonString, json: Json, add: (name: JsonString, json: Json) => void): void {
    if (json.kind !== 'object') {
      reporter.error(
        'bad-data',
        json.place,
        `${section.value} must be an object, with a member for each key.`,
      );
      return;
    }
    for (const { name, value } of json.members) {
      if (RESERVED.has(name.value)) {
        reporter.error('bad-key', name.place, `${name.value} is a reserved word, and cannot be a key.`);
      }
      add(name, value);
    }
  }

  for (const object of objects) {
    const key = findKey(object, reporter);
    for (const { name, value } of object.members) {
      if (name.value === 'definitions') addEach(name, value, addDefinition);
      else if (name.value === 'values') addEach(name, value, addValues);
      else if (name.value === 'templates') {
        const isEmpty = value.kind === 'array' && value.items.length === 0;
        if (key && !isEmpty && addValues(key, value) > 0) library.start ??= key.value;
      } else if (name.value !== 'key' && name.value !== '$schema') {
        const message = `${name.value} is ignored: a data object has only key, definitions, values and templates.`;
        reporter.warning(
          'unknown-property',
          name.place,
          message,
          suggestion(name.value, nearProperty(name.value)),
        );
      }
    }
  }
  return library;
}

function findKey({ members, place }: JsonObject, reporter: Reporter): JsonString | undefined {
  const [first, second] = members.filter(({ name }) => name.value === 'key');
  if (second) reporter.error('bad-key', second.name.place, 'A data object has only one key.');
  if (first?.value.kind === 'string') return first.value;
  const message = 'A data object needs a key that is a string, such as "key": "tavern".';
  reporter.error('bad-key', first?.value.place ?? place, message);
  return undefined;
}
