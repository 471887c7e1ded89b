// Compiles an assertion. One that fails is evaluated again, piece by piece, to show the values that made it false.
import { withoutAttributes } from "../typing/children";
import type { Assertion, Expression } from "../typing/expression";
import { compile } from "./expressions";
import type { Code, Frame, Site } from "./machine";
import type { Explanation } from "./outcome";

export function compileAssertion(site: Site, assertion: Assertion): Code<void> {
  const condition = compile(site, assertion.condition);
  return (frame) => {
    if (!condition(frame))
      site.machine.fail({ assertion, explanation: explain(site, frame, assertion.condition, false) });
  };
}

/** Keeps the logical skeleton and evaluates the rest. Of a conjunction, only the first false part is kept. */
function explain(site: Site, frame: Frame, whole: Expression, isNegated: boolean): Explanation {
  const e = withoutAttributes(whole);
  if (e.kind === "logical" && e.operator === (isNegated ? "or" : "and")) {
    const isLeftAtFault = compile(site, e.left)(frame) === isNegated;
    return explain(site, frame, isLeftAtFault ? e.left : e.right, false);
  }
  if (e.kind === "logical" || e.kind === "comparison") {
    const left = explain(site, frame, e.left, isNegated);
    return { kind: "binary", operator: e.operator, left, right: explain(site, frame, e.right, isNegated) };
  }
  if (e.kind === "unary" && e.operator === "not")
    return { kind: "not", operand: explain(site, frame, e.operand, !isNegated) };
  return { kind: "value", value: compile(site, whole)(frame), type: e.type, span: e.span };
}
