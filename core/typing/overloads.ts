// The types that each overloaded operator accepts.
import { PRIMITIVES, type Type } from "../resolve/types";
import type { Arithmetic, Suffix } from "../syntax/tree";

export interface Overload {
  readonly left: Type;
  readonly right: Type;
  readonly result: Type;
  /** Computed as the overload with the operands the other way round, so the right one is evaluated first. */
  readonly isSwapped: boolean;
}

/** Operators, left operand, right operand, result, and the suffix that forces the row or "swapped". */
const ROWS: readonly (readonly [string, Suffix, Suffix, Suffix, (Suffix | "swapped")?])[] = [
  ["+-*", "integer", "integer", "integer", "integer"],
  ["+-*/", "decimal", "decimal", "decimal", "decimal"],
  ["+-", "money", "money", "money", "money"],
  ["+-", "duration", "duration", "duration", "duration"],
  ["+", "date", "duration", "date", "date"],
  ["+", "duration", "date", "date", "swapped"],
  ["-", "date", "duration", "date"],
  ["-", "date", "date", "duration", "date"],
  ["*", "money", "decimal", "money", "money"],
  ["*/", "money", "integer", "money"],
  ["*", "decimal", "money", "money", "swapped"],
  ["*", "integer", "money", "money", "swapped"],
  ["*", "duration", "integer", "duration", "duration"],
  ["*", "integer", "duration", "duration", "swapped"],
  ["/", "integer", "integer", "decimal", "integer"],
  ["/", "money", "money", "decimal", "money"],
  ["/", "money", "decimal", "money"],
  ["/", "duration", "duration", "decimal", "duration"],
];

export function findOverload(operator: Arithmetic, left: Type["kind"], right: Type["kind"]): Overload | undefined {
  return overloadOf(ROWS.find((row) => row[1] === left && row[2] === right && row[0].includes(operator)));
}

export function forcedOverload(operator: Arithmetic, suffix: Suffix): Overload | undefined {
  return overloadOf(ROWS.find((row) => row[4] === suffix && row[0].includes(operator)));
}

function overloadOf(row: (typeof ROWS)[number] | undefined): Overload | undefined {
  return (
    row && {
      left: PRIMITIVES[row[1]],
      right: PRIMITIVES[row[2]],
      result: PRIMITIVES[row[3]],
      isSwapped: row[4] === "swapped",
    }
  );
}

export type OverloadedUnary = "negate" | "integer" | "decimal" | "money" | "round";

const UNARY_OPERANDS: Readonly<Record<OverloadedUnary, readonly Type["kind"][]>> = {
  negate: ["integer", "decimal", "money", "duration"],
  integer: ["decimal", "money"],
  decimal: ["integer", "money"],
  money: ["integer", "decimal"],
  round: ["decimal", "money"],
};

export function unaryResult(operator: OverloadedUnary, operand: Type): Type | undefined {
  if (!UNARY_OPERANDS[operator].includes(operand.kind)) return undefined;
  return operator === "negate" || operator === "round" ? operand : PRIMITIVES[operator];
}
