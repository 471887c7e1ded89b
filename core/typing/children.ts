import type { Expression, PerElement } from "./expression";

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

/** The same expression over other children. */
export function mapChildren(e: Expression, change: (child: Expression) => Expression): Expression {
  const optional = (child: Expression | undefined): Expression | undefined => child && change(child);
  const under = <Part extends PerElement>(part: Part): Part => ({ ...part, body: change(part.body) });
  switch (e.kind) {
    case "literal":
    case "position":
    case "external-literal":
    case "impossible":
    case "local":
    case "variable":
    case "toplevel":
      return e;
    case "invalid":
      return { ...e, parts: e.parts.map(change) };
    case "attributed":
    case "unary":
    case "field":
    case "tuple-member":
      return { ...e, operand: change(e.operand) };
    case "arithmetic":
    case "comparison":
    case "logical":
    case "concatenation":
      return { ...e, left: change(e.left), right: change(e.right) };
    case "if":
      return { ...e, condition: change(e.condition), then: change(e.then), otherwise: change(e.otherwise) };
    case "let":
      return { ...e, value: change(e.value), body: change(e.body) };
    case "assert":
      return { ...e, assertion: { ...e.assertion, condition: change(e.assertion.condition) }, body: change(e.body) };
    case "match":
      return { ...e, scrutinee: change(e.scrutinee), arms: e.arms.map(under) };
    case "list":
    case "tuple":
    case "structure":
    case "zip":
      return { ...e, members: e.members.map(change) };
    case "case":
      return { ...e, content: optional(e.content) };
    case "replace":
      return { ...e, base: change(e.base), fields: e.fields.map(optional) };
    case "call":
      return { ...e, callee: change(e.callee), arguments: e.arguments.map(change) };
    case "scope-call":
      return { ...e, inputs: e.inputs.map(optional) };
    case "map":
    case "filter":
    case "find":
    case "exists":
    case "for-all":
      return { ...e, list: change(e.list), each: under(e.each) };
    case "combine":
      return { ...e, initial: change(e.initial), list: change(e.list), each: under(e.each) };
    case "extremum":
      return { ...e, list: change(e.list), key: e.key && under(e.key), fallback: optional(e.fallback) };
    case "sort":
      return { ...e, list: change(e.list), key: e.key && under(e.key) };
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
