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
      // Releasing a whole cycle at once lets independent ones be found, without finding this one again by another road.
      const cycle = findCycle(waitingFor);
      cycles.push(cycle.map((rank) => nodes[rank]!));
      for (const rank of cycle) {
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

/** Every node that still waits, waits for another that does, so following them must come round. */
function findCycle(waitingFor: readonly ReadonlySet<number>[]): number[] {
  const path = new Set<number>();
  let rank = waitingFor.findIndex((awaited) => awaited.size > 0);
  while (!path.has(rank)) {
    path.add(rank);
    [rank = rank] = waitingFor[rank]!;
  }
  const walked = [...path];
  const cycle = walked.slice(walked.indexOf(rank));
  const latest = cycle.reduce((best, each, index) => (each > cycle[best]! ? index : best), 0);
  return [...cycle.slice(latest), ...cycle.slice(0, latest)];
}

/** The names round a cycle, back to the first. */
export function chainOf<Node>(cycle: readonly Node[], nameOf: (node: Node) => string): string[] {
  return [...cycle, cycle[0]!].map(nameOf);
}
