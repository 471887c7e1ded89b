// Questions and answers in SMT-LIB. Names are numbers, so no text of a user's ever reaches the solver.
import { divide, negate, rational, ZERO } from "../values/rational";
import type { Rational } from "../values/value";
import type { Node, Strength, Term } from "./terms";

export interface Question {
  readonly holds: Term;
  /** The assumptions to make besides the facts. */
  readonly assuming: readonly Strength[];
  /** Terms whose values are wanted besides those of the unknowns. */
  readonly wanted?: readonly Term[];
}

export type Model = ReadonlyMap<Node, boolean | Rational>;

export interface Script {
  /** Declares and asserts only what the question depends on. */
  readonly text: string;
  readonly reported: readonly Node[];
}

export function scriptOf({ holds, assuming, wanted = [] }: Question): Script {
  const asserted = new Set<Term>([holds]);
  const nodes = new Set([holds, ...wanted].filter(isNode));
  for (const node of nodes) {
    for (const operand of node.operands) if (isNode(operand)) nodes.add(operand);
    for (const { strength, term } of node.assumptions) {
      if (strength !== "fact" && !assuming.includes(strength)) continue;
      asserted.add(term);
      if (isNode(term)) nodes.add(term);
    }
  }
  // A node is made after its operands, so this order defines each before it is used.
  const inOrder = [...nodes].sort((a, b) => a.id - b.id);
  const lines = [...inOrder.map(definitionOf), ...Array.from(asserted, (term) => `(assert ${nameOf(term)})`)];
  return {
    text: lines.join("\n"),
    reported: [...new Set([...inOrder.filter((node) => !node.operator), ...wanted.filter(isNode)])],
  };
}

/** The unknowns that a term is made of. */
export function unknownsOf(term: Term): Set<Node> {
  const nodes = new Set([term].filter(isNode));
  for (const node of nodes) for (const operand of node.operands) if (isNode(operand)) nodes.add(operand);
  return new Set([...nodes].filter((node) => !node.operator));
}

export function valuesRequest(reported: readonly Node[]): string {
  return `(get-value (${reported.map(nameOf).join(" ")}))`;
}

export function readModel(answer: string, reported: readonly Node[]): Model {
  const pairs = readTree(answer) as Tree[][];
  return new Map(reported.map((node, index) => [node, readValue(pairs[index]![1]!)]));
}

export function isNode(term: Term): term is Node {
  return typeof term === "object";
}

function nameOf(term: Term): string {
  if (isNode(term)) return `t${term.id}`;
  return typeof term === "bigint" && term < 0n ? `(- ${-term})` : String(term);
}

function definitionOf(node: Node): string {
  if (!node.operator) return `(declare-const ${nameOf(node)} ${node.sort})`;
  return `(define-fun ${nameOf(node)} () ${node.sort} (${node.operator} ${node.operands.map(nameOf).join(" ")}))`;
}

type Tree = string | Tree[];

function readTree(text: string): Tree {
  const open: Tree[][] = [[]];
  for (const [token] of text.matchAll(/[()]|[^\s()]+/g)) {
    if (token === "(") open.push([]);
    else if (token !== ")") open.at(-1)!.push(token);
    else open.at(-2)!.push(open.pop()!);
  }
  return open[0]![0]!;
}

/** An irrational root, which no Catala program can be given, reads as zero: its replay will then confirm nothing. */
function readValue(tree: Tree): boolean | Rational {
  if (tree === "true" || tree === "false") return tree === "true";
  if (typeof tree === "string") {
    const [whole = "0", fraction = ""] = tree.split(".");
    return rational(BigInt(whole + fraction), 10n ** BigInt(fraction.length));
  }
  const [operator, first, second] = tree;
  if (operator === "-") return negate(readValue(first!) as Rational);
  return operator === "/" ? divide(readValue(first!) as Rational, readValue(second!) as Rational) : ZERO;
}
