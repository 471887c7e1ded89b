import TinyQueue from "tinyqueue";

export interface Ordering<Node> {
  /** Every node, even if there are cycles. */
  readonly order: readonly Node[];
  /** In each, a node needs the next, and the last needs the first. The first is the latest of them in `nodes`. */
  readonly cycles: readonly (readonly Node[])[];
}

/** Repeatedly takes the earliest of `nodes` whose dependencies have all been taken. Other dependencies are ignored. */
export function dependencyOrder<Node>(
  nodes: readonly Node[],
  dependenciesOf: (node: Node) => Iterable<Node>,
): Ordering<Node> {
  const ranks = new Map(nodes.map((node, rank) => [node, rank]));
  const waitingFor = nodes.map(() => new Set<number>());
  const dependents = nodes.map((): number[] => []);
  for (const [rank, node] of nodes.entries()) {
    for (const dependency of dependenciesOf(node)) {
      const other = ranks.get(dependency);
      if (other === undefined) continue;
      waitingFor[rank]!.add(other);
      dependents[other]!.push(rank);
    }
  }

  const ready = new TinyQueue([...waitingFor.keys()].filter((rank) => waitingFor[rank]!.size === 0));
  const order: Node[] = [];
  const cycles: Node[][] = [];
  while (order.length < nodes.length) {
    if (ready.length === 0) {
      // A knot of cycles is told by one of them and released whole, so that only independent ones are found next.
      const { knot, cycle } = findKnot(waitingFor, dependents);
      cycles.push(cycle.map((rank) => nodes[rank]!));
      for (const rank of knot) {
        waitingFor[rank]!.clear();
        ready.push(rank);
      }
    }
    const taken = ready.pop()!;
    order.push(nodes[taken]!);
    for (const rank of dependents[taken]!) {
      if (waitingFor[rank]!.delete(taken) && waitingFor[rank]!.size === 0) ready.push(rank);
    }
  }
  return { order, cycles };
}

/** Nodes that all wait for each other, and the shortest cycle through the latest of them. */
function findKnot(
  waitingFor: readonly ReadonlySet<number>[],
  dependents: readonly (readonly number[])[],
): { knot: number[]; cycle: number[] } {
  // Every node that still waits, waits for another that does, so following them must come round.
  const path = new Set<number>();
  let inside = waitingFor.findIndex((awaited) => awaited.size > 0);
  while (!path.has(inside)) {
    path.add(inside);
    [inside = inside] = waitingFor[inside]!;
  }
  const awaited = reach(inside, (rank) => waitingFor[rank]!);
  const knot = [...reach(inside, (rank) => dependents[rank]!).keys()].filter((rank) => awaited.has(rank));
  const latest = knot.reduce((a, b) => Math.max(a, b));
  const before = reach(latest, (rank) => waitingFor[rank]!);
  const cycle: number[] = [];
  for (let rank = before.get(latest)!; rank !== latest; rank = before.get(rank)!) cycle.push(rank);
  return { knot, cycle: [latest, ...cycle.reverse()] };
}

/** Each node that can be reached in one step or more, with the node before it on a shortest way. */
function reach(start: number, next: (rank: number) => Iterable<number>): Map<number, number> {
  const before = new Map(Array.from(next(start), (rank) => [rank, start]));
  for (const from of before.keys()) for (const rank of next(from)) if (!before.has(rank)) before.set(rank, from);
  return before;
}

/** The names round a cycle, back to the first. */
export function chainOf<Node>(cycle: readonly Node[], nameOf: (node: Node) => string): string[] {
  return [...cycle, cycle[0]!].map(nameOf);
}
