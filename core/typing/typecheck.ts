// Types a program's definitions. As in Catala 1.2.1, each expression is first typed alone, without the declared type
// of what it defines: that type never helps to settle a field or an overload. It is then held against the result.
import type { Module, Named, Toplevel } from "../resolve/declarations";
import type { Doubts } from "../resolve/doubts";
import { Findings } from "../resolve/findings";
import { type Clause, type Clauses, type Definitions, neverApplies, type Resolved } from "../resolve/resolved";
import type { Type } from "../resolve/types";
import type { DateRounding, Expression } from "./expression";
import { infer } from "./infer";
import { CONDITION, type Expectation, Inference, type Surroundings } from "./inference";
import type { TypeProblem } from "./problems";

export interface Typing {
  readonly definitions: Definitions<Expression>;
  /** From typing each expression alone. */
  readonly findings: Findings<TypeProblem>;
  /** From holding it against its declaration. */
  readonly late: Findings<TypeProblem>;
}

export function typecheck(module: Module, resolved: Definitions<Resolved>, doubts: Doubts): Typing {
  const [findings, late] = [new Findings<TypeProblem>(), new Findings<TypeProblem>()];
  const around = (rounding: DateRounding, toplevel?: Toplevel): Surroundings => ({
    module,
    doubts,
    rounding,
    toplevel,
    findings,
    late,
  });
  const toplevels = mapValues(resolved.toplevels, (body, toplevel) =>
    typeRoot(around(undefined, toplevel), body, declared(toplevel)),
  );
  const scopes = mapValues(resolved.scopes, (clauses) => typeClauses(around(clauses.rounding), clauses));
  return { definitions: { toplevels, scopes }, findings, late };
}

function typeClauses(
  surroundings: Surroundings,
  { definitions, assertions, rounding }: Clauses<Resolved>,
): Clauses<Expression> {
  // Spelt out, because a spread of so many fields takes as long as typing a small definition.
  const typeClause = (clause: Clause<Resolved>): Clause<Expression> => ({
    variable: clause.variable,
    defines: clause.defines,
    rank: clause.rank,
    label: clause.label,
    exception: clause.exception,
    span: clause.span,
    head: clause.head,
    target: clause.target,
    decision: clause.decision,
    attributes: clause.attributes,
    consequence: typeRoot(
      surroundings,
      clause.consequence,
      neverApplies(clause) ? undefined : declared(clause.defines.member),
    ),
    condition: clause.condition && typeRoot(surroundings, clause.condition, CONDITION),
  });
  return {
    definitions: definitions.map(typeClause),
    assertions: assertions.map((assertion) => ({
      ...assertion,
      condition: typeRoot(surroundings, assertion.condition, CONDITION),
    })),
    rounding,
  };
}

function typeRoot(surroundings: Surroundings, e: Resolved, expected: Expectation | undefined): Expression {
  const { findings, late } = surroundings;
  const errorCount = (): number => findings.errorCount + late.errorCount;
  const errorsBefore = errorCount();
  const alone = new Inference(surroundings);
  const typed = infer(alone, e);
  if (expected && errorCount() === errorsBefore && alone.unify(typed.type, expected.type)) {
    // Typing again with the declared type pushed inwards finds the very part that is wrong.
    const again = new Findings<TypeProblem>();
    infer(new Inference({ ...surroundings, findings: again, late: again }), e, expected);
    for (const { problem, spans, fix } of again.diagnostics) late.error(problem as TypeProblem, spans, fix);
  }
  return alone.finish(typed);
}

function declared({ name, span, type }: Named & { readonly type: Type }): Expectation {
  return { type: type.kind === "function" ? type.result : type, reason: { kind: "declaration", name }, source: span };
}

function mapValues<Key, From, To>(map: ReadonlyMap<Key, From>, change: (value: From, key: Key) => To): Map<Key, To> {
  return new Map(Array.from(map, ([key, value]) => [key, change(value, key)]));
}
