import type { Job } from '../../../model/job.js';
import type { Json, JsonObject } from '../../../source/json.js';
import { insideOf, parseJson } from '../../../source/json.js';
import type { Definition, Fault, Option } from '../ast.js';
import type { TraceryOptions } from '../options.js';
import { parseText } from './text.js';

/** The definitions of all sources, in reading order, repeated names included. */
export function parse(job: Job<TraceryOptions>): Definition[] {
  const { sources, reporter } = job;
  return sources.flatMap((file) => {
    const json = parseJson(file, reporter);
    if (json?.kind === 'object') return json.members.map((member) => define(member, job));
    if (json) {
      const message = 'A grammar is one object of symbols, such as { "origin": ["Hello"] }.';
      reporter.error('bad-data', json.place, message);
    }
    return [];
  });
}

function define({ name, value }: JsonObject['members'][number], job: Job<TraceryOptions>): Definition {
  const { reporter } = job;
  const faults: Fault[] = [];
  const deck =
    value.kind === 'object' ? value.members.find((member) => member.name.value === 'deck') : undefined;
  const list = deck?.value ?? value;
  const items = list.kind === 'array' ? list.items : [list];
  const isBad = deck ? list.kind !== 'array' : isNullOrObject(list);

  if (isBad) {
    const message = `${name.value} must be a text, a list of texts, or { "deck": [...] }.`;
    faults.push({ code: 'bad-data', place: list.place, message });
  } else if (deck && value.kind === 'object') {
    for (const other of value.members.filter((member) => member !== deck))
      reporter.warning(
        'unknown-property',
        other.name.place,
        'This is ignored: a deck has just its one list.',
      );
    if (items.length < 2) {
      const message = `The deck ${name.value} has ${items.length ? 'one option' : 'no options'}. A deck deals options, not texts, so this changes nothing.`;
      reporter.warning('deck-of-one', deck.name.place, message);
    }
  }

  function option(json: Json): Option {
    const { place } = json;
    if (json.kind === 'string') return { parts: parseText(json, faults, job), place: insideOf(json) };
    if (json.kind === 'array' && json.items.length > 0) {
      const message = 'A list cannot hold another list. Give the inner one a name, and write "#name#" here.';
      faults.push({ code: 'bad-data', place, message });
    } else if (json.kind === 'array' || isNullOrObject(json)) {
      reporter.warning('empty-option', place, 'This option is no text, and prints nothing.');
    } else return { parts: [place.file.text.slice(place.offset, place.end)], place };
    return { parts: [], place };
  }

  // An empty list draws a number all the same.
  const options = isBad || items.length === 0 ? [{ parts: [], place: list.place }] : items.map(option);
  return { name: name.value, place: insideOf(name), options, isDeck: deck !== undefined, faults };
}

function isNullOrObject(json: Json): boolean {
  return json.kind === 'object' || (json.kind === 'other' && json.value === null);
}
