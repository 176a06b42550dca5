import type { Reporter } from '../../../source/diagnostics.js';
import { nearMissFinder, suggestion } from '../../../source/near-miss.js';
import type { Reference } from '../ast.js';
import type { Catalog, Message, Wording } from './catalog.js';

export type NameResolver = (reference: Reference, from: Wording) => Message | undefined;

/** Makes the finder of the message that a constant reference names. It reports those that name none. */
export function nameResolver({ messages, shared, locals }: Catalog, reporter: Reporter): NameResolver {
  const ids = new Set(messages.map(({ id }) => id));
  const findNearMiss = nearMissFinder(ids);

  return ({ name, namePlace, place }, from) => {
    const id = fullId(name, from);
    if (id === undefined) {
      reporter.error('unknown-message', place, `${name} goes up further than there are groups.`);
      return undefined;
    }
    const own = locals.get(from.file.locale.language);
    const message = (own?.has(id) ? own : shared).resolve(id, namePlace, name);
    const owner = message?.visibility === 'module' ? message.original.file.moduleLine.name : undefined;
    if (owner !== undefined && owner !== from.file.moduleLine.name) {
      reporter.error('local-message', place, `${id} is only for the messages of the module ${owner}.`);
    }
    if (message) return message;

    const inModule = `${from.file.moduleLine.name}.${id}`;
    if (ids.has(id)) {
      reporter.error(
        'local-message',
        place,
        `${id} is local to another language. Define it in this file too.`,
      );
    } else {
      const fix = suggestion(name, ids.has(inModule) ? inModule : findNearMiss(id));
      reporter.error('unknown-message', place, `There is no message ${id}.`, fix);
    }
    return undefined;
  };
}

function fullId(name: string, { file, entry }: Wording): string | undefined {
  const dots = name.search(/[^.]/);
  if (dots === 0) return name.replace(/^[^.]+/, (first) => file.aliases.get(first)?.target ?? first);
  const groups = entry.id.split('.');
  return dots > groups.length ? undefined : [...groups.slice(0, -dots), name.slice(dots)].join('.');
}

/** An alias stands for a message, a group or a module. */
export function reportUnknownAliases({ files, messages, shared, groups }: Catalog, reporter: Reporter): void {
  const uses = files.flatMap(({ aliases }) => [...aliases.values()]);
  if (uses.length === 0) return;
  for (const { target, namePlace } of uses) (shared.has(target) ? shared : groups).resolve(target, namePlace);
  const known = new Set<string>();
  for (const { id } of messages) {
    for (let end = id.length; end > 0; end = id.lastIndexOf('.', end - 1)) known.add(id.slice(0, end));
  }
  const findNearMiss = nearMissFinder(known);
  for (const { target, place } of uses.filter((use) => !known.has(use.target))) {
    const message = `There is no message or group ${target}.`;
    reporter.error('unknown-message', place, message, suggestion(target, findNearMiss(target)));
  }
}
