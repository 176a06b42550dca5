import type { Job } from '../../../model/job.js';
import { alreadyDefined, NameTable } from '../../../model/names.js';
import type { Definition, Name } from '../ast.js';
import { constructsOf } from '../ast.js';

/** What the grammar does to one name's stack, which decides how much of a stack it needs. */
export interface Stack {
  name: string;
  /** Whether some push has several values. */
  hasLists: boolean;
  /** Whether an entry is ever taken off, so that the one below it counts again. */
  isUndone: boolean;
  /** Whether there is a POP, which can also take off the symbol's own definition. */
  isPopped: boolean;
}

/** A name that is defined, pushed, popped or read. Its place is the first that applies, in that order. */
export interface GrammarSymbol extends Name {
  definition?: Definition;
  stack?: Stack;
  isPushed?: boolean;
  isRead?: boolean;
}

export interface Symbols {
  all: Map<string, GrammarSymbol>;
  /** Those that are defined or pushed. */
  table: NameTable<Name>;
  /** The definitions that no later one replaces. */
  definitions: Definition[];
}

export function resolve(written: Definition[], job: Job): Symbols {
  const table = new NameTable<Name>('rule', job);
  const all = new Map<string, GrammarSymbol>();
  for (const definition of written) {
    const { name, place } = definition;
    const earlier = table.define(name, definition);
    if (earlier?.place.file === place.file)
      job.reporter.warning('duplicate-rule', place, `${alreadyDefined(name, earlier)} This one replaces it.`);
    table.set(name, definition);
    all.set(name, { name, place, definition });
  }

  for (const definition of written) {
    // The names in a replaced definition are only noted, for the editor.
    const isLive = table.get(definition.name) === definition;
    for (const construct of constructsOf(definition)) {
      if (construct.kind === 'run') continue;
      const { kind, name, place } = construct;
      if (kind === 'push' && isLive) table.define(name, construct);
      else if (kind === 'push') table.noteDefinition(name, place);
      else if (kind === 'pop' || !construct.isNameless) table.resolve(name, place);
      if (isLive && !all.has(name)) all.set(name, { name, place });
    }
  }

  const definitions = written.filter((definition) => table.get(definition.name) === definition);
  const symbolOf = ({ name }: Name): GrammarSymbol => all.get(name) as GrammarSymbol;
  const stackOf = (named: Name): Stack =>
    (symbolOf(named).stack ??= { name: named.name, hasLists: false, isUndone: false, isPopped: false });
  for (const construct of definitions.flatMap(constructsOf)) {
    if (construct.kind === 'tag') {
      symbolOf(construct).isRead = true;
      for (const action of construct.actions) if (action.kind === 'push') stackOf(action).isUndone = true;
    } else if (construct.kind === 'push') {
      Object.assign(symbolOf(construct), { isPushed: true, place: table.get(construct.name)?.place });
      stackOf(construct).hasLists ||= construct.values.length > 1;
    } else if (construct.kind === 'pop')
      Object.assign(stackOf(construct), { isUndone: true, isPopped: true });
  }
  return { all, table, definitions };
}
