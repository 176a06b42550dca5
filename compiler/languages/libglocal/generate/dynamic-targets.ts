import { type Code, type Declaration, declareConstant, js, lines, NOTHING } from '../../../emit/code.js';
import { literal } from '../../../emit/literals.js';
import { LIMITS } from '../../../limits.js';
import type { Catalog, Message } from '../analyse/catalog.js';
import type { CallFigures } from '../analyse/check-calls.js';
import type { LangFile } from '../parse/lang-file.js';

/** An object of functions by full id. */
export function messageTable(entries: readonly (readonly [id: string, value: Code])[]): Code {
  return js`{
    ${lines(entries.map(([id, value]) => js`${literal(id)}: ${value},`))}
  }`;
}

export const TABLE_TYPE = js`Record<string, unknown>`;

/**
 * What dynamic references reach. They all share one table, and one for each language's or module's own messages, since a
 * table for each would grow as the square of the file. A message checks its own arguments when it is reached.
 */
export class DynamicTargets {
  readonly #passed = new Set<string>();
  readonly #sites = new Map<Message, Declaration>();
  readonly #tables = new Map<string, { messages: Message[]; table: Declaration }>();

  constructor(private readonly catalog: Catalog) {}

  /** Notes a reference in `message` that passes the arguments called `names`. */
  add(
    message: Message,
    { locale, moduleLine }: LangFile,
    names: readonly string[],
  ): { site: Code; tables: Code[] } {
    for (const name of names) this.#passed.add(name);
    const site = this.#sites.get(message) ?? declareConstant(`site_${message.id}`, NOTHING);
    this.#sites.set(message, site);
    const { locals, shared } = this.catalog;
    const isHidden = ({ visibility }: Message): boolean => visibility === 'module';
    const tables = [
      this.#table(`LOCAL_${locale.language}`, () => [...(locals.get(locale.language)?.values() ?? [])]),
      this.#table(`MODULE_${moduleLine.name}`, () =>
        [...shared.values()].filter(
          (each) => isHidden(each) && each.original.file.moduleLine.name === moduleLine.name,
        ),
      ),
      this.#table('REACHABLE', () => [...shared.values()].filter((each) => !isHidden(each))),
    ];
    return { site, tables: tables.flat() };
  }

  /** Writes the declarations that `add` gave out, once every reference is known. */
  finish(functions: ReadonlyMap<Message, Declaration>, { depths, largest }: CallFigures): void {
    const isReached = ({ parameters }: Message): boolean =>
      [...parameters.values()].every(({ name, isRequired }) => !isRequired || this.#passed.has(name));
    for (const { messages, table } of this.#tables.values()) {
      const reached = messages.filter(isReached);
      table.value = messageTable(
        reached.map((message) => [message.id, functions.get(message) as Declaration]),
      );
    }
    for (const [message, site] of this.#sites) {
      site.value = js`{ from: ${literal(message.id)}, depth: ${depths.get(message) ?? 1}, mostDepth: ${LIMITS.ruleChain}, cost: ${largest >> 4}, defaultMaxSteps: ${LIMITS.defaultMaxSteps} }`;
    }
  }

  #table(hint: string, list: () => Message[]): Declaration[] {
    const entry = this.#tables.get(hint) ?? {
      messages: list(),
      table: declareConstant(hint, NOTHING, { type: TABLE_TYPE }),
    };
    this.#tables.set(hint, entry);
    return entry.messages.length > 0 ? [entry.table] : [];
  }
}
