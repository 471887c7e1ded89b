// Reads the solver's model back as Catala values.
import type { Type } from "../resolve/types";
import { rational, truncate, ZERO } from "../values/rational";
import type { Rational, Value } from "../values/value";
import { contentsOf } from "./arbitrary";
import type { Model } from "./smtlib";
import { type Choice, type Compound, type List, nodesOf, type Symbolic, termsIn } from "./symbolic";
import type { Node, Term } from "./terms";

/** A part of an input on which a finding depends: `household.children[1].age` is 18. */
export interface Fact {
  readonly path: string;
  /** For a list, its length is given, as an integer. */
  readonly isLength: boolean;
  readonly value: Value;
  readonly type: Type;
}

/** For an arbitrary value. A part that the model leaves open gets a plain value; an external or a position has none. */
export function concrete(model: Model, value: Symbolic, type: Type): Value | undefined {
  const whole = (term: Term, otherwise = 0n): bigint => {
    const found = model.get(term as Node);
    return found === undefined ? otherwise : truncate(found as Rational);
  };
  const all = (values: readonly (Value | undefined)[]): Value | undefined =>
    values.includes(undefined) ? undefined : (values as Value[]);
  switch (type.kind) {
    case "boolean":
      return model.get(value as Node) ?? false;
    case "integer":
    case "money":
      return whole(value as Term);
    case "decimal":
      return model.get(value as Node) ?? ZERO;
    case "date": {
      const [year, month, day] = termsIn(value) as [Term, Term, Term];
      return { kind: "date", year: whole(year, 2020n), month: Number(whole(month, 1n)), day: Number(whole(day, 1n)) };
    }
    case "duration": {
      const [months = 0n, days = 0n] = termsIn(value).map((term) => whole(term));
      return months % 12n === 0n
        ? { kind: "duration", years: months / 12n, months: 0n, days }
        : { kind: "duration", years: 0n, months, days };
    }
    case "tuple":
    case "structure":
      return all(
        partsOf(type).map(([, partType], index) => concrete(model, (value as Compound).parts[index]!(), partType)),
      );
    case "optional":
    case "enumeration": {
      const index = Number(whole((value as Choice).index));
      const held = (value as Choice).contents[index];
      const content = held && concrete(model, held(), contentsOf(type)[index]!);
      return held && content === undefined ? undefined : { kind: "case", index, content };
    }
    case "list": {
      const { length, slots } = value as List;
      // Elements beyond the slots repeat the last one.
      const elementAt = (index: number): Value | undefined =>
        concrete(model, slots[Math.min(index, slots.length - 1)]!.element(), type.element);
      return all(
        Array.from({ length: Math.min(Number(whole(length)), MOST_ELEMENTS) }, (_, index) => elementAt(index)),
      );
    }
    default:
      return undefined;
  }
}

const MOST_ELEMENTS = 1000;

/** The parts of an arbitrary value that hold one of the `relevant` unknowns. */
export function factsOf(model: Model, relevant: ReadonlySet<Node>, path: string, value: Symbolic, type: Type): Fact[] {
  const inside = (suffix: string, part: Symbolic, partType: Type): Fact[] =>
    factsOf(model, relevant, path + suffix, part, partType);
  const matters = (part: Symbolic): boolean => nodesOf(part).some((node) => relevant.has(node));
  if (type.kind === "tuple" || type.kind === "structure") {
    return partsOf(type).flatMap(([name, partType], index) =>
      inside(`.${name}`, (value as Compound).parts[index]!(), partType),
    );
  }
  if (type.kind === "list") {
    const { length, slots } = value as List;
    const count = truncate((model.get(length as Node) as Rational | undefined) ?? rational(0n));
    const elements = slots
      .slice(0, Number(count))
      .flatMap(({ element }, index) => inside(`[${index + 1}]`, element(), type.element));
    return matters(length)
      ? [{ path, isLength: true, value: count, type: { kind: "integer" } }, ...elements]
      : elements;
  }
  if (type.kind === "optional" || type.kind === "enumeration") {
    const choice = value as Choice;
    const index = Number(truncate((model.get(choice.index as Node) as Rational | undefined) ?? ZERO));
    const contentType = contentsOf(type)[index]!;
    // A case that holds many values is named alone, and followed by those that matter.
    if (["structure", "tuple", "list"].includes(contentType.kind)) {
      const content = choice.contents[index]!();
      if (type.kind === "enumeration") {
        const parts = inside(`.${type.enumeration.cases[index]!.name}`, content, contentType);
        const named: Fact = { path, isLength: false, value: { kind: "case", index, content: undefined }, type };
        return matters(choice.index) ? [named, ...parts] : parts;
      }
      const parts = inside("", content, contentType);
      if (parts.length > 0) return parts;
    }
  }
  const found = matters(value) ? concrete(model, value, type) : undefined;
  return found === undefined ? [] : [{ path, isLength: false, value: found, type }];
}

function partsOf(type: Type & { kind: "tuple" | "structure" }): (readonly [name: string, Type])[] {
  return type.kind === "tuple"
    ? type.members.map((member, index) => [String(index + 1), member])
    : type.structure.fields.map((field) => [field.name, field.type]);
}
