// Formulas for the solver, over booleans, integers and reals. Equal terms are one object, and constants are folded,
// so that the conditions of a table of dates or amounts stay small.
import { rational } from "../values/rational";

export type Sort = "Bool" | "Int" | "Real";

export type Term = boolean | bigint | Node;

export interface Node {
  readonly kind: "node";
  readonly id: number;
  readonly sort: Sort;
  /** An SMT-LIB operator; absent for an unknown. */
  readonly operator: string | undefined;
  readonly operands: readonly Term[];
  /** Set for a real that is an integer over a constant. The solver is far quicker when it sees only integers. */
  readonly fraction?: Fraction;
  /** Assumed by any question that mentions this node. */
  readonly assumptions: Assumption[];
}

interface Fraction {
  readonly numerator: Term;
  /** Positive. */
  readonly denominator: bigint;
}

/**
 * A fact always holds. The others are assumed only while a concrete case is sought, never for a proof: a case needs
 * its limits to be replayed, is easier to believe with its wishes, and easier to read with its tastes.
 */
export type Strength = "fact" | "limit" | "wish" | "taste";

export interface Assumption {
  readonly strength: Strength;
  readonly term: Term;
}

function sortOf(term: Term): Sort {
  return typeof term === "object" ? term.sort : typeof term === "boolean" ? "Bool" : "Int";
}

export class Terms {
  private readonly nodes = new Map<string, Node>();
  size = 0;

  unknown(sort: Sort): Node {
    return { kind: "node", id: this.size++, sort, operator: undefined, operands: [], assumptions: [] };
  }

  assume(strength: Strength, term: Term, ...about: readonly Term[]): void {
    if (term === true) return;
    for (const each of about) if (typeof each === "object") each.assumptions.push({ strength, term });
  }

  not(a: Term): Term {
    if (typeof a !== "object") return !a;
    return a.operator === "not" ? a.operands[0]! : this.node("Bool", "not", [a]);
  }

  and(...terms: readonly Term[]): Term {
    return this.connect("and", terms);
  }

  or(...terms: readonly Term[]): Term {
    return this.connect("or", terms);
  }

  connect(operator: "and" | "or", terms: readonly Term[]): Term {
    const decisive = operator === "or";
    if (terms.includes(decisive)) return decisive;
    const open = [...new Set(terms.filter((term) => term !== !decisive))];
    return open.length > 1 ? this.node("Bool", operator, open) : (open[0] ?? !decisive);
  }

  implies(a: Term, b: Term): Term {
    return this.or(this.not(a), b);
  }

  /** In a size that grows with the number of terms, not with its square. */
  atLeastTwo(terms: readonly Term[]): Term {
    let earlier: Term = false;
    const pairs = terms.map((term) => {
      const pair = this.and(earlier, term);
      earlier = this.or(earlier, term);
      return pair;
    });
    return this.connect("or", pairs);
  }

  choose(condition: Term, a: Term, b: Term): Term {
    if (typeof condition === "boolean" || a === b) return condition ? a : b;
    if (typeof a === "boolean") return a ? this.or(condition, b) : this.and(this.not(condition), b);
    if (typeof b === "boolean") return b ? this.implies(condition, a) : this.and(condition, a);
    const common = this.overCommonDenominator(a, b);
    if (common) return this.fraction(this.choose(condition, common.first, common.second), common.denominator);
    return this.node(sortOf(a), "ite", [condition, a, b]);
  }

  equal(a: Term, b: Term): Term {
    if (a === b || (typeof a !== "object" && typeof b !== "object")) return a === b;
    const common = this.overCommonDenominator(a, b);
    return common ? this.equal(common.first, common.second) : this.node("Bool", "=", [a, b]);
  }

  less(a: Term, b: Term): Term {
    if (sortOf(a) === "Bool") return this.and(this.not(a), b);
    if (a === b) return false;
    const common = this.overCommonDenominator(a, b);
    if (common) return this.less(common.first, common.second);
    return typeof a === "bigint" && typeof b === "bigint" ? a < b : this.node("Bool", "<", [a, b]);
  }

  atMost(a: Term, b: Term): Term {
    return this.not(this.less(b, a));
  }

  between(low: Term, a: Term, high: Term): Term {
    return this.and(this.atMost(low, a), this.atMost(a, high));
  }

  add(...terms: readonly Term[]): Term {
    const common = terms.length === 2 ? this.overCommonDenominator(terms[0]!, terms[1]!) : undefined;
    if (common) return this.fraction(this.add(common.first, common.second), common.denominator);
    const constant = terms.reduce<bigint>((sum, term) => (typeof term === "bigint" ? sum + term : sum), 0n);
    const open = [...terms.filter((term) => typeof term === "object"), ...(constant === 0n ? [] : [constant])];
    return open.length > 1 ? this.node(sortOf(open[0]!), "+", open) : (open[0] ?? 0n);
  }

  negate(a: Term): Term {
    const exact = fractionOf(a);
    if (exact) return this.fraction(this.negate(exact.numerator), exact.denominator);
    return typeof a === "bigint" ? -a : this.node(sortOf(a), "-", [a]);
  }

  subtract(a: Term, b: Term): Term {
    return this.add(a, this.negate(b));
  }

  multiply(a: Term, b: Term): Term {
    if (typeof a === "bigint" && typeof b === "bigint") return a * b;
    if (a === 1n || b === 1n) return a === 1n ? b : a;
    const [x, y] = [fractionOf(a), fractionOf(b)];
    if (x && y) return this.fraction(this.multiply(x.numerator, y.numerator), x.denominator * y.denominator);
    // A rate from a table times an amount is linear once the product is taken in each row.
    const [table, other] = isTable(a) ? [a, b] : [b, a];
    if (typeof table === "object" && typeof other === "object" && isTable(table)) {
      const [condition, first, second] = table.operands as [Term, Term, Term];
      return this.choose(condition, this.multiply(first, other), this.multiply(second, other));
    }
    return this.node(sortOf(a), "*", [a, b]);
  }

  /** Of integers, rounded down. The divisor is positive. */
  quotient(a: Term, divisor: bigint): Term {
    if (divisor === 1n) return a;
    return typeof a === "bigint"
      ? (a - (this.remainder(a, divisor) as bigint)) / divisor
      : this.node("Int", "div", [a, divisor]);
  }

  remainder(a: Term, divisor: bigint): Term {
    return typeof a === "bigint" ? ((a % divisor) + divisor) % divisor : this.node("Int", "mod", [a, divisor]);
  }

  real(a: Term): Term {
    return sortOf(a) === "Real" ? a : this.fraction(a, 1n);
  }

  ratio(a: Term, b: Term): Term {
    const { numerator, denominator } = fractionOf(this.real(b)) ?? {};
    if (typeof numerator !== "bigint" || numerator === 0n) return this.node("Real", "/", [this.real(a), this.real(b)]);
    const sign = numerator < 0n ? -1n : 1n;
    return this.multiply(this.real(a), this.fraction(sign * denominator!, sign * numerator));
  }

  floor(a: Term): Term {
    const exact = fractionOf(a);
    return exact ? this.quotient(exact.numerator, exact.denominator) : this.node("Int", "to_int", [a]);
  }

  private fraction(numerator: Term, denominator: bigint): Node {
    const operands = [numerator, denominator].map((operand) => this.node("Real", "to_real", [operand]));
    return this.node("Real", "/", operands, { numerator, denominator });
  }

  private overCommonDenominator(a: Term, b: Term): { first: Term; second: Term; denominator: bigint } | undefined {
    const [x, y] = [fractionOf(a), fractionOf(b)];
    if (!x || !y) return undefined;
    const denominator = x.denominator * rational(x.denominator, y.denominator).denominator;
    return {
      first: this.multiply(denominator / x.denominator, x.numerator),
      second: this.multiply(denominator / y.denominator, y.numerator),
      denominator,
    };
  }

  private node(sort: Sort, operator: string, operands: readonly Term[], fraction?: Fraction): Node {
    const key = `${operator} ${operands.map((operand) => (typeof operand === "object" ? `#${operand.id}` : operand)).join(" ")}`;
    let node = this.nodes.get(key);
    if (!node)
      this.nodes.set(
        key,
        (node = {
          kind: "node",
          id: this.size++,
          sort,
          operator,
          operands,
          assumptions: [],
          ...(fraction && { fraction }),
        }),
      );
    return node;
  }
}

function fractionOf(term: Term): Fraction | undefined {
  return typeof term === "object" ? term.fraction : undefined;
}

const MOST_ROWS = 64;

/** A choice between a few integer constants. */
function isTable(term: Term): boolean {
  const pending = [term];
  for (const each of pending) {
    if (typeof each === "bigint") continue;
    if (typeof each !== "object" || each.operator !== "ite" || pending.length > 2 * MOST_ROWS) return false;
    pending.push(each.operands[1]!, each.operands[2]!);
  }
  return true;
}
