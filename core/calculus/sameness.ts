// Tells when two expressions are the same tree, whatever their positions, attributes and bound names. Definitions with
// the same consequence do not conflict, so this decides results as well as warnings.
import type { Local } from "../resolve/declarations";
import { containsType, type Type } from "../resolve/types";
import type { Literal } from "../syntax/tree";
import { childrenOf } from "../typing/children";
import type { Binder, Expression, PerElement } from "../typing/expression";

/** Whether the same call made at two places is the same, when it is given its position. */
export type Positions = "differ" | "are-ignored";

/** Gives the same number to expressions that are the same. */
export class Sameness {
  private readonly numbers = new Map<unknown, number>();
  /** Each bound name, as the depth of its binder and its place there. */
  private readonly bound = new Map<Local, string>();
  private depth = 0;

  constructor(private readonly positions: Positions) {}

  /** Splits items into the sets whose expressions are the same, in the order of each set's first item. */
  sets<Item>(items: readonly Item[], expressionOf: (item: Item) => Expression): Item[][] {
    // Most expressions differ at a glance, and are spared the exact comparison.
    const glances = items.map((item) => glanceAt(expressionOf(item)));
    const counts = groupBy(glances, (glance) => glance);
    let index = 0;
    return [
      ...groupBy(items, (item) =>
        counts.get(glances[index++]!)!.length > 1 ? this.of(expressionOf(item)) : item,
      ).values(),
    ];
  }

  of(e: Expression): number {
    if (e.kind === "attributed") return this.of(e.operand);
    const isUnique = (e.kind === "position" && this.positions === "differ") || hasUnknownOperand(e);
    return this.number(isUnique ? e : `${e.kind} ${this.details(e)}`);
  }

  private details(e: Expression): string | number {
    switch (e.kind) {
      case "invalid":
        return this.number(e);
      case "literal":
        return literalKey(e.literal);
      case "external-literal":
        return `${this.number(e.external)} ${e.json}`;
      case "local":
        return this.bound.get(e.local) ?? this.number(e.local);
      case "variable":
        return this.number(e.variable);
      case "toplevel":
        return this.number(e.toplevel);
      case "arithmetic":
        // `2 * $5` has been turned round, but was not written as `$5 * 2`.
        return `${e.operator} ${e.left.span.start > e.right.span.start} ${this.children(e)}`;
      case "unary":
      case "comparison":
      case "logical":
        return `${e.operator} ${this.children(e)}`;
      case "structure":
        return `${this.owner(e.type)} ${this.children(e)}`;
      case "case":
        return `${this.owner(e.type)} ${e.index} ${this.children(e)}`;
      case "field":
        return `${this.number(e.field)} ${this.children(e)}`;
      case "tuple-member":
        return `${e.index} ${this.children(e)}`;
      case "replace":
        return this.all([e.base, ...e.fields]);
      case "scope-call":
        return `${this.number(e.scope)} ${this.all(e.inputs)}`;
      case "let":
        return `${this.of(e.value)} ${this.under(e)}`;
      case "match": {
        const bodies: string[] = [];
        for (const arm of e.arms) {
          const body = this.under(arm);
          for (const index of arm.cases) bodies[index] = body;
        }
        return `${this.of(e.scrutinee)} ${bodies.join(" ")}`;
      }
      case "map":
      case "filter":
      case "find":
      case "exists":
      case "for-all":
        return `${this.of(e.list)} ${this.under(e.each)}`;
      case "combine":
        return `${this.all([e.list, e.initial])} ${this.binding(e.accumulator, () => this.under(e.each))}`;
      case "extremum":
        return `${e.which} ${this.all([e.list, e.fallback])} ${e.key && this.under(e.key)}`;
      case "sort":
        return `${e.order} ${this.of(e.list)} ${e.key && this.under(e.key)}`;
      default:
        return this.children(e);
    }
  }

  private children(e: Expression): string {
    return this.all(childrenOf(e));
  }

  private all(expressions: readonly (Expression | undefined)[]): string {
    return expressions.map((e) => (e ? this.of(e) : "_")).join(" ");
  }

  private under({ binder, body }: PerElement): string {
    return this.binding(binder, () => String(this.of(body)));
  }

  private binding(binder: Binder, inside: () => string): string {
    binder.forEach(({ local }, index) => this.bound.set(local, `${this.depth}.${index}/${binder.length}`));
    this.depth++;
    const key = inside();
    this.depth--;
    for (const { local } of binder) this.bound.delete(local);
    return key;
  }

  private owner(type: Type): number {
    return this.number(
      type.kind === "structure" ? type.structure : type.kind === "enumeration" ? type.enumeration : undefined,
    );
  }

  private number(key: unknown): number {
    let number = this.numbers.get(key);
    if (number === undefined) this.numbers.set(key, (number = this.numbers.size));
    return number;
  }
}

/** A hash of the variables and numbers along the operators and branches at the top. Expressions that are the same have the same. */
function glanceAt(e: Expression): number {
  switch (e.kind) {
    case "attributed":
    case "unary":
    case "field":
      return glanceAt(e.operand);
    case "arithmetic":
    case "comparison":
    case "logical":
      return (glanceAt(e.left) * 31 + glanceAt(e.right) + e.operator.length) | 0;
    case "if":
      return (glanceAt(e.condition) * 961 + glanceAt(e.then) * 31 + glanceAt(e.otherwise)) | 0;
    case "let":
      return (glanceAt(e.value) * 31 + glanceAt(e.body)) | 0;
    case "match": {
      // By the case, since the same match may be written with its arms in another order.
      const first = e.arms.find(({ cases }) => cases.includes(0));
      return (glanceAt(e.scrutinee) * 31 + (first ? glanceAt(first.body) : 0)) | 0;
    }
    case "variable":
      return e.variable.index + 1;
    case "case":
      return e.index + 1;
    case "literal":
      return Number(sizeOf(e.literal)) | 0;
    default:
      return 0;
  }
}

function sizeOf(literal: Literal): bigint | number | boolean {
  switch (literal.type) {
    case "date":
      return literal.year * 372 + literal.month * 31 + literal.day;
    case "money":
      return literal.cents;
    case "decimal":
      return literal.numerator;
    case "duration":
      return literal.count;
    default:
      return literal.value;
  }
}

/** Catala 1.2.1 compares the types that an operation is used at, and an unknown type equals no other. */
function hasUnknownOperand(e: Expression): boolean {
  const operand =
    e.kind === "unary" ? e.operand : e.kind === "concatenation" ? e.left : "list" in e ? e.list : undefined;
  return operand !== undefined && containsType(operand.type, ({ kind }) => kind === "unit");
}

function literalKey(literal: Literal): string {
  // No years and no days are one value.
  return literal.type === "duration" && literal.count === 0n ? "duration 0" : Object.values(literal).join(" ");
}

/** Splits items into those with equal keys, in the order of each set's first item. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const sets = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const set = sets.get(key);
    if (set) set.push(item);
    else sets.set(key, [item]);
  }
  return sets;
}
