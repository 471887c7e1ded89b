// Where the neutral notation puts parentheses among logical operators and comparisons. Failed assertions and the
// conditions of the `exceptions` command follow the same rules.
import type { Comparison, Logical } from "../syntax/tree";

export type Connective = Comparison | Logical | "not";

/** A negated operand counts as `not`, even if it is shown as `a ≠ b`. A negated parent counts as its own operator. */
export function needsParentheses(operand: Connective, parent: Connective, isLeft: boolean): boolean {
  if (operand === "not") return isLeft && isLogical(parent);
  if (operand === "xor") return true;
  if (isLogical(operand)) return parent !== operand && parent !== "xor";
  return parent !== "not" && !isLogical(parent);
}

function isLogical(connective: Connective): boolean {
  return connective === "and" || connective === "or" || connective === "xor";
}
