import type { Expression } from "./expression";

/** The expressions directly inside one, in the order of evaluation. */
export function childrenOf(e: Expression): readonly Expression[] {
  switch (e.kind) {
    case "literal":
    case "position":
    case "external-literal":
    case "impossible":
    case "local":
    case "variable":
    case "toplevel":
      return [];
    case "invalid":
      return e.parts;
    case "attributed":
    case "unary":
    case "field":
    case "tuple-member":
      return [e.operand];
    case "arithmetic":
    case "comparison":
    case "logical":
    case "concatenation":
      return [e.left, e.right];
    case "if":
      return [e.condition, e.then, e.otherwise];
    case "let":
      return [e.value, e.body];
    case "assert":
      return [e.assertion.condition, e.body];
    case "match":
      return [e.scrutinee, ...e.arms.map((arm) => arm.body)];
    case "list":
    case "tuple":
    case "structure":
    case "zip":
      return e.members;
    case "case":
      return e.content ? [e.content] : [];
    case "replace":
      return present([e.base, ...e.fields]);
    case "call":
      return [e.callee, ...e.arguments];
    case "scope-call":
      return present(e.inputs);
    case "map":
    case "filter":
    case "find":
    case "exists":
    case "for-all":
      return [e.list, e.each.body];
    case "combine":
      return [e.initial, e.list, e.each.body];
    case "extremum":
      return present([e.list, e.key?.body, e.fallback]);
    case "sort":
      return present([e.list, e.key?.body]);
  }
}

/** Visits an expression and all that is inside it, parents first. */
export function walk(e: Expression, visit: (part: Expression) => void): void {
  visit(e);
  for (const child of childrenOf(e)) walk(child, visit);
}

export function withoutAttributes(e: Expression): Expression {
  return e.kind === "attributed" ? withoutAttributes(e.operand) : e;
}

function present(expressions: readonly (Expression | undefined)[]): Expression[] {
  return expressions.filter((e) => e !== undefined);
}
