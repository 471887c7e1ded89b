// Errors about a value point at the place that produced it. The interpreter follows values as they travel; generated
// code does not pay for that, and settles for the nearest place that is known before running.
import type { Program } from "../../calculus/program";
import type { Span } from "../../source/source-file";
import type { Expression } from "../../typing/expression";

export function originOf(expression: Expression, program: Program): Span {
  const e = producerOf(expression, program);
  if (e.kind === "extremum" && e.key?.binder.length === 1) return e.key.binder[0]!.local.span;
  if (e.kind === "field") {
    const { scope } = e.field.structure;
    const source = producerOf(e.operand, program);
    const isCall = source.kind === "scope-call" || (source.kind === "variable" && source.variable.member.subscope);
    if (scope?.module === program.module && isCall) return scope.span;
  }
  return e.span;
}

function producerOf(e: Expression, program: Program): Expression {
  for (let next = sourceOf(e, program); next; next = sourceOf(e, program)) e = next;
  return e;
}

function sourceOf(e: Expression, program: Program): Expression | undefined {
  switch (e.kind) {
    case "attributed":
      return e.operand;
    case "let":
    case "assert":
      return e.body;
    case "call":
      return e.callee.kind === "toplevel" ? program.toplevels.get(e.callee.toplevel) : undefined;
    case "field":
      return componentOf(e.operand, e.field.index, program);
    case "tuple-member":
      return componentOf(e.operand, e.index, program);
    default:
      return undefined;
  }
}

function componentOf(whole: Expression, index: number, program: Program): Expression | undefined {
  const e = producerOf(whole, program);
  if (e.kind === "structure" || e.kind === "tuple") return e.members[index];
  if (e.kind === "replace") return e.fields[index] ?? componentOf(e.base, index, program);
  const constant = e.kind === "toplevel" ? program.toplevels.get(e.toplevel) : undefined;
  return constant && componentOf(constant, index, program);
}
