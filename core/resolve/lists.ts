// The list operations, whose binders are visible in their bodies alone.
import type { Span } from "../source/source-file";
import type * as Syntax from "../syntax/tree";
import type { Bound } from "./declarations";
import { resolveExpression, type SyntaxOf } from "./expressions";
import { type Each, invalid, type Resolved } from "./resolved";
import { PRIMITIVES } from "./types";
import { bind, type Context, withLocals } from "./variables";

type ListOperation = SyntaxOf<
  "exists" | "for-all" | "filter" | "find" | "map" | "combine" | "extremum" | "sort" | "sum"
>;

export function resolveListOperation(context: Context, e: ListOperation, span: Span): Resolved {
  switch (e.kind) {
    case "exists":
    case "for-all":
    case "filter":
    case "find": {
      const list = e.kind === "find" ? resolveExpression(context, e.over.list) : resolveWalked(context, e.over.list);
      return { kind: e.kind, span, list, each: resolveEach(context, bind(context, e.over.binder), e.predicate) };
    }
    case "map": {
      const whole = resolveWalked(context, e.over.list);
      const binder = bind(context, e.over.binder);
      const list: Resolved = e.filter
        ? { kind: "filter", span, list: whole, each: resolveEach(context, binder, e.filter) }
        : whole;
      return { kind: "map", span, list, each: resolveEach(context, binder, e.body) };
    }
    case "combine": {
      const list = resolveWalked(context, e.over.list);
      const initial = resolveExpression(context, e.initial);
      const accumulator = bind(context, e.accumulator);
      const each = resolveEach(withLocals(context, accumulator), bind(context, e.over.binder), e.body);
      return { kind: "combine", span, list, accumulator, initial, each };
    }
    case "extremum": {
      const fallback = e.fallback && resolveExpression(context, e.fallback);
      const list = e.by ? resolveWalked(context, e.list) : resolveExpression(context, e.list);
      const key = e.by && resolveEach(context, bind(context, e.by.binder), e.by.key);
      return { kind: "extremum", span, which: e.which, sign: context.names.span(e.keyword), list, key, fallback };
    }
    case "sort": {
      const list = resolveWalked(context, e.list);
      const key = e.by && resolveKeys(context, bind(context, e.by.binder), e.by.keys);
      return { kind: "sort", span, order: e.order, sign: context.names.span(e.keyword), list, key };
    }
    case "sum":
      return resolveSum(context, e, span);
  }
}

/** `list contains sought` is `exists element among list such that sought = element`. */
export function resolveContains(span: Span, sign: Span, list: Resolved, sought: Resolved): Resolved {
  const element: Bound = { kind: "bound", name: "element", span: sign };
  const right: Resolved = { kind: "local", span: sign, local: element };
  const body: Resolved = { kind: "comparison", span, operator: "=", suffix: undefined, sign, left: sought, right };
  return { kind: "exists", span, list, each: { binder: [element], body } };
}

/** After `among`, a literal tuple of lists is walked as the list of the tuples of their elements. */
function resolveWalked(context: Context, e: Syntax.Expression): Resolved {
  if (e.kind !== "tuple" || e.isParenthesized) return resolveExpression(context, e);
  return {
    kind: "zip",
    span: context.names.span(e),
    members: e.members.map((member) => resolveWalked(context, member)),
  };
}

function resolveEach(context: Context, binder: readonly Bound[], body: Syntax.Expression): Each {
  return { binder, body: resolveExpression(withLocals(context, binder), body) };
}

function resolveKeys(context: Context, binder: readonly Bound[], keys: readonly Syntax.Expression[]): Each {
  const inner = withLocals(context, binder);
  const members = keys.map((key) => resolveExpression(inner, key));
  const span = context.names.span(keys[0]!, keys.at(-1));
  return { binder, body: members.length === 1 ? members[0]! : { kind: "tuple", span, members } };
}

const ZEROS = {
  integer: { type: "integer", value: 0n },
  decimal: { type: "decimal", numerator: 0n, denominator: 1n },
  money: { type: "money", cents: 0n },
  duration: { type: "duration", count: 0n, unit: "day" },
} as const satisfies Record<string, Syntax.Literal>;

function resolveSum(context: Context, e: SyntaxOf<"sum">, span: Span): Resolved {
  const { names } = context;
  const list = resolveExpression(context, e.list);
  const type = e.type.kind === "primitive" ? e.type.primitive : undefined;
  if (type !== "integer" && type !== "decimal" && type !== "money" && type !== "duration") {
    if (e.type.kind !== "invalid") names.findings.error({ kind: "unsummable-type" }, names.span(e.type));
    return invalid(span, [list]);
  }
  names.findings.warn({ kind: "deprecated-sum", type }, span);
  return { kind: "sum", span, type: PRIMITIVES[type], zero: ZEROS[type], list };
}
