// What the four dumps write alike: types, constants and applications.
import type { Module } from "../../resolve/declarations";
import type { Type } from "../../resolve/types";
import { componentsOf } from "../../resolve/types";
import { printValue } from "../../report/print-value";
import { namedTypesIn, typesInOrder } from "../interface";
import type { Constant } from "../lower/operation";
import { indent } from "../text";

/** Some lines of a dump. A part that takes one line stays inside its parent's line. */
export type Lines = string[];

export function declarations(module: Module): Lines[] {
  return typesInOrder(module).map((type) => {
    if (type.kind === "external") return [`external type ${type.name}`];
    const parts =
      type.kind === "structure"
        ? type.fields.map((field) => `${field.name}: ${typeText(field.type)}`)
        : type.cases.map(({ name, content }) => (content.kind === "unit" ? name : `${name}: ${typeText(content)}`));
    return [`${type.kind} ${type.name}`, ...nested(parts)];
  });
}

export function typeText(type: Type): string {
  const parts = componentsOf(type).map(typeText);
  switch (type.kind) {
    case "list":
    case "optional":
      return `${type.kind} of ${parts[0]}`;
    case "tuple":
      return `(${parts.join(", ")})`;
    case "function":
      return `(${parts.slice(0, -1).join(", ")}) → ${parts.at(-1)}`;
    case "variable":
      return type.name ?? "anything";
    default:
      return namedTypesIn(type)[0]?.name ?? type.kind;
  }
}

export function constantText(value: Constant, type: Type): string {
  const isFraction = typeof value === "object" && value.kind === "decimal";
  return isFraction ? `${value.numerator}/${value.denominator}` : printValue(value, type, "en");
}

export function caseText(type: Type, index: number): string {
  return type.kind === "enumeration" ? type.enumeration.cases[index]!.name : index === 0 ? "Absent" : "Present";
}

export function qualified({ module, name }: { module: Module; name: string }, home: Module): string {
  return module === home ? name : `${module.name}.${name}`;
}

export function nested(lines: readonly string[]): Lines {
  return indent(lines, "  ");
}

/** `head body` on one line if that is short, or else with the body indented below. */
export function under(head: string, body: Lines): Lines {
  return body.length === 1 && head.length + body[0]!.length < 100 ? [`${head} ${body[0]}`] : [head, ...nested(body)];
}

export function application(head: string, parts: readonly Lines[], [open, close] = "()" as Iterable<string>): Lines {
  const flat = parts.every((part) => part.length === 1) ? parts.join(", ") : undefined;
  if (flat !== undefined && flat.length < 80) return [`${head}${open}${flat}${close}`];
  return [`${head}${open}`, ...nested(parts.flatMap((part) => [...part.slice(0, -1), `${part.at(-1)},`])), `${close}`];
}

export function infix(left: Lines, operator: string, right: Lines): Lines {
  if (left.length === 1 && right.length === 1) return [`(${left[0]} ${operator} ${right[0]})`];
  return ["(", ...nested(left), operator, ...nested(right), ")"];
}
