// Literals and operators as formulas, with the language's own rounding.
import type { Literal } from "../syntax/tree";
import type { ExpressionOf } from "../typing/expression";
import { addDuration, daysBetween } from "./calendar";
import { areEqual, compound, isLess, type List, type Symbolic, termsIn } from "./symbolic";
import type { Term, Terms } from "./terms";

export function encodeLiteral(t: Terms, literal: Literal): Symbolic {
  switch (literal.type) {
    case "boolean":
    case "integer":
      return literal.value;
    case "money":
      return literal.cents;
    case "decimal":
      return t.ratio(literal.numerator, literal.denominator);
    case "date":
      return compound(BigInt(literal.year), BigInt(literal.month), BigInt(literal.day));
    case "duration":
      return literal.unit === "day"
        ? compound(0n, literal.count)
        : compound(literal.count * (literal.unit === "year" ? 12n : 1n), 0n);
  }
}

export function encodeUnary(t: Terms, { operator, operand }: ExpressionOf<"unary">, value: Symbolic): Symbolic {
  const a = value as Term;
  const isMoney = operand.type.kind === "money";
  switch (operator) {
    case "not":
      return t.not(a);
    case "length":
      return (value as List).length;
    case "negate":
      return operand.type.kind === "duration" ? negateDuration(t, value) : t.negate(a);
    case "integer":
      return isMoney ? round(t, t.ratio(a, 100n)) : towardZero(t, a, t.real(0n));
    case "decimal":
      return isMoney ? t.ratio(a, 100n) : t.real(a);
    case "money":
      return operand.type.kind === "integer" ? t.multiply(100n, a) : round(t, t.multiply(t.real(100n), a));
    case "round":
      return isMoney ? t.multiply(100n, round(t, t.ratio(a, 100n))) : t.real(round(t, a));
  }
}

export function encodeArithmetic(t: Terms, e: ExpressionOf<"arithmetic">, left: Symbolic, right: Symbolic): Symbolic {
  const { operator } = e;
  if (e.left.type.kind === "date") {
    if (e.right.type.kind === "date") return daysBetween(t, left, right);
    return addDuration(t, left, operator === "+" ? right : negateDuration(t, right), e.rounding);
  }
  if (e.left.type.kind === "duration") {
    const parts = termsIn(left);
    if (operator === "*") return compound(...parts.map((part) => t.multiply(part, right as Term)));
    const others = termsIn(operator === "-" ? negateDuration(t, right) : right);
    return operator === "/"
      ? divide(t, parts[1]!, others[1]!)
      : compound(...parts.map((part, index) => t.add(part, others[index]!)));
  }
  const [a, b] = [left as Term, right as Term];
  const isMoney = e.type.kind === "money";
  switch (operator) {
    case "+":
      return t.add(a, b);
    case "-":
      return t.subtract(a, b);
    case "*":
      return isMoney && e.right.type.kind === "decimal" ? round(t, t.multiply(t.real(a), b)) : t.multiply(a, b);
    case "/":
      return isMoney ? round(t, divide(t, a, b)) : divide(t, a, b);
  }
}

export function encodeComparison(t: Terms, { operator }: ExpressionOf<"comparison">, a: Symbolic, b: Symbolic): Term {
  switch (operator) {
    case "=":
      return areEqual(t, a, b);
    case "<":
      return isLess(t, a, b);
    case ">":
      return isLess(t, b, a);
    case "<=":
      return t.not(isLess(t, b, a));
    case ">=":
      return t.not(isLess(t, a, b));
  }
}

function divide(t: Terms, a: Term, b: Term): Term {
  const ratio = t.ratio(a, b);
  if (typeof b === "object") t.assume("wish", t.not(t.equal(t.real(b), t.real(0n))), ratio);
  return ratio;
}

/** To the nearest integer, halves away from zero. */
function round(t: Terms, a: Term): Term {
  const whole = typeof a === "object" && a.fraction?.denominator === 1n ? a.fraction.numerator : undefined;
  return whole ?? towardZero(t, a, t.ratio(1n, 2n));
}

function towardZero(t: Terms, a: Term, margin: Term): Term {
  return t.choose(t.less(a, t.real(0n)), t.negate(t.floor(t.subtract(margin, a))), t.floor(t.add(a, margin)));
}

function negateDuration(t: Terms, duration: Symbolic): Symbolic {
  return compound(...termsIn(duration).map((part) => t.negate(part)));
}
