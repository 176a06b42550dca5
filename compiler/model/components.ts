interface Visit<Vertex> {
  vertex: Vertex;
  order: number;
  /** The earliest open visit that this one leads back to. */
  lowest: number;
  /** Dropped once it is spent, since a large graph has many. */
  successors: Iterator<Vertex> | undefined;
  /** Where it stands among the open vertices; -1 once it is in a component. */
  openAt: number;
}

/**
 * Groups all that `roots` reach into strongly connected components (Tarjan's algorithm), each listed after those
 * that it leads to. It keeps its own stack, since grammars are deeper than the engine's.
 */
export function components<Vertex>(
  roots: Iterable<Vertex>,
  successorsOf: (vertex: Vertex) => Iterable<Vertex>,
): Vertex[][] {
  const found: Vertex[][] = [];
  const visits = new Map<Vertex, Visit<Vertex>>();
  const path: Visit<Vertex>[] = [];
  const open: Visit<Vertex>[] = [];

  function begin(vertex: Vertex): void {
    const successors = successorsOf(vertex)[Symbol.iterator]();
    const visit = { vertex, order: visits.size, lowest: visits.size, successors, openAt: open.length };
    visits.set(vertex, visit);
    path.push(visit);
    open.push(visit);
  }

  function finish(visit: Visit<Vertex>): void {
    path.pop();
    visit.successors = undefined;
    const caller = path.at(-1);
    if (caller) caller.lowest = Math.min(caller.lowest, visit.lowest);
    if (visit.lowest < visit.order) return;
    const members = open.splice(visit.openAt);
    for (const member of members) member.openAt = -1;
    found.push(members.map(({ vertex }) => vertex));
  }

  for (const root of roots) {
    if (!visits.has(root)) begin(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const next = (visit.successors as Iterator<Vertex>).next();
      const seen = next.done ? undefined : visits.get(next.value);
      if (next.done) finish(visit);
      else if (!seen) begin(next.value);
      else if (seen.openAt >= 0) visit.lowest = Math.min(visit.lowest, seen.order);
    }
  }
  return found;
}

/** Whether a component leads back to itself: it has several members, or one that is its own successor. */
export function isCycle<Vertex>(
  members: readonly Vertex[],
  successorsOf: (vertex: Vertex) => readonly Vertex[],
): boolean {
  return members.length > 1 || members.some((member) => successorsOf(member).includes(member));
}
