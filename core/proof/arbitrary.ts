// Values of which nothing is known but their type.
import { type FunctionType, type Type, UNIT } from "../resolve/types";
import { isValidDate } from "./calendar";
import { areEqual, type Callable, compound, type Lazy, lazy, type List, nodesOf, type Symbolic } from "./symbolic";
import type { Terms } from "./terms";

/** A list is looked into up to this length. Beyond it, what a list operation gives is arbitrary, so proofs stay sound. */
const LIST_SLOTS = 3;

export function arbitrary(t: Terms, type: Type): Symbolic {
  const part = (of: Type): Lazy => lazy(() => arbitrary(t, of));
  switch (type.kind) {
    case "boolean":
      return t.unknown("Bool");
    case "integer":
    case "money":
    case "decimal": {
      const number = t.unknown(type.kind === "decimal" ? "Real" : "Int");
      t.assume("wish", t.atMost(type.kind === "decimal" ? t.real(0n) : 0n, number), number);
      return number;
    }
    case "date": {
      const [year, month, day] = [t.unknown("Int"), t.unknown("Int"), t.unknown("Int")];
      t.assume("fact", isValidDate(t, year, month, day), year, month, day);
      t.assume("limit", t.between(0n, year, 9999n), year, month, day);
      t.assume("wish", t.between(1950n, year, 2050n), year, month, day);
      t.assume("taste", t.atMost(year, 2030n), year, month, day);
      return compound(year, month, day);
    }
    case "duration": {
      const [months, days] = [t.unknown("Int"), t.unknown("Int")];
      t.assume("limit", t.or(t.equal(months, 0n), t.equal(days, 0n)), months, days);
      t.assume("wish", t.and(t.atMost(0n, months), t.atMost(0n, days)), months, days);
      return compound(months, days);
    }
    case "tuple":
      return { kind: "compound", parts: type.members.map(part) };
    case "structure":
      return { kind: "compound", parts: type.structure.fields.map((field) => part(field.type)) };
    case "optional":
    case "enumeration": {
      const contents = contentsOf(type);
      const index = t.unknown("Int");
      t.assume("fact", t.between(0n, index, BigInt(contents.length - 1)), index);
      return {
        kind: "choice",
        index,
        contents: contents.map((content) => (content.kind === "unit" ? undefined : part(content))),
      };
    }
    case "list":
      return arbitraryList(t, () => part(type.element));
    case "function":
      return arbitraryFunction(t, type);
    default:
      return t.unknown("Int");
  }
}

/** The content type of each case. */
export function contentsOf(type: Type): readonly Type[] {
  if (type.kind === "enumeration") return type.enumeration.cases.map(({ content }) => content);
  return type.kind === "optional" ? [UNIT, type.content] : [];
}

function arbitraryList(t: Terms, element: () => Lazy): List {
  const length = t.unknown("Int");
  const isWhole = t.atMost(length, BigInt(LIST_SLOTS));
  t.assume("fact", t.atMost(0n, length), length);
  t.assume("limit", t.atMost(length, 50n), length);
  t.assume("wish", isWhole, length);
  t.assume("taste", t.atMost(length, 1n), length);
  const slots = Array.from({ length: LIST_SLOTS }, (_, index) => ({
    isFilled: t.less(BigInt(index), length),
    element: element(),
  }));
  return { kind: "list", length, isWhole, slots };
}

/** Equal arguments give equal results, and nothing more is known. */
function arbitraryFunction(t: Terms, type: FunctionType): Callable {
  const calls: { readonly args: Symbolic; readonly result: Symbolic }[] = [];
  return {
    kind: "function",
    apply(parts) {
      const call = { args: { kind: "compound", parts } as const, result: arbitrary(t, type.result) };
      for (const earlier of calls) {
        const isSame = areEqual(t, call.args, earlier.args);
        if (isSame === true) return earlier.result;
        if (isSame !== false)
          t.assume("fact", t.implies(isSame, areEqual(t, call.result, earlier.result)), ...nodesOf(call.result));
      }
      calls.push(call);
      return call.result;
    },
  };
}
