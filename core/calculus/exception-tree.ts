// Arranges the definitions of one target into groups, and the groups into a forest of exceptions.
import type { Label } from "../resolve/declarations";
import type { Findings } from "../resolve/findings";
import { type Clause, neverApplies } from "../resolve/resolved";
import type { Expression } from "../typing/expression";

import { chainOf, dependencyOrder } from "./order";
import type { StructureProblem } from "./problems";
import type { Definition, Group } from "./program";
import { groupBy, type Sameness } from "./sameness";

type Typed = Clause<Expression>;

/** A group is known by its label. Unlabelled definitions are known by a name that no label can have. */
type GroupKey = Label | `#${string}`;

const BASE_CASE = "#base_case";

/** The roots, the latest first. */
export function exceptionForest(
  clauses: readonly Typed[],
  sameness: Sameness,
  findings: Findings<StructureProblem>,
): Group[] {
  const members = groupBy(clauses, keyOf);
  const parents = new Map<GroupKey, GroupKey>();
  for (const [key, definitions] of members) {
    const parent = parentOf(key, definitions, findings);
    if (parent) parents.set(key, parent);
  }
  const keys = [...members.keys()].reverse();
  if (parents.size > 1) breakCycles(keys, parents, members, findings);

  const children = groupBy(keys, (key) => parents.get(key));
  const build = (key: GroupKey): Group => {
    const definitions = members.get(key)!;
    return {
      label: labelOf(key),
      exceptions: (children.get(key) ?? []).map(build),
      definitions,
      chains: chainsOf(definitions, sameness),
    };
  };
  return (children.get(undefined) ?? []).map(build);
}

function keyOf({ label, exception, defines }: Typed): GroupKey {
  if (label) return label;
  if (!exception) return BASE_CASE;
  // The second mark keeps a bare exception of `x` apart from an exception to a label `x`.
  return exception.to ? `#exception_to_${exception.to.name}` : `##exception_to_${defines.member.name}`;
}

function labelOf(key: GroupKey): string {
  return typeof key === "string" ? key.replace(/^#+/, "") : key.name;
}

/** A group is an exception as soon as one of its members says so. */
function parentOf(
  key: GroupKey,
  definitions: readonly Typed[],
  findings: Findings<StructureProblem>,
): GroupKey | undefined {
  const [first, ...others] = definitions.flatMap(({ exception }) => exception ?? []);
  if (!first) return undefined;
  const label = labelOf(key);
  const toItself = [first, ...others].find(({ to }) => to === key);
  if (toItself) return void findings.error({ kind: "exception-to-itself", label }, toItself.span);
  const dissenter = others.find(({ to }) => to !== first.to);
  if (dissenter) findings.error({ kind: "two-parents", label }, [dissenter.span, first.span]);
  return first.to ?? BASE_CASE;
}

function breakCycles(
  latestFirst: readonly GroupKey[],
  parents: Map<GroupKey, GroupKey>,
  members: ReadonlyMap<GroupKey, readonly Typed[]>,
  findings: Findings<StructureProblem>,
): void {
  const { cycles } = dependencyOrder(latestFirst, (key) => (parents.has(key) ? [parents.get(key)!] : []));
  for (const cycle of cycles) {
    const heads = cycle.map((key) => members.get(key)![0]!.head);
    findings.error({ kind: "cycle", among: "exceptions", chain: chainOf(cycle, labelOf) }, heads);
    parents.delete(cycle[0]!);
  }
}

/** Each chain is tried from its last definition to its first, and chains in the order of their last definitions. */
function chainsOf(definitions: readonly Definition[], sameness: Sameness): Definition[][] {
  const latestFirst = definitions.filter((definition) => !neverApplies(definition)).reverse();
  if (latestFirst.length === 1) return [latestFirst];
  return sameness.sets(latestFirst, ({ consequence }) => consequence).reverse();
}
