import { type Code, type Declaration, declareConstant, js, lines, NOTHING } from '../../../emit/code.js';
import { literal } from '../../../emit/literals.js';
import { LIMITS } from '../../../limits.js';
import type { Catalog, Message } from '../catalog/model.js';
import type { CallFigures } from './check-calls.js';

/** An object of functions by full id. */
export function messageTable(entries: readonly (readonly [id: string, value: Code])[]): Code {
  return js`{
    ${lines(entries.map(([id, value]) => js`${literal(id)}: ${value},`))}
  }`;
}

export const TABLE_TYPE = js`Record<string, unknown>`;

/**
 * What dynamic references reach. They all share one table, and one for each language's local messages, since a
 * table for each would grow as the square of the file. A message checks its own arguments when it is reached.
 */
export class DynamicTargets {
  readonly #passed = new Set<string>();
  readonly #sites = new Map<Message, Declaration>();
  readonly #tables = new Map<ReadonlyMap<string, Message>, Declaration>();

  constructor(private readonly catalog: Catalog) {}

  /** Notes a reference in `message` that passes the arguments called `names`. */
  add(message: Message, language: string, names: readonly string[]): { site: Code; tables: Code[] } {
    for (const name of names) this.#passed.add(name);
    const site = this.#sites.get(message) ?? declareConstant(`site_${message.id}`, NOTHING);
    this.#sites.set(message, site);
    const locals = this.catalog.locals.get(language);
    const shared = this.#table(this.catalog.shared, 'REACHABLE');
    return { site, tables: locals?.size ? [this.#table(locals, `LOCAL_${language}`), shared] : [shared] };
  }

  /** Writes the declarations that `add` gave out, once every reference is known. */
  finish(functions: ReadonlyMap<Message, Declaration>, { depths, largest }: CallFigures): void {
    const isReached = ({ parameters }: Message): boolean =>
      [...parameters.values()].every(({ name, isRequired }) => !isRequired || this.#passed.has(name));
    for (const [messages, table] of this.#tables) {
      const reached = [...messages.values()].filter(isReached);
      table.value = messageTable(
        reached.map((message) => [message.id, functions.get(message) as Declaration]),
      );
    }
    for (const [message, site] of this.#sites) {
      site.value = js`{ from: ${literal(message.id)}, depth: ${depths.get(message) ?? 1}, mostDepth: ${LIMITS.ruleChain}, cost: ${largest >> 4}, defaultMaxSteps: ${LIMITS.defaultMaxSteps} }`;
    }
  }

  #table(messages: ReadonlyMap<string, Message>, hint: string): Declaration {
    const table = this.#tables.get(messages) ?? declareConstant(hint, NOTHING, { type: TABLE_TYPE });
    this.#tables.set(messages, table);
    return table;
  }
}
