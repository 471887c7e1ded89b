// Values carry no names, so every notation reads one through its type. This is where the two are put together.
import type { Structure } from "../resolve/declarations";
import { UNIT } from "../resolve/types";
import type { Type } from "../resolve/types";
import { isSequence } from "../values/value";
import type { CalendarDate, CodeLocation, Duration, ExternalValue, Rational, Value } from "../values/value";

export interface TypedValue {
  readonly value: Value;
  readonly type: Type;
}

export interface FieldView extends TypedValue {
  readonly name: string;
}

export type ValueView = ScalarView | CompoundView;

export type ScalarView =
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "integer" | "money"; readonly value: bigint }
  | { readonly kind: "function" }
  | Rational
  | CalendarDate
  | Duration
  | CodeLocation
  | ExternalValue;

export type CompoundView =
  | { readonly kind: "list" | "tuple"; readonly members: readonly TypedValue[] }
  | { readonly kind: "structure"; readonly name: string; readonly fields: readonly FieldView[] }
  | { readonly kind: "case"; readonly name: string; readonly content: TypedValue | undefined }
  | { readonly kind: "optional"; readonly content: TypedValue | undefined };

/** Inside a polymorphic function the type may be a variable. The value is then shown by its shape alone. */
export function viewOf({ value, type }: TypedValue): ValueView {
  if (typeof value === "boolean") return { kind: "boolean", value };
  if (typeof value === "bigint") return { kind: type.kind === "money" ? "money" : "integer", value };
  if (typeof value === "function") return { kind: "function" };
  if (isSequence(value)) return sequenceView(value, type);
  if (value.kind !== "case") return value;
  const declared = type.kind === "enumeration" ? type.enumeration.cases[value.index] : undefined;
  const contentType = type.kind === "optional" ? type.content : (declared?.content ?? UNIT);
  const content = value.content === undefined ? undefined : { value: value.content, type: contentType };
  if (type.kind === "optional") return { kind: "optional", content };
  return { kind: "case", name: declared?.name ?? `<case ${value.index + 1}>`, content };
}

/** The non-zero components, years first. */
export function durationComponents(value: Duration): ["years" | "months" | "days", bigint][] {
  return (["years", "months", "days"] as const).filter((unit) => value[unit] !== 0n).map((unit) => [unit, value[unit]]);
}

function sequenceView(values: readonly Value[], type: Type): CompoundView {
  if (type.kind === "structure")
    return { kind: "structure", name: type.structure.name, fields: fieldsOf(values, type.structure) };
  if (type.kind === "tuple")
    return { kind: "tuple", members: values.map((value, index) => ({ value, type: type.members[index]! })) };
  const element = type.kind === "list" ? type.element : type;
  return { kind: "list", members: values.map((value) => ({ value, type: element })) };
}

/** The inputs of a traced call have no value for a context variable that was not given. */
function fieldsOf(values: readonly (Value | undefined)[], structure: Structure): FieldView[] {
  return structure.fields.flatMap(({ name, type }, index) => {
    const value = values[index];
    return value === undefined ? [] : [{ name, value, type }];
  });
}
