// Shorthands for making terms. They keep blocks and conditionals flat.
import { BOOLEAN, type Type } from "../../resolve/types";
import type { Local } from "./operation";
import type { Branch, Step, Term } from "./term";

export function read(local: Local): Term & { readonly kind: "local" } {
  return { kind: "local", local, type: local.type };
}

export function truth(value: boolean): Term & { readonly kind: "constant" } {
  return { kind: "constant", value, type: BOOLEAN };
}

export function block(steps: readonly Step[], result: Term): Term {
  if (steps.length === 0) return result;
  if (result.kind === "block") return { ...result, steps: [...steps, ...result.steps] };
  return { kind: "block", steps, result, type: result.type };
}

export function conditional(branches: readonly Branch[], otherwise: Term, type: Type): Term {
  if (branches.length === 0) return otherwise;
  if (otherwise.kind === "if") return { ...otherwise, branches: [...branches, ...otherwise.branches], type };
  return { kind: "if", branches, otherwise, type };
}

/** A term that can be read many times: the value itself if it is a local, or else one that `steps` gets to define. */
export function named(name: string, value: Term, steps: Step[]): Term & { readonly kind: "local" } {
  return value.kind === "local" ? value : read(define(name, value, steps));
}

export function define(name: string, value: Term, steps: Step[]): Local {
  const local = { name, type: value.type };
  steps.push({ kind: "let", local, value });
  return local;
}

export function absent(type: Type): Term & { readonly kind: "case" } {
  return { kind: "case", index: 0, operands: [], type };
}

export function present(content: Term): Term {
  return { kind: "case", index: 1, operands: [content], type: { kind: "optional", content: content.type } };
}

export function tuple(operands: readonly Term[]): Term {
  return { kind: "tuple", operands, type: { kind: "tuple", members: operands.map((operand) => operand.type) } };
}

export function member(of: Term, index: number): Term {
  if (of.type.kind !== "tuple") throw new Error("A member was taken from something that is not a tuple.");
  return { kind: "tuple-member", index, operands: [of], type: of.type.members[index]! };
}

export function listOf(element: Type): Type {
  return { kind: "list", element };
}

export function elementOf(list: Type): Type {
  if (list.kind !== "list") throw new Error("A list operation was given something that is not a list.");
  return list.element;
}

/** The type of the content of one case of an enumeration or an optional. */
export function contentOf(type: Type, index: number): Type {
  if (type.kind === "enumeration") return type.enumeration.cases[index]!.content;
  if (type.kind !== "optional") throw new Error("A case was taken from something that has none.");
  return index === 1 ? type.content : { kind: "unit" };
}
