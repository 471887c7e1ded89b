// Turns a scope's clauses into steps: one default term for each variable, in the order of evaluation.
import { type Scope, type Variable, variableName } from "../resolve/declarations";
import { type Doubts, isInDoubt } from "../resolve/doubts";
import type { Findings } from "../resolve/findings";
import type { Clause, Clauses } from "../resolve/resolved";
import type { Expression } from "../typing/expression";
import { exceptionForest } from "./exception-tree";
import { chainOf, dependencyOrder } from "./order";
import type { StructureProblem } from "./problems";
import type { DefaultTerm, ScopeBody, Step, WhenEmpty } from "./program";
import { groupBy, type Sameness } from "./sameness";
import { linksOf, usedBy, type Uses } from "./uses";

export interface Lowering {
  readonly uses: Uses;
  readonly sameness: Sameness;
  readonly doubts: Doubts;
  readonly findings: Findings<StructureProblem>;
}

type Typed = Clause<Expression>;

export function lowerScope(
  lowering: Lowering,
  scope: Scope,
  { definitions, assertions }: Clauses<Expression>,
): ScopeBody {
  const clausesOf = groupBy(definitions, ({ variable }) => variable);
  const steps = evaluationOrder(lowering, scope).flatMap((variable): Step | [] => {
    const clauses = clausesOf.get(variable) ?? [];
    const { member } = variable;
    if (member.subscope) return lowerSubscope(lowering, variable, member.subscope, clauses);
    if (variable.input !== "input")
      return { kind: "define", variable, term: termOf(lowering, scope, variable, clauses, whenOwnIsEmpty(variable)) };
    if (clauses.length > 0) {
      lowering.findings.error({ kind: "input-defined", name: member.name, scope: scope.name }, [
        member.span,
        ...clauses.map(({ target }) => target),
      ]);
    }
    return [];
  });
  return { scope, steps, assertions };
}

/** Member by member in declaration order, with the states of each the last first. */
export function inMemberOrder(scope: Scope): Variable[] {
  return scope.members.flatMap((member) => [...member.variables].reverse());
}

function evaluationOrder({ uses, findings }: Lowering, scope: Scope): readonly Variable[] {
  const { order, cycles } = dependencyOrder(inMemberOrder(scope), (variable) => usedBy(uses.variables, variable));
  for (const cycle of cycles) {
    const { member } = cycle[0]!;
    const chain = chainOf(cycle, (variable) => variableName(variable, "@"));
    const problem: StructureProblem =
      cycle.length === 1
        ? { kind: "reads-itself", name: member.name, isSubscope: member.subscope !== undefined }
        : { kind: "cycle", among: "variables", chain };
    findings.error(problem, linksOf(uses.variables, cycle));
  }
  return order;
}

function lowerSubscope(lowering: Lowering, variable: Variable, callee: Scope, clauses: readonly Typed[]): Step {
  const { findings, doubts } = lowering;
  const { name: subscope, span, scope } = variable.member;
  const clausesOf = groupBy(clauses, ({ defines }) => defines);
  for (const [{ input, member }, defining] of clausesOf) {
    if (input) continue;
    const problem = { kind: "subscope-variable-defined", subscope, name: member.name, scope: callee.name } as const;
    findings.error(problem, [span, ...defining.map(({ target }) => target)]);
  }

  const undefinedInputs = callee.inputs.filter(
    (input) => input.input === "input" && !input.member.isCondition && !clausesOf.has(input),
  );
  if (undefinedInputs.length > 0 && !isInDoubt(doubts, subscope)) {
    findings.error(
      { kind: "subscope-inputs-undefined", subscope, names: undefinedInputs.map(({ member }) => member.name) },
      span,
    );
  }

  const inputs = callee.inputs.map((input) => {
    const defining = clausesOf.get(input) ?? [];
    if (input.input === "context")
      return defining.length > 0 ? termOf(lowering, scope, input, defining, { kind: "empty" }) : undefined;
    const whenEmpty: WhenEmpty = input.member.isCondition
      ? { kind: "false" }
      : { kind: "error", span: defining.at(-1)?.target ?? span };
    return termOf(lowering, scope, input, defining, whenEmpty);
  });
  return { kind: "subscope", variable, callee, inputs };
}

function whenOwnIsEmpty({ member, isOutput }: Variable): WhenEmpty {
  if (member.isCondition) return { kind: "false" };
  return isOutput || member.type.kind === "function" ? { kind: "error", span: member.span } : { kind: "empty" };
}

function termOf(
  { sameness, findings }: Lowering,
  scope: Scope,
  target: Variable,
  clauses: readonly Typed[],
  whenEmpty: WhenEmpty,
): DefaultTerm {
  return { scope, target, roots: exceptionForest(clauses, sameness, findings), whenEmpty };
}
