// How Catala's types map to JSON objects and names. Input, output, shapes and schemas all start from this.
import { variableName } from "../../resolve/declarations";
import type { Enumeration, ExternalType, Module, Scope, Structure } from "../../resolve/declarations";
import { componentsOf } from "../../resolve/types";
import type { Type } from "../../resolve/types";
import { plainError } from "../message";
import type { Message } from "../message";
import { JSON_TEXTS } from "../recorded";

/** A key of an object. */
export interface JsonMember {
  readonly key: string;
  /** Of what is written under the key. */
  readonly type: Type;
  /** What leaving it out means: an error, `Absent`, or a context variable that the scope defines itself. */
  readonly whenMissing: "error" | "absent" | "unset";
}

export function membersOf(structure: Structure): JsonMember[] {
  return structure.fields.map(({ name, type }) => member(name, type));
}

export function inputMembers(scope: Scope): JsonMember[] {
  return scope.inputs.map((variable) => {
    const key = variableName(variable, "#");
    const { type } = variable.member;
    return variable.input === "context" ? { key, type, whenMissing: "unset" } : member(key, type);
  });
}

export function required(key: string, type: Type): JsonMember {
  return { key, type, whenMissing: "error" };
}

function member(key: string, type: Type): JsonMember {
  return type.kind === "optional" ? { key, type: type.content, whenMissing: "absent" } : required(key, type);
}

export type BuiltIn = keyof typeof JSON_TEXTS.titles;

/** A type that is described once, and referred to by name. */
export type Defined = BuiltIn | Structure | Enumeration | ExternalType;

export function definedBy(type: Type): Defined | undefined {
  switch (type.kind) {
    case "integer":
    case "decimal":
    case "money":
    case "date":
    case "duration":
      return type.kind;
    case "code_location":
      return "position";
    case "structure":
      return type.structure;
    case "enumeration":
      return type.enumeration;
    case "external":
      return type.external;
    default:
      return undefined;
  }
}

export function definedName(defined: Defined, from: Module): string {
  if (typeof defined === "string") return defined;
  return defined.module === from ? defined.name : `${defined.module.name}.${defined.name}`;
}

/** Each once. */
export function definitionsIn(members: readonly JsonMember[]): Defined[] {
  return [...new Set(reachableTypes(members).flatMap((type) => definedBy(type) ?? []))];
}

/** The order of UTF-8 bytes, which puts capitals first. */
export function byKey([a]: readonly [string, unknown], [b]: readonly [string, unknown]): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function hasOnlyNames(enumeration: Enumeration): boolean {
  return enumeration.cases.every(({ content }) => content.kind === "unit");
}

/** The error to give if any of the members holds a function, however deep. */
export function functionsError(members: readonly JsonMember[]): Message | undefined {
  return reachableTypes(members).some((type) => type.kind === "function")
    ? plainError(JSON_TEXTS.functions)
    : undefined;
}

function reachableTypes(members: readonly JsonMember[]): Type[] {
  // A set visits what is added to it on the way.
  const types = new Set(members.map(({ type }) => type));
  for (const type of types) {
    if (type.kind === "structure") type.structure.fields.forEach((field) => types.add(field.type));
    else if (type.kind === "enumeration") type.enumeration.cases.forEach(({ content }) => types.add(content));
    else componentsOf(type).forEach((component) => types.add(component));
  }
  return [...types];
}
