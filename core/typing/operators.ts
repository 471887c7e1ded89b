// Types the operators. An overloaded one is settled by its operands' types, which must be known by then.
import type { ResolvedOf } from "../resolve/resolved";
import { BOOLEAN, containsType, DURATION, INTEGER, PRIMITIVES, type Type } from "../resolve/types";
import { textOf } from "../source/position";
import type { Span } from "../source/source-file";
import type { Expression } from "./expression";
import { NO_REPAIR, type Repair, repairEither, repairSlashedDate } from "./guesses";
import { infer } from "./infer";
import { CONDITION, type Expectation, type Inference } from "./inference";
import { findOverload, forcedOverload, unaryResult } from "./overloads";
import { isVariable } from "./unifier";

export function inferOperation(
  t: Inference,
  e: ResolvedOf<"unary" | "arithmetic" | "comparison" | "logical" | "concatenation">,
): Expression {
  const { span } = e;
  switch (e.kind) {
    case "unary":
      return inferUnary(t, e);
    case "arithmetic":
      return inferArithmetic(t, e);
    case "logical": {
      const left = infer(t, e.left, CONDITION);
      return { kind: "logical", span, type: BOOLEAN, operator: e.operator, left, right: infer(t, e.right, CONDITION) };
    }
    case "comparison": {
      const forced = e.suffix && operand(PRIMITIVES[e.suffix]);
      const right = infer(t, e.right, forced);
      const left = infer(t, e.left, forced ?? { ...operand(right.type), comparedWith: right });
      requireComparable(t, right.type, span);
      return { kind: "comparison", span, type: BOOLEAN, operator: e.operator, sign: e.sign, left, right };
    }
    case "concatenation": {
      const right = infer(t, e.right);
      const type: Type = { kind: "list", element: t.elementOf(right) };
      const left = infer(t, e.left, { type, reason: { kind: "element" }, source: right.span });
      return { kind: "concatenation", span, type, left, right };
    }
  }
}

/** Values of any type can be compared, but it must be known which. */
export function requireComparable(t: Inference, type: Type, span: Span): void {
  if (containsType(t.settle(type), isVariable)) t.fail({ kind: "undetermined-type", use: "comparison" }, span, []);
}

function operand(type: Type): Expectation {
  return { type, reason: { kind: "operator" } };
}

function inferUnary(t: Inference, e: ResolvedOf<"unary">): Expression {
  const { span, operator } = e;
  if (operator === "not") return inferNot(t, e);
  const typed = infer(t, e.operand, e.suffix && operand(PRIMITIVES[e.suffix]));
  if (operator === "length") {
    t.elementOf(typed);
    return { kind: "unary", span, type: INTEGER, operator, operand: typed };
  }
  const head = t.head(typed.type);
  const type = unaryResult(operator, head);
  if (type) return { kind: "unary", span, type, operator, operand: typed };
  if (head.kind === "invalid") return t.invalid(span, [typed]);
  if (head.kind === "variable") return t.fail({ kind: "undetermined-type", use: "operation" }, span, [typed]);
  return t.fail({ kind: "no-unary-overload", operator, operand: t.subject(typed) }, span, [typed]);
}

/** `not a > b` reads as `(not a) > b`, which is one mistake and not two. */
function inferNot(t: Inference, { span, operand: written }: ResolvedOf<"unary">): Expression {
  const isName =
    written.kind === "variable" || written.kind === "local" || written.kind === "toplevel" || written.kind === "field";
  const typed = infer(t, written, isName ? undefined : CONDITION);
  const isMisread = isName && !isVariable(t.head(typed.type)) && t.unify(typed.type, BOOLEAN) !== undefined;
  if (isMisread) return t.fail({ kind: "not-of-a-value", operand: t.subject(typed) }, typed.span, [typed]);
  return { kind: "unary", span, type: BOOLEAN, operator: "not", operand: t.conform(typed, CONDITION) };
}

function inferArithmetic(t: Inference, e: ResolvedOf<"arithmetic">): Expression {
  const { span, operator, sign } = e;
  const forced = e.suffix && forcedOverload(operator, e.suffix);
  const first = infer(t, e.left, forced && operand(forced.left));
  const second = infer(t, e.right, forced && operand(forced.right));
  const firstKind = t.head(first.type).kind;
  const secondKind = t.head(second.type).kind;
  const overload = findOverload(operator, firstKind, secondKind);
  if (overload) {
    const [left, right] = overload.isSwapped ? [second, first] : [first, second];
    return {
      kind: "arithmetic",
      span,
      type: overload.result,
      operator,
      sign,
      rounding: t.surroundings.rounding,
      left,
      right,
    };
  }

  const parts = [first, second];
  if (firstKind === "invalid" || secondKind === "invalid") return t.invalid(span, parts);
  if (firstKind === "variable" || secondKind === "variable")
    return t.fail({ kind: "undetermined-type", use: "operation" }, span, parts);
  const date = repairSlashedDate(span);
  if (date) return t.fail({ kind: "date-with-slashes", text: textOf(span), guess: date.guess }, span, parts, date.fix);
  const { guess, fix } = repairOperands(e, first, second);
  return t.fail(
    { kind: "no-overload", operator, left: t.subject(first), right: t.subject(second), guess },
    span,
    parts,
    fix,
  );
}

function repairOperands({ operator }: ResolvedOf<"arithmetic">, left: Expression, right: Expression): Repair {
  const isAdditive = operator === "+" || operator === "-";
  if (!isAdditive && left.type.kind !== "decimal" && right.type.kind !== "decimal") return NO_REPAIR;
  return repairEither(left, right, (other) => {
    const wanted = isAdditive && other.kind === "date" ? DURATION : other;
    return findOverload(operator, other.kind, wanted.kind) ? wanted : undefined;
  });
}
