// Compiles the list operations. Elements are taken first to last.
import type { Span } from "../source/source-file";
import type { Expression, ExpressionOf, PerElement } from "../typing/expression";
import { compare } from "../values/compare";
import { ABSENT, present, type Value } from "../values/value";
import { compile, compileAll } from "./expressions";
import { type Code, type Frame, halt, placed, type Site } from "./machine";

type List = readonly Value[];
type ListOperation = ExpressionOf<
  "zip" | "map" | "filter" | "find" | "exists" | "for-all" | "combine" | "extremum" | "sort"
>;

export function compileListOperation(site: Site, e: ListOperation): Code {
  if (e.kind === "zip") return compileZip(site, e.members, e.span);
  const list = compile(site, e.list) as Code<List>;
  if (e.kind === "extremum") return compileExtremum(site, e, list);
  if (e.kind === "sort") return compileSort(site, e, list);

  const each = compileEach(site, e.each);
  switch (e.kind) {
    case "map":
      return (frame) => list(frame).map((element) => each(frame, element));
    case "filter":
      return (frame) => list(frame).filter((element) => each(frame, element));
    case "exists":
      return (frame) => list(frame).some((element) => each(frame, element));
    case "for-all":
      return (frame) => list(frame).every((element) => each(frame, element));
    case "find":
      return (frame) => {
        const found = list(frame).find((element) => each(frame, element));
        return found === undefined ? ABSENT : present(found);
      };
    case "combine": {
      const [initial, store] = [compile(site, e.initial), site.store(e.accumulator)];
      return (frame) => {
        let accumulator = initial(frame);
        for (const element of list(frame)) {
          store(frame, accumulator);
          accumulator = each(frame, element);
        }
        return accumulator;
      };
    }
  }
}

function compileEach(site: Site, { binder, body }: PerElement): (frame: Frame, element: Value) => Value {
  const [store, code] = [site.store(binder), compile(site, body)];
  return (frame, element) => {
    store(frame, element);
    return code(frame);
  };
}

function compileKeys(site: Site, key: PerElement | undefined): (frame: Frame, elements: List) => List {
  if (!key) return (_, elements) => elements;
  const each = compileEach(site, key);
  return (frame, elements) => elements.map((element) => each(frame, element));
}

function compileZip(site: Site, members: readonly Expression[], span: Span): Code {
  const all = compileAll(site, members) as Code<List[]>;
  return (frame) => {
    const lists = all(frame);
    const first = lists[0]!;
    if (lists.some(({ length }) => length !== first.length)) throw halt({ kind: "different-lengths" }, span);
    return first.map((_, index) => lists.map((list) => list[index]!));
  };
}

function compileExtremum(site: Site, e: ExpressionOf<"extremum">, list: Code<List>): Code {
  const keysOf = compileKeys(site, e.key);
  const fallback = e.fallback && compile(site, e.fallback);
  const direction = e.which === "maximum" ? 1 : -1;
  return (frame) => {
    const elements = list(frame);
    if (elements.length === 0) {
      if (fallback) return fallback(frame);
      throw halt({ kind: "empty-list" }, e.key ? e.list.span : e.span);
    }
    const keys = keysOf(frame, elements);
    let best = 0;
    try {
      // The best so far is kept only if it is strictly better, so the last of equal keys wins.
      for (let next = 1; next < keys.length; next++)
        if (direction * compare(keys[best]!, keys[next]!) <= 0) best = next;
    } catch (thrown) {
      throw placed(thrown, e.sign);
    }
    return elements[best]!;
  };
}

function compileSort(site: Site, e: ExpressionOf<"sort">, list: Code<List>): Code {
  const keysOf = compileKeys(site, e.key);
  const direction = e.order === "increasing" ? 1 : -1;
  return (frame) => {
    const elements = list(frame);
    const keys = keysOf(frame, elements);
    try {
      const order = [...keys.keys()].sort((a, b) => direction * compare(keys[a]!, keys[b]!));
      return order.map((index) => elements[index]!);
    } catch (thrown) {
      throw placed(thrown, e.sign);
    }
  };
}
