// What depends on what, as plain data: among the variables of a scope, and among the scopes of the project.
import { mentionsInScope, mentionsInStep } from "../../calculus/dependencies";
import { type ScopeBody, termsOf } from "../../calculus/program";
import type { Place } from "../../clerk/results";
import { typeName } from "../../report/type-name";
import { type Variable, variableName } from "../../resolve/declarations";
import type { Context } from "../method";
import { addressOf, type BrokenFile, projectScopes, type ScopeAddress } from "../project-scopes";
import type { Workspace } from "../workspace";
import { targetName } from "../written-rules";

interface Dependent {
  readonly name: string;
  readonly doc: string | undefined;
  readonly place: Place;
  /** Indices in the same list. */
  readonly uses: readonly number[];
}

export interface VariableNode extends Dependent {
  readonly role: "input" | "context" | "internal" | "output" | "subscope";
  /** Of a subscope, the name of its scope. */
  readonly type: string;
  /** The names of its exception trees: its own, or those of the inputs of a subscope. */
  readonly trees: readonly string[];
  readonly callee: ScopeAddress | undefined;
}

export interface ScopeNode extends Dependent {
  readonly address: ScopeAddress;
  readonly module: string | undefined;
  readonly isTest: boolean;
}

export interface ScopeGraph {
  readonly nodes: readonly ScopeNode[];
  /** Their scopes are missing. */
  readonly broken: readonly BrokenFile[];
}

export function variableGraph(workspace: Workspace, { scope, steps }: ScopeBody): VariableNode[] {
  const { module } = scope;
  return scope.variables.map((variable) => {
    const { member, state } = variable;
    const step = steps.find((each) => each.variable === variable);
    const used = step ? mentionsInStep(step).flatMap((each) => (each.kind === "variable" ? [each.index] : [])) : [];
    return {
      name: variableName(variable, "@"),
      doc: member.doc,
      place: workspace.placeOf((state ?? member).span),
      uses: [...new Set(used)],
      role: roleOf(variable),
      type: typeName(member.type.kind === "function" ? member.type.result : member.type, module.language, module),
      trees: step ? termsOf(step).map((term) => targetName(step, term)) : [],
      callee: member.subscope && addressOf(workspace, member.subscope),
    };
  });
}

export function scopeGraph(context: Context): ScopeGraph {
  const { workspace } = context;
  const { scopes, broken, standingFor } = projectScopes(context, workspace.sourceFiles());
  const nodes = scopes.map((each): ScopeNode => {
    const { name, doc, span, module, isTest } = each.body.scope;
    const uses = mentionsInScope(each.body).flatMap((used) => (used.kind === "scope" && standingFor(used)) || []);
    return {
      ...{ name, doc, isTest, address: each.address, module: module.name, place: workspace.placeOf(span) },
      uses: [...new Set(uses)].map((used) => scopes.indexOf(used)),
    };
  });
  return { nodes, broken };
}

function roleOf({ member, input, isOutput }: Variable): VariableNode["role"] {
  return member.subscope ? "subscope" : isOutput && input !== "input" ? "output" : (input ?? "internal");
}
