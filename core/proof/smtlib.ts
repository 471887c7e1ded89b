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
  const reported = new Set([...inOrder.filter((node) => !node.operator), ...wanted.filter(isNode)]);
  const definitions = inOrder.map((node) => definitionOf(node, reported.has(node)));
  return {
    text: [...definitions, ...Array.from(asserted, (term) => `(assert ${nameOf(term)})`)].join("\n"),
    reported: [...reported],
  };
}

/** The term, and all that it is made of. */
export function nodesUnder(term: Term): Set<Node> {
  const nodes = new Set([term].filter(isNode));
  for (const node of nodes) for (const operand of node.operands) if (isNode(operand)) nodes.add(operand);
  return nodes;
}

/** A value as the solver writes it: `true`, `12`, `(- (/ 4.0 3.0))`. */
export function readValue(text: string): boolean | Rational {
  return valueOf(readTree(text));
}

export function isNode(term: Term): term is Node {
  return typeof term === "object";
}

export function nameOf(term: Term): string {
  if (isNode(term)) return `t${term.id}`;
  return typeof term === "bigint" && term < 0n ? `(- ${-term})` : String(term);
}

/** Only a declared constant has a value in a model. */
function definitionOf(node: Node, isReported: boolean): string {
  const [name, { sort, operator, operands }] = [nameOf(node), node];
  const formula = `(${operator} ${operands.map(nameOf).join(" ")})`;
  if (!isReported) return `(define-fun ${name} () ${sort} ${formula})`;
  return `(declare-const ${name} ${sort})${operator ? `(assert (= ${name} ${formula}))` : ""}`;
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
function valueOf(tree: Tree): boolean | Rational {
  if (tree === "true" || tree === "false") return tree === "true";
  if (typeof tree === "string") {
    const [whole = "0", fraction = ""] = tree.split(".");
    return rational(BigInt(whole + fraction), 10n ** BigInt(fraction.length));
  }
  const [operator, first, second] = tree;
  if (operator === "-") return negate(valueOf(first!) as Rational);
  return operator === "/" ? divide(valueOf(first!) as Rational, valueOf(second!) as Rational) : ZERO;
}
