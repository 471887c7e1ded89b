// Types the list operations: the list first, then the initial value, the body and the fallback.
import type { Bound } from "../resolve/declarations";
import type { Each, ResolvedOf } from "../resolve/resolved";
import { BOOLEAN, type Type } from "../resolve/types";
import type { Expression, PerElement } from "./expression";
import { infer } from "./infer";
import { CONDITION, type Expectation, type Inference, narrow } from "./inference";
import { requireComparable } from "./operators";

type ListOperation = ResolvedOf<
  "zip" | "map" | "filter" | "find" | "exists" | "for-all" | "sum" | "combine" | "extremum" | "sort"
>;

export function inferListOperation(t: Inference, e: ListOperation, expected: Expectation | undefined): Expression {
  const { span } = e;
  if (e.kind === "zip") {
    const members = e.members.map((member) => infer(t, member));
    return {
      kind: "zip",
      span,
      type: listOf({ kind: "tuple", members: members.map((member) => t.elementOf(member)) }),
      members,
    };
  }
  if (e.kind === "sum") return inferSum(t, e);

  const list = infer(t, e.list);
  const element = t.elementOf(list);
  const inferEach = ({ binder, body }: Each, ofBody?: Expectation): PerElement => ({
    binder: t.bind(binder, element),
    body: infer(t, body, ofBody),
  });
  switch (e.kind) {
    case "map": {
      const wanted = expected && t.head(expected.type);
      const each = inferEach(
        e.each,
        expected && wanted?.kind === "list" ? narrow(expected, wanted.element) : undefined,
      );
      return { kind: "map", span, type: listOf(each.body.type), list, each };
    }
    case "filter":
      return { kind: "filter", span, type: listOf(element), list, each: inferEach(e.each, CONDITION) };
    case "find":
      return {
        kind: "find",
        span,
        type: { kind: "optional", content: element },
        list,
        each: inferEach(e.each, CONDITION),
      };
    case "exists":
    case "for-all":
      return { kind: e.kind, span, type: BOOLEAN, list, each: inferEach(e.each, CONDITION) };
    case "combine": {
      const initial = infer(t, e.initial, expected);
      const { type } = initial;
      const accumulator = t.bind(e.accumulator, type);
      const each = inferEach(e.each, { type, reason: { kind: "accumulator" }, source: initial.span });
      return { kind: "combine", span, type, list, accumulator, initial, each };
    }
    case "extremum": {
      const key = e.key && inferEach(e.key);
      requireComparable(t, key?.body.type ?? element, span);
      const fallback =
        e.fallback && infer(t, e.fallback, { type: element, reason: { kind: "element" }, source: list.span });
      return { kind: "extremum", span, type: element, which: e.which, sign: e.sign, list, key, fallback };
    }
    case "sort":
      return {
        kind: "sort",
        span,
        type: listOf(element),
        order: e.order,
        sign: e.sign,
        list,
        key: e.key && inferEach(e.key),
      };
  }
}

/** `sum T of l` is `combine all element among l in total initially 0 with total + element`. */
function inferSum(t: Inference, { span, type, zero, list: written }: ResolvedOf<"sum">): Expression {
  const list = infer(t, written, { type: listOf(type), reason: { kind: "operator" } });
  const total: Bound = { kind: "bound", name: "total", span };
  const element: Bound = { kind: "bound", name: "element", span };
  const read = (local: Bound): Expression => ({ kind: "local", span, type, local });
  const body: Expression = {
    kind: "arithmetic",
    span,
    type,
    operator: "+",
    sign: span,
    rounding: undefined,
    left: read(total),
    right: read(element),
  };
  const initial: Expression = { kind: "literal", span, type, literal: zero };
  return {
    kind: "combine",
    span,
    type,
    list,
    accumulator: [{ local: total, type }],
    initial,
    each: { binder: [{ local: element, type }], body },
  };
}

function listOf(element: Type): Type {
  return { kind: "list", element };
}
