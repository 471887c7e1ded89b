// What a program's expressions mention, gathered in one walk for the dependency orders and the warnings.
import type { Case, Field, Scope, Structure, Toplevel, Variable } from "../resolve/declarations";
import type { Definitions } from "../resolve/resolved";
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

  const gather = (root: Expression, item: Scope | Toplevel, variable?: Variable): void => {
    walk(root, (e) => {
      switch (e.kind) {
        case "variable":
          if (variable) link(variables, variable, e.variable, e.span);
          return void mentioned.add(e.variable);
        case "toplevel":
          return link(items, item, e.toplevel, e.span);
        case "scope-call":
          return link(items, item, e.scope, e.span);
        case "field":
          return void mentioned.add(e.field);
        case "structure":
          return e.type.kind === "structure"
            ? e.type.structure.fields.forEach((field) => mentioned.add(field))
            : undefined;
        case "case":
          return e.type.kind === "enumeration" ? void mentioned.add(e.type.enumeration.cases[e.index]!) : undefined;
        case "match": {
          const { type } = e.scrutinee;
          if (type.kind !== "enumeration") return;
          for (const arm of e.arms) for (const index of arm.cases) mentioned.add(type.enumeration.cases[index]!);
          return;
        }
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
      gather(consequence, scope, variable);
    }
    for (const { condition } of assertions) gather(condition, scope);
  }
  return { variables, items, mentioned, totalReplacements };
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
