// What a program's expressions mention, gathered in one walk for the dependency orders and the warnings.
import type { Case, Field, Scope, Structure, Toplevel, Variable } from "../resolve/declarations";
import { type Definitions, neverApplies } from "../resolve/resolved";
import type { Span } from "../source/source-file";
import { walk } from "../typing/children";
import type { Expression } from "../typing/expression";

/** For each user, what it uses, and where it first does. */
export type Graph<Node> = ReadonlyMap<Node, ReadonlyMap<Node, Span>>;

export interface Uses {
  /** Between the variables of each scope. */
  readonly variables: Graph<Variable>;
  /** Between scopes and top-level values, those of other modules included. */
  readonly items: Graph<Scope | Toplevel>;
  /** All that some definition or assertion mentions. */
  readonly mentioned: ReadonlySet<Variable | Field | Case>;
  /** Each `but replace` that keeps no field, by the variable or top-level value that it helps to define; in an assertion, by the scope. */
  readonly totalReplacements: ReadonlyMap<
    Variable | Scope | Toplevel,
    readonly { readonly span: Span; readonly structure: Structure }[]
  >;
}

export function gatherUses({ toplevels, scopes }: Definitions<Expression>): Uses {
  const variables = new Map<Variable, Map<Variable, Span>>();
  const items = new Map<Scope | Toplevel, Map<Scope | Toplevel, Span>>();
  const mentioned = new Set<Variable | Field | Case>();
  const totalReplacements = new Map<Variable | Scope | Toplevel, { span: Span; structure: Structure }[]>();

  const gather = (root: Expression, item: Scope | Toplevel, variable?: Variable, isRun = true): void => {
    walk(root, (e) => {
      switch (e.kind) {
        case "variable":
          if (variable) link(variables, variable, e.variable, e.span);
          return void mentioned.add(e.variable);
        case "toplevel":
          return isRun ? link(items, item, e.toplevel, e.span) : undefined;
        case "scope-call":
          return isRun ? link(items, item, e.scope, e.span) : undefined;
        case "field":
        case "structure":
        case "case":
        case "match":
          return partsUsedBy(e).forEach((part) => mentioned.add(part));
        case "replace": {
          if (e.type.kind !== "structure" || e.fields.includes(undefined)) return;
          const owner = variable ?? item;
          totalReplacements.set(owner, [
            ...(totalReplacements.get(owner) ?? []),
            { span: e.span, structure: e.type.structure },
          ]);
        }
      }
    });
  };

  for (const [toplevel, body] of toplevels) gather(body, toplevel);
  for (const [scope, { definitions, assertions }] of scopes) {
    for (const { subscope, span } of scope.members) if (subscope) link(items, scope, subscope, span);
    for (const { variable, condition, consequence } of definitions) {
      if (condition) gather(condition, scope, variable);
      gather(consequence, scope, variable, !neverApplies({ condition }));
    }
    for (const { condition } of assertions) gather(condition, scope);
  }
  return { variables, items, mentioned, totalReplacements };
}

/** The fields and cases that an expression keeps from being called unused. A complete match uses every case. */
export function partsUsedBy(e: Expression): readonly (Field | Case)[] {
  if (e.kind === "field") return [e.field];
  if (e.kind === "structure" && e.type.kind === "structure") return e.type.structure.fields;
  if (e.kind === "case" && e.type.kind === "enumeration") return [e.type.enumeration.cases[e.index]!];
  const examined = e.kind === "match" ? e.scrutinee.type : undefined;
  if (e.kind !== "match" || examined?.kind !== "enumeration") return [];
  const { cases } = examined.enumeration;
  const covered = e.arms.reduce((count, arm) => count + arm.cases.length, 0);
  return covered === cases.length ? cases : e.arms.flatMap((arm) => arm.cases.map((index) => cases[index]!));
}

export function usedBy<Node>(graph: Graph<Node>, user: Node): Iterable<Node> {
  return graph.get(user)?.keys() ?? [];
}

/** Where each node of a cycle is used by the one before it. */
export function linksOf<Node>(graph: Graph<Node>, cycle: readonly Node[]): Span[] {
  return cycle.map((node, index) => graph.get(cycle.at(index - 1)!)!.get(node)!);
}

function link<Node>(graph: Map<Node, Map<Node, Span>>, user: Node, used: Node, span: Span): void {
  let uses = graph.get(user);
  if (!uses) graph.set(user, (uses = new Map()));
  if (!uses.has(used)) uses.set(used, span);
}
