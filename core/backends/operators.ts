// The names that the C and OCaml run-times both give to arithmetic: `o_mult_mon_rat`.
import type { Type } from "../resolve/types";
import type { Arithmetic } from "../syntax/tree";
import type { UnaryOperator } from "../typing/expression";

const TYPES: Partial<Record<Type["kind"], string>> = {
  integer: "int",
  decimal: "rat",
  money: "mon",
  date: "dat",
  duration: "dur",
};
const BINARY: Record<Arithmetic, string> = { "+": "add", "-": "sub", "*": "mult", "/": "div" };
const UNARY = { negate: "minus", integer: "toint", decimal: "torat", money: "tomoney", round: "round" } as const;

export function binaryOperatorName(operator: Arithmetic, left: Type, right: Type): string {
  return `o_${BINARY[operator]}_${TYPES[left.kind]}_${TYPES[right.kind]}`;
}

export function unaryOperatorName(operator: Exclude<UnaryOperator, "not">, operand: Type): string {
  return operator === "length" ? "o_length" : `o_${UNARY[operator]}_${TYPES[operand.kind]}`;
}

/** Whether an integer can be written as a literal on any machine: OCaml's may have only 31 bits. */
export function isSmall(n: bigint): boolean {
  return -(2n ** 30n) < n && n < 2n ** 30n;
}
