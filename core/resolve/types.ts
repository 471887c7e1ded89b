import type { Primitive } from "../syntax/tree";
import type { Enumeration, ExternalType, Structure } from "./declarations";

export type Type =
  /** `unit` is the content of a case that has none. */
  | { readonly kind: Primitive | "unit" }
  | { readonly kind: "list"; readonly element: Type }
  | { readonly kind: "optional"; readonly content: Type }
  | { readonly kind: "tuple"; readonly members: readonly Type[] }
  | { readonly kind: "structure"; readonly structure: Structure }
  | { readonly kind: "enumeration"; readonly enumeration: Enumeration }
  | { readonly kind: "external"; readonly external: ExternalType }
  | FunctionType
  | TypeVariable
  /** The type of something already reported as wrong. It never occurs in a program without errors. */
  | { readonly kind: "invalid" };

export interface FunctionType {
  readonly kind: "function";
  readonly parameters: readonly Type[];
  readonly result: Type;
  /** The indexes of the parameters that callers leave out, and that receive the position of the call. */
  readonly implicit?: readonly number[];
}

/** `anything`, or `anything of type t`. Two are the same variable only if they are the same object. */
export interface TypeVariable {
  readonly kind: "variable";
  readonly name: string | undefined;
}

export const BOOLEAN: Type = { kind: "boolean" };
export const INTEGER: Type = { kind: "integer" };
export const DECIMAL: Type = { kind: "decimal" };
export const MONEY: Type = { kind: "money" };
export const DATE: Type = { kind: "date" };
export const DURATION: Type = { kind: "duration" };
export const CODE_LOCATION: Type = { kind: "code_location" };
export const UNIT: Type = { kind: "unit" };
export const INVALID: Type = { kind: "invalid" };

export const PRIMITIVES: Readonly<Record<Primitive, Type>> = {
  boolean: BOOLEAN,
  integer: INTEGER,
  decimal: DECIMAL,
  money: MONEY,
  date: DATE,
  duration: DURATION,
  code_location: CODE_LOCATION,
};

/** The types that a type is built from, without looking inside named types. */
export function componentsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "list":
      return [type.element];
    case "optional":
      return [type.content];
    case "tuple":
      return type.members;
    case "function":
      return [...type.parameters, type.result];
    default:
      return [];
  }
}

/** The same type constructor over other components. */
export function mapComponents(type: Type, change: (component: Type) => Type): Type {
  switch (type.kind) {
    case "list":
      return { kind: "list", element: change(type.element) };
    case "optional":
      return { kind: "optional", content: change(type.content) };
    case "tuple":
      return { kind: "tuple", members: type.members.map(change) };
    case "function":
      return { ...type, parameters: type.parameters.map(change), result: change(type.result) };
    default:
      return type;
  }
}

export function containsType(type: Type, test: (part: Type) => boolean): boolean {
  return test(type) || componentsOf(type).some((component) => containsType(component, test));
}
