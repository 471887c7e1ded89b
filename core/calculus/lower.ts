// From typed definitions to the default calculus, with the checks that need a whole scope or a whole program.
import type { Scope, Toplevel } from "../resolve/declarations";
import type { Declared } from "../resolve/declare";
import { type Doubts, isInDoubt } from "../resolve/doubts";
import { Findings } from "../resolve/findings";
import type { Definitions } from "../resolve/resolved";
import type { Expression } from "../typing/expression";
import { lowerScope } from "./lower-scope";
import { chainOf, dependencyOrder } from "./order";
import type { StructureProblem } from "./problems";
import type { Program } from "./program";
import { Sameness } from "./sameness";
import { checkTypeCycles } from "./type-cycles";
import { gatherUses, linksOf, usedBy, type Uses } from "./uses";

export interface Lowered {
  readonly program: Program;
  readonly uses: Uses;
  readonly sameness: Sameness;
  /** About each scope's variables and exceptions, then about types. */
  readonly findings: Findings<StructureProblem>;
  /** About the program as a whole, which Catala 1.2.1 looks at last. */
  readonly late: Findings<StructureProblem>;
}

export function lower(declared: Declared, definitions: Definitions<Expression>, doubts: Doubts): Lowered {
  const { module } = declared;
  const [findings, late] = [new Findings<StructureProblem>(), new Findings<StructureProblem>()];
  const uses = gatherUses(definitions);
  const sameness = new Sameness("differ");
  const lowering = { uses, sameness, doubts, findings };
  const bodies = new Map(
    Array.from(definitions.scopes, ([scope, clauses]) => [scope, lowerScope(lowering, scope, clauses)]),
  );

  for (const toplevel of module.toplevels.values()) {
    if (module.isExternal || definitions.toplevels.has(toplevel) || isInDoubt(doubts, toplevel.name)) continue;
    if (declared.findings.diagnostics.some(({ spans }) => spans[0] === toplevel.span)) continue;
    findings.error({ kind: "toplevel-without-body", name: toplevel.name }, declared.typeSpans.get(toplevel)!);
  }
  const recursiveTypes = checkTypeCycles(declared, findings);

  const inOrder = <Item extends Scope | Toplevel>(items: readonly Item[]): readonly Item[] => {
    const { order, cycles } = dependencyOrder(items, (item) => usedBy(uses.items, item) as Iterable<Item>);
    for (const cycle of cycles) {
      const first: Scope | Toplevel = cycle[0]!;
      // Scopes that are each other's output subscopes have been reported as types already.
      if (first.kind === "scope" && recursiveTypes.has(first.structure)) continue;
      const links = linksOf(uses.items, cycle);
      const problem = {
        kind: "cycle",
        among: first.kind === "scope" ? "scopes" : "values",
        chain: chainOf(cycle, ({ name }) => name),
      } as const;
      late.error(problem, first.kind === "scope" && cycle.length > 1 ? links : [first.span, ...links]);
    }
    return order;
  };
  const toplevels = new Map(
    inOrder([...definitions.toplevels.keys()]).map((toplevel) => [toplevel, definitions.toplevels.get(toplevel)!]),
  );
  const scopes = new Map(inOrder([...bodies.keys()]).map((scope) => [scope, bodies.get(scope)!]));

  for (const { scope, steps, assertions } of scopes.values()) {
    if (steps.length > 0 || assertions.length > 0 || declared.incomplete.has(scope) || isInDoubt(doubts, scope.name))
      continue;
    if (doubts.names.size === 0) late.error({ kind: "scope-computes-nothing", scope: scope.name }, scope.span);
  }
  return { program: { module, toplevels, scopes }, uses, sameness, findings, late };
}
