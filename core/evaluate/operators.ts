// Compiles the operators, and gives their faults a place.
import type { Comparison } from "../syntax/tree";
import type { ExpressionOf } from "../typing/expression";
import { compare, equal } from "../values/compare";
import { ValueError } from "../values/fault";
import { checkListLength } from "../values/limits";
import { arithmetic, unary } from "../values/operations";
import type { Value } from "../values/value";
import { compile } from "./expressions";
import { blame, type Code, placed, type Site } from "./machine";

type Operation = (a: Value, b: Value) => Value;

export function compileOperation(
  site: Site,
  e: ExpressionOf<"unary" | "arithmetic" | "comparison" | "logical" | "concatenation">,
): Code {
  if (e.kind === "unary") {
    const [operand, operation] = [compile(site, e.operand), unary(e.operator, e.operand.type.kind)];
    return (frame) => operation(operand(frame));
  }
  const [left, right] = [compile(site, e.left), compile(site, e.right)];
  switch (e.kind) {
    case "logical":
      return compileLogical(e.operator, left, right);
    case "comparison":
      return fallible(left, right, COMPARISONS[e.operator], (thrown) => placed(thrown, e.sign));
    case "concatenation":
      return fallible(left, right, concatenate, (thrown) => placed(thrown, e.span));
    case "arithmetic":
      return fallible(
        left,
        right,
        arithmetic(e.operator, e.left.type.kind, e.right.type.kind, e.rounding),
        (thrown) => {
          const fault = thrown instanceof ValueError ? thrown.fault : undefined;
          const isDivision = fault?.kind === "division-by-zero" || fault?.kind === "duration-division";
          return isDivision ? blame(fault, [e.right]) : placed(thrown, e.sign);
        },
      );
  }
}

/** Both operands are evaluated, whatever the first gives. */
function compileLogical(operator: "and" | "or" | "xor", left: Code, right: Code): Code {
  if (operator === "xor") return (frame) => left(frame) !== right(frame);
  const decisive = operator === "or";
  return (frame) => {
    const first = left(frame);
    const second = right(frame);
    return first === decisive ? first : second;
  };
}

function fallible(left: Code, right: Code, operation: Operation, place: (thrown: unknown) => unknown): Code {
  return (frame) => {
    const a = left(frame);
    const b = right(frame);
    try {
      return operation(a, b);
    } catch (thrown) {
      throw place(thrown);
    }
  };
}

const COMPARISONS: Readonly<Record<Comparison, Operation>> = {
  "=": equal,
  "<": (a, b) => compare(a, b) < 0,
  "<=": (a, b) => compare(a, b) <= 0,
  ">": (a, b) => compare(a, b) > 0,
  ">=": (a, b) => compare(a, b) >= 0,
};

function concatenate(a: Value, b: Value): Value {
  const [first, second] = [a as readonly Value[], b as readonly Value[]];
  checkListLength(first.length + second.length);
  return first.concat(second);
}
