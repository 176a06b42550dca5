// Whether some state makes a formula true, by a search that splits one variable's values at a time.

/** A remembered pick. Its values fall into `count` classes that no test tells apart, and a set of those is bits. */
export interface Variable {
  count: number;
  isLocal: boolean;
}

export type Formula = boolean | Atom | Choice;

interface Choice {
  kind: 'and' | 'or';
  parts: Formula[];
}

interface Atom {
  kind: 'in';
  variable: Variable;
  set: bigint;
}

/** The classes that are left to each variable which matters. */
export type State = Map<Variable, bigint>;

export const allOf = ({ count }: Variable): bigint => (1n << BigInt(count)) - 1n;

export function isIn(variable: Variable, set: bigint): Formula {
  return set === 0n ? false : set === allOf(variable) || { kind: 'in', variable, set };
}

export function joined(kind: 'and' | 'or', all: Iterable<Formula>): Formula {
  const decisive = kind === 'or';
  const parts = new Set<Formula>();
  for (const part of all) {
    if (part === decisive) return decisive;
    if (part !== !decisive) parts.add(part);
  }
  return parts.size > 1 ? { kind, parts: [...parts] } : ([...parts][0] ?? !decisive);
}

export function negated(formula: Formula): Formula {
  if (typeof formula === 'boolean') return !formula;
  if (formula.kind === 'in') return isIn(formula.variable, allOf(formula.variable) ^ formula.set);
  return { kind: formula.kind === 'and' ? 'or' : 'and', parts: formula.parts.map(negated) };
}

export class TooHard extends Error {}

/** Counts the parts of formulas that are looked at, and throws `TooHard` past `left`. */
export class Search {
  left = 0;

  mapAtoms(root: Formula, change: (atom: Atom) => Formula): Formula {
    const done = new Map<Formula, Formula>();
    const visit = (formula: Formula): Formula => {
      if (typeof formula === 'boolean') return formula;
      if (--this.left < 0) throw new TooHard();
      if (formula.kind === 'in') return change(formula);
      let changed = done.get(formula);
      if (changed !== undefined) return changed;
      const parts: Formula[] = [];
      for (const part of formula.parts)
        if (parts[parts.push(visit(part)) - 1] === (formula.kind === 'or')) break;
      changed = parts.every((part, i) => part === formula.parts[i]) ? formula : joined(formula.kind, parts);
      done.set(formula, changed);
      return changed;
    };
    return visit(root);
  }

  /** A state in which the formula is true, if there is one. */
  solve(root: Formula): State | undefined {
    const pending: [Formula, State][] = [[root, new Map()]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [, state] = next;
      const left = (variable: Variable): bigint => state.get(variable) ?? allOf(variable);
      const formula = this.mapAtoms(next[0], (atom) => {
        const possible = state.get(atom.variable);
        if (possible === undefined) return atom;
        const both = possible & atom.set;
        return both === 0n ? false : both === possible || atom;
      });
      if (formula === true) return state;
      if (formula === false) continue;
      this.left -= state.size;

      const [forced, choices] = conjunctsOf(formula);
      for (const { variable, set } of forced) state.set(variable, left(variable) & set);
      if (forced.length > 0) {
        if (forced.every(({ variable }) => left(variable) !== 0n)) pending.push([formula, state]);
        continue;
      }
      const { variable, set } = busiestAtom(choices);
      const values = left(variable);
      pending.push(
        [formula, new Map(state).set(variable, values & ~set)],
        [formula, state.set(variable, values & set)],
      );
    }
    return undefined;
  }
}

/** What has to hold in any case, and the choices that are left. */
function conjunctsOf(formula: Formula): [Atom[], Choice[]] {
  const found: [Atom[], Choice[]] = [[], []];
  const all = new Set([formula as Atom | Choice]);
  for (const each of all) {
    if (each.kind === 'in') found[0].push(each);
    else if (each.kind === 'or') found[1].push(each);
    else for (const part of each.parts) all.add(part as Atom | Choice);
  }
  return found;
}

/** An atom of the variable that stands most often in the narrowest choices, which settles most. */
function busiestAtom(choices: Choice[]): Atom {
  const scores = new Map<Variable, number>();
  let best: Atom | undefined;
  for (const { parts } of choices) {
    for (let part of parts) {
      while (typeof part === 'object' && part.kind !== 'in') part = part.parts[0] as Formula;
      const atom = part as Atom;
      scores.set(atom.variable, (scores.get(atom.variable) ?? 0) + 4 ** -Math.min(parts.length, 20));
      if (!best || (scores.get(atom.variable) as number) > (scores.get(best.variable) as number)) best = atom;
    }
  }
  return best as Atom;
}
