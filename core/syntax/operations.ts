// Groups a row of operands and infix operators by precedence, and finds the rows that Catala forbids.
import type { UsageProblem } from "./problems";
import type { Token } from "./token";
import type { Attribute, Expression, Logical } from "./tree";

/** An operator and what follows it. The attributes cover its whole right operand, of which `operand` is the start. */
export interface Operation {
  readonly operator: Token;
  readonly attributes: readonly Attribute[];
  readonly operand: Expression;
}

type Binary = Extract<Expression, { kind: "binary" }>;
type Refuse = (problem: UsageProblem, operator: Token) => void;

const LOGIC = 1;
const COMPARISON = 2;

/** The higher, the tighter. */
export const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  [
    ["and", "or", "xor"],
    ["=", "!=", "<", "<=", ">", ">="],
    ["+", "-", "++"],
    ["*", "/"],
  ].flatMap((operators, index) => operators.map((operator) => [operator, index + 1] as const)),
);

export function groupOperations(first: Expression, rest: readonly Operation[], refuse: Refuse): Expression {
  const operands = [first];
  const pending: Operation[] = [];
  const reduce = (): void => {
    const { operator, attributes } = pending.pop()!;
    const right = attributed(attributes, operands.pop()!);
    const left = operands.pop()!;
    const isChained = levelOf(operator) === COMPARISON && isComparison(left);
    if (isChained) refuse({ kind: "chained-comparison" }, operator);
    // Comparing the first comparison's result would only add a type error to the same mistake.
    operands.push(
      isChained
        ? { ...binary(operator, left, right), operator: "and", right: unknown(right) }
        : binary(operator, left, right),
    );
  };
  for (const operation of rest) {
    const level = levelOf(operation.operator);
    // Logical operators group to the right, the others to the left.
    while (pending.length > 0 && levelOf(pending.at(-1)!.operator) >= Math.max(level, COMPARISON)) reduce();
    pending.push(operation);
    operands.push(operation.operand);
  }
  while (pending.length > 0 && levelOf(pending.at(-1)!.operator) > LOGIC) reduce();
  if (pending.length > 1) checkMixing(operands, pending, refuse);
  while (pending.length > 0) reduce();
  return operands[0]!;
}

export function binary(sign: Token, left: Expression, right: Expression): Binary {
  return {
    kind: "binary",
    operator: sign.text as Binary["operator"],
    suffix: sign.suffix,
    sign: { start: sign.start, end: sign.end },
    left,
    right,
    start: left.start,
    end: right.end,
  };
}

export function attributed(attributes: readonly Attribute[], operand: Expression): Expression {
  if (attributes.length === 0) return operand;
  return { kind: "attributed", attributes, operand, start: operand.start, end: operand.end };
}

/** Only a row of `and`, or a row of `or`, needs no parentheses. A leading `e with pattern C and` is not part of it. */
function checkMixing(operands: readonly Expression[], row: readonly Operation[], refuse: Refuse): void {
  let at = 0;
  const isBinding = (left: Expression): boolean => left.kind === "pattern-test" && !left.isParenthesized;
  while (row[at]?.operator.text === "and" && isBinding(operands[at]!)) at++;
  for (; at + 1 < row.length; at++) {
    const [first, second] = [row[at]!.operator.text as Logical, row[at + 1]!.operator.text as Logical];
    if (first !== second || first === "xor") return refuse({ kind: "mixed-logic", first, second }, row[at]!.operator);
  }
}

function levelOf(operator: Token): number {
  return PRECEDENCE.get(operator.text)!;
}

function isComparison(expression: Expression): boolean {
  return (
    expression.kind === "binary" &&
    !expression.isParenthesized &&
    (PRECEDENCE.get(expression.operator) ?? Infinity) <= COMPARISON
  );
}

function unknown(expression: Expression): Expression {
  const names = expression.kind === "name" ? [expression.name.text] : [];
  return { kind: "invalid", names, start: expression.start, end: expression.end };
}
