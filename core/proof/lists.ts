// List operations as formulas: exact while a list fits its slots, and arbitrary beyond.
import type { ExpressionOf, PerElement } from "../typing/expression";
import { arbitrary } from "./arbitrary";
import { bind, encode, type Environment } from "./encode";
import {
  type Choice,
  type Compound,
  isLess,
  type Lazy,
  lazy,
  type List,
  merge,
  mergeAll,
  type Slot,
  type Symbolic,
} from "./symbolic";
import type { Term, Terms } from "./terms";

const MOST_SLOTS = 24;

type ListOperation = ExpressionOf<"map" | "filter" | "find" | "exists" | "for-all" | "combine" | "extremum" | "sort">;

export function encodeListOperation(environment: Environment, e: ListOperation): Symbolic {
  const t = environment.world.terms;
  const whole = encode(environment, e.list) as List;
  const list = environment.world.depth === "without-lists" ? opaque(t, whole) : whole;
  const { slots, isWhole } = list;
  const on = ({ binder, body }: PerElement, element: Lazy, outer = environment): Symbolic =>
    encode(bind(outer, binder, element), body);
  const ifWhole = (exact: Lazy): Symbolic => merge(t, isWhole, exact, () => arbitrary(t, e.type));
  const passing = (each: PerElement): Slot[] =>
    slots.map(({ isFilled, element }) => ({ element, isFilled: t.and(isFilled, on(each, element) as Term) }));
  const any = (some: readonly Slot[]): Term =>
    t.connect(
      "or",
      some.map(({ isFilled }) => isFilled),
    );

  switch (e.kind) {
    case "map":
      return {
        ...list,
        slots: slots.map(({ isFilled, element }) => ({ isFilled, element: lazy(() => on(e.each, element)) })),
      };
    case "filter": {
      const kept = passing(e.each);
      const someLength = t.unknown("Int");
      t.assume("fact", t.between(0n, someLength, list.length), someLength);
      const count = t.add(...kept.map(({ isFilled }) => t.choose(isFilled, 1n, 0n)));
      return { kind: "list", length: t.choose(isWhole, count, someLength), isWhole, slots: kept };
    }
    // A filled slot is an element even of a list that is not whole, so it alone can settle these two.
    case "exists":
      return t.or(any(passing(e.each)), t.and(t.not(isWhole), t.unknown("Bool")));
    case "for-all":
      return t.and(
        ...slots.map(({ isFilled, element }) => t.implies(isFilled, on(e.each, element) as Term)),
        t.or(isWhole, t.unknown("Bool")),
      );
    case "find":
      return ifWhole((): Choice => {
        const found = passing(e.each);
        const first =
          found.length > 0
            ? lazy(() =>
                mergeAll(
                  t,
                  found.map(({ isFilled, element }) => [isFilled, element]),
                  found[0]!.element,
                ),
              )
            : undefined;
        return { kind: "choice", index: t.choose(any(found), 1n, 0n), contents: [undefined, first] };
      });
    case "combine":
      return ifWhole(
        slots.reduce(
          (total, { isFilled, element }) =>
            lazy(() => merge(t, isFilled, () => on(e.each, element, bind(environment, e.accumulator, total)), total)),
          lazy(() => encode(environment, e.initial)),
        ),
      );
    case "extremum": {
      const fallback = lazy(() => (e.fallback ? encode(environment, e.fallback) : arbitrary(t, e.type)));
      const keyOf = (element: Lazy): Lazy => lazy(() => (e.key ? on(e.key, element) : element()));
      return ifWhole(() => merge(t, any(slots), () => best(t, slots, keyOf, e.which), fallback));
    }
    case "sort":
      return { ...list, isWhole: t.and(isWhole, t.atMost(list.length, 1n)) };
  }
}

export function listOf(t: Terms, elements: readonly Lazy[]): List {
  const slots = elements.map((element) => ({ isFilled: true, element }));
  return limited(t, { kind: "list", length: BigInt(elements.length), isWhole: true, slots });
}

export function concatenate(t: Terms, a: List, b: List): List {
  return limited(t, {
    kind: "list",
    length: t.add(a.length, b.length),
    isWhole: t.and(a.isWhole, b.isWhole),
    slots: [...a.slots, ...b.slots],
  });
}

function limited(t: Terms, list: List): List {
  return list.slots.length <= MOST_SLOTS ? list : opaque(t, list);
}

function opaque(t: Terms, list: List): List {
  return { ...list, isWhole: t.equal(list.length, 0n), slots: [] };
}

/** For a list that is not empty. The last of equal keys wins. */
function best(
  t: Terms,
  slots: readonly Slot[],
  keyOf: (element: Lazy) => Lazy,
  which: "maximum" | "minimum",
): Symbolic {
  const pairOf = ({ element }: Slot): Compound => ({ kind: "compound", parts: [element, keyOf(element)] });
  let pair = pairOf(slots[0]!);
  let isFound = slots[0]!.isFilled;
  for (const slot of slots.slice(1)) {
    const [earlier, next] = [pair, pairOf(slot)];
    const [bestKey, key] = [earlier.parts[1]!(), next.parts[1]!()];
    const isBeaten = t.and(isFound, which === "maximum" ? isLess(t, key, bestKey) : isLess(t, bestKey, key));
    pair = merge(
      t,
      t.and(slot.isFilled, t.not(isBeaten)),
      () => next,
      () => earlier,
    ) as Compound;
    isFound = t.or(isFound, slot.isFilled);
  }
  return pair.parts[0]!();
}
