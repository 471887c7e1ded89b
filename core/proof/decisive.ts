// Which parts of a case matter. A formula mentions every input that any branch reads, but in one case few branches count.
import { add, compareRationals, divide, multiply, negate, rational } from "../values/rational";
import type { Rational } from "../values/value";
import { isNode, type Model, nodesUnder } from "./smtlib";
import type { Node, Term } from "./terms";

/** Undefined where the solver may choose freely, as after a division by zero. */
type Known = boolean | Rational | undefined;

/** Unknowns whose values in the model are enough to give the term its value, whatever the others are. */
export function decisiveUnknowns(term: Term, model: Model): ReadonlySet<Node> {
  const values = new Map<Node, Known>();
  const reasons = new Map<Term, ReadonlySet<Node>>();
  const valueOf = (each: Term): Known =>
    isNode(each) ? values.get(each) : typeof each === "bigint" ? rational(each) : each;
  const sizeOf = (each: Term): number => reasons.get(each)?.size ?? 0;

  function decisiveOperands({ operator, operands }: Node): readonly Term[] {
    if (operator === "and" || operator === "or") {
      const enough = operands.filter((operand) => valueOf(operand) === (operator === "or"));
      return enough.length > 0 ? [enough.reduce((a, b) => (sizeOf(b) < sizeOf(a) ? b : a))] : operands;
    }
    const condition = operator === "ite" ? valueOf(operands[0]!) : undefined;
    return condition === undefined ? operands : [operands[0]!, operands[condition ? 1 : 2]!];
  }

  // A node is made after its operands.
  for (const node of [...nodesUnder(term)].sort((a, b) => a.id - b.id)) {
    values.set(node, node.operator ? compute(node.operator, node.operands.map(valueOf)) : model.get(node));
    const parts = decisiveOperands(node).flatMap((operand) => [...(reasons.get(operand) ?? [])]);
    reasons.set(node, new Set(node.operator ? parts : [node]));
  }
  return reasons.get(term) ?? new Set();
}

function compute(operator: string, operands: readonly Known[]): Known {
  if (operator === "ite") return operands[0] === undefined ? undefined : operands[operands[0] ? 1 : 2];
  if (operator === "and" && operands.includes(false)) return false;
  if (operator === "or" && operands.includes(true)) return true;
  if (operands.includes(undefined)) return undefined;
  const [a, b] = operands as [Rational, Rational];
  switch (operator) {
    case "and":
    case "or":
      return operator === "and";
    case "not":
      return !operands[0];
    case "=":
      return typeof a === "boolean" ? a === b : compareRationals(a, b) === 0;
    case "<":
      return compareRationals(a, b) < 0;
    case "+":
      return (operands as Rational[]).reduce((sum, each) => add(sum, each));
    case "-":
      return negate(a);
    case "*":
      return multiply(a, b);
    case "/":
      return b.numerator === 0n ? undefined : divide(a, b);
    case "div":
      return floor(divide(a, b));
    case "mod":
      return add(a, negate(multiply(b, floor(divide(a, b)))));
    case "to_int":
      return floor(a);
    case "to_real":
      return a;
    default:
      return undefined;
  }
}

function floor({ numerator, denominator }: Rational): Rational {
  return rational(numerator / denominator - (numerator % denominator < 0n ? 1n : 0n));
}
