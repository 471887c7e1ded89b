// Values carry no names and few tags: whoever prints one has its type. Comparing needs no type.
import type { Position } from "../source/position";

export type Value =
  | boolean
  /** An integer, or money in cents. */
  | bigint
  | Rational
  | CalendarDate
  | Duration
  /** A list, a tuple, or a structure's fields in declaration order. */
  | readonly Value[]
  | CaseValue
  | CodeLocation
  | ExternalValue
  | FunctionValue;

/** In lowest terms, the denominator positive. */
export interface Rational {
  readonly kind: "decimal";
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export interface CalendarDate {
  readonly kind: "date";
  readonly year: bigint;
  readonly month: number;
  readonly day: number;
}

export interface Duration {
  readonly kind: "duration";
  readonly years: bigint;
  readonly months: bigint;
  readonly days: bigint;
}

/** A case of an enumeration, by its place in the declaration. For an optional, `Absent` is 0 and `Present` is 1. */
export interface CaseValue {
  readonly kind: "case";
  readonly index: number;
  readonly content: Value | undefined;
}

export interface CodeLocation {
  readonly kind: "code_location";
  readonly position: Position;
}

/** A value of an external type, which only its implementation can look into. */
export interface ExternalValue {
  readonly kind: "external";
  readonly payload: unknown;
  readonly behaviour: ExternalBehaviour;
}

export interface ExternalBehaviour {
  equal(a: unknown, b: unknown): boolean;
  compare(a: unknown, b: unknown): number;
  print(payload: unknown): string;
  /** JSON text. */
  toJson(payload: unknown): string;
  fromJson(json: string): unknown;
}

/** It gives nothing only as a context function for which the caller has no applicable definition. */
export type FunctionValue = (args: readonly Value[]) => Value | undefined;

export const ABSENT: CaseValue = { kind: "case", index: 0, content: undefined };

export function present(content: Value): CaseValue {
  return { kind: "case", index: 1, content };
}

/** A list, a tuple or a structure. `Array.isArray` alone does not narrow a readonly array. */
export function isSequence(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}
