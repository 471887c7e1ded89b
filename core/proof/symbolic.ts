// Values whose parts are formulas. Parts are made only when they are asked for, so a question holds no more of a
// large structure, or of a subscope, than its conditions look at.
import type { Node, Term, Terms } from "./terms";

export type Symbolic = Term | Compound | Choice | List | Callable;

export type Lazy<Item = Symbolic> = () => Item;

/** A structure or a tuple; also a date as (year, month, day), and a duration as (months, days), which compare alike. */
export interface Compound {
  readonly kind: "compound";
  readonly parts: readonly Lazy[];
}

/** A value of an enumeration or an optional. A content is absent for a case that has none, or that it cannot be. */
export interface Choice {
  readonly kind: "choice";
  readonly index: Term;
  readonly contents: readonly (Lazy | undefined)[];
}

/** Its slots say all that it holds only when `isWhole`. Otherwise nothing is known of it but its length. */
export interface List {
  readonly kind: "list";
  readonly length: Term;
  readonly isWhole: Term;
  readonly slots: readonly Slot[];
}

export interface Slot {
  readonly isFilled: Term;
  readonly element: Lazy;
}

export interface Callable {
  readonly kind: "function";
  readonly apply: (args: readonly Lazy[]) => Symbolic;
}

export function lazy<Item>(make: () => Item): Lazy<Item> {
  let made: { readonly item: Item } | undefined;
  return () => (made ??= { item: make() }).item;
}

export function compound(...parts: readonly Term[]): Compound {
  return { kind: "compound", parts: parts.map((part) => () => part) };
}

export function termsIn(value: Symbolic): Term[] {
  return (value as Compound).parts.map((part) => part() as Term);
}

function isTerm(value: Symbolic): value is Term {
  return typeof value !== "object" || value.kind === "node";
}

/** `a` if the condition holds, else `b`. */
export function merge(t: Terms, condition: Term, a: Lazy, b: Lazy): Symbolic {
  if (typeof condition === "boolean") return condition ? a() : b();
  const [first, second] = [a(), b()];
  if (first === second) return first;
  if (isTerm(first)) return t.choose(condition, first, second as Term);
  const either = (x: Lazy | undefined, y: Lazy | undefined): Lazy | undefined =>
    x && y ? lazy(() => merge(t, condition, x, y)) : (x ?? y);
  switch (first.kind) {
    case "compound":
      return {
        kind: "compound",
        parts: first.parts.map((part, index) => either(part, (second as Compound).parts[index])!),
      };
    case "choice": {
      const other = second as Choice;
      const contents = first.contents.map((content, index) => either(content, other.contents[index]));
      return { kind: "choice", index: t.choose(condition, first.index, other.index), contents };
    }
    case "list": {
      const other = second as List;
      const slots = Array.from({ length: Math.max(first.slots.length, other.slots.length) }, (_, index): Slot => {
        const [x, y] = [first.slots[index], other.slots[index]];
        return {
          isFilled: t.choose(condition, x?.isFilled ?? false, y?.isFilled ?? false),
          element: either(x?.element, y?.element)!,
        };
      });
      return {
        kind: "list",
        length: t.choose(condition, first.length, other.length),
        isWhole: t.choose(condition, first.isWhole, other.isWhole),
        slots,
      };
    }
    case "function":
      return {
        kind: "function",
        apply: (args) =>
          merge(
            t,
            condition,
            () => first.apply(args),
            () => (second as Callable).apply(args),
          ),
      };
  }
}

/** The value of the first branch whose condition holds, else the last value. */
export function mergeAll(t: Terms, branches: readonly (readonly [Term, Lazy])[], otherwise: Lazy): Symbolic {
  return branches.reduceRight((rest, [condition, value]) => lazy(() => merge(t, condition, value, rest)), otherwise)();
}

export function areEqual(t: Terms, a: Symbolic, b: Symbolic): Term {
  if (a === b) return true;
  if (isTerm(a)) return t.equal(a, b as Term);
  switch (a.kind) {
    case "compound":
      return t.connect(
        "and",
        a.parts.map((part, index) => areEqual(t, part(), (b as Compound).parts[index]!())),
      );
    case "choice":
      return t.and(
        t.equal(a.index, (b as Choice).index),
        ...bothContents(t, a, b as Choice).map(([isCase, x, y]) => t.implies(isCase, areEqual(t, x(), y()))),
      );
    case "list":
      return t.and(t.equal(a.length, (b as List).length), t.or(t.equal(a.length, 0n), t.unknown("Bool")));
    case "function":
      return t.unknown("Bool");
  }
}

export function isLess(t: Terms, a: Symbolic, b: Symbolic): Term {
  if (a === b) return false;
  if (isTerm(a)) return t.less(a, b as Term);
  if (a.kind === "compound") {
    return a.parts.reduceRight<Term>((isRestLess, part, index) => {
      const [x, y] = [part(), (b as Compound).parts[index]!()];
      return t.or(isLess(t, x, y), t.and(areEqual(t, x, y), isRestLess));
    }, false);
  }
  if (a.kind !== "choice") return t.unknown("Bool");
  const { index } = b as Choice;
  const byContent = bothContents(t, a, b as Choice).map(([isCase, x, y]) => t.and(isCase, isLess(t, x(), y())));
  return t.or(t.less(a.index, index), t.and(t.equal(a.index, index), t.connect("or", byContent)));
}

/** The nodes at the leaves of a value, but for those inside lists. */
export function nodesOf(value: Symbolic): Node[] {
  if (isTerm(value)) return typeof value === "object" ? [value] : [];
  if (value.kind === "compound") return value.parts.flatMap((part) => nodesOf(part()));
  if (value.kind === "choice")
    return [...nodesOf(value.index), ...value.contents.flatMap((content) => (content ? nodesOf(content()) : []))];
  return value.kind === "list" ? nodesOf(value.length) : [];
}

function bothContents(t: Terms, a: Choice, b: Choice): [isCase: Term, Lazy, Lazy][] {
  return a.contents.flatMap((content, index): [Term, Lazy, Lazy][] => {
    const other = b.contents[index];
    return content && other ? [[t.equal(a.index, BigInt(index)), content, other]] : [];
  });
}
