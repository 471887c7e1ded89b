// Values as an external module's JavaScript sees them. What comes back is checked against its declared type, so a
// faulty script cannot slip an inexact number, or a date that does not exist, into a computation.
import type { ExternalType } from "../resolve/declarations";
import { OPTIONAL_CASES } from "../resolve/names";
import { type Type, UNIT } from "../resolve/types";
import type { Position } from "../source/position";
import { daysInMonth } from "../values/date";
import { rational } from "../values/rational";
import type {
  CalendarDate,
  CaseValue,
  CodeLocation,
  Duration,
  ExternalBehaviour,
  ExternalValue,
  FunctionValue,
  Rational,
  Value,
} from "../values/value";

type BehaviourOf = (external: ExternalType) => ExternalBehaviour;

function toScript(value: Value, type: Type, behaviourOf: BehaviourOf): unknown {
  const members = value as readonly Value[];
  const convert = (part: Value, partType: Type): unknown => toScript(part, partType, behaviourOf);
  switch (type.kind) {
    case "decimal":
      return { numerator: (value as Rational).numerator, denominator: (value as Rational).denominator };
    case "date": {
      const { year, month, day } = value as CalendarDate;
      return { year: safely(year), month, day };
    }
    case "duration": {
      const { years, months, days } = value as Duration;
      return { years: safely(years), months: safely(months), days: safely(days) };
    }
    case "code_location":
      return { ...(value as CodeLocation).position };
    case "list":
      return members.map((element) => convert(element, type.element));
    case "tuple":
      return members.map((member, index) => convert(member, type.members[index]!));
    case "structure":
      return Object.fromEntries(
        type.structure.fields.map((field) => [field.name, convert(members[field.index]!, field.type)]),
      );
    case "optional":
    case "enumeration": {
      const { index, content } = value as CaseValue;
      const found = casesOf(type)[index]!;
      return content === undefined
        ? { case: found.name }
        : { case: found.name, content: convert(content, found.content) };
    }
    case "external":
      return (value as ExternalValue).payload;
    case "function":
      return (...args: unknown[]) => {
        const given = type.parameters.map((parameter, index) => fromScript(args[index], parameter, behaviourOf));
        return convert((value as FunctionValue)(given)!, type.result);
      };
    case "variable":
      return new Opaque(value);
    default:
      return value;
  }
}

/** Throws an `Error` that says what was expected. */
export function fromScript(given: unknown, type: Type, behaviourOf: BehaviourOf): Value {
  const wrong = (): never => {
    throw new Error(`it gave ${sketch(given)} in place of ${SHAPES[type.kind]}`);
  };
  const record = (): Record<string, unknown> =>
    typeof given === "object" && given !== null ? (given as Record<string, unknown>) : wrong();
  const whole = (part: unknown): bigint =>
    typeof part === "bigint" || Number.isSafeInteger(part) ? BigInt(part as number) : wrong();
  const convert = (part: unknown, partType: Type): Value => fromScript(part, partType, behaviourOf);
  switch (type.kind) {
    case "boolean":
      return typeof given === "boolean" ? given : wrong();
    case "integer":
    case "money":
      return typeof given === "bigint" ? given : wrong();
    case "decimal":
      return whole(record().denominator) === 0n
        ? wrong()
        : rational(whole(record().numerator), whole(record().denominator));
    case "date": {
      const [year, month, day] = [whole(record().year), Number(whole(record().month)), Number(whole(record().day))];
      return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month)
        ? { kind: "date", year, month, day }
        : wrong();
    }
    case "duration": {
      const { years = 0, months = 0, days = 0 } = record();
      return { kind: "duration", years: whole(years), months: whole(months), days: whole(days) };
    }
    case "code_location":
      return typeof record().file === "string" && Array.isArray(record().headings)
        ? { kind: "code_location", position: given as Position }
        : wrong();
    case "list":
      return Array.isArray(given) ? Array.from(given, (element) => convert(element, type.element)) : wrong();
    case "tuple":
      return Array.isArray(given) && given.length === type.members.length
        ? type.members.map((member, index) => convert(given[index], member))
        : wrong();
    case "structure":
      return type.structure.fields.map((field) => convert(record()[field.name], field.type));
    case "optional":
    case "enumeration": {
      const index = casesOf(type).findIndex(({ name }) => name === record().case);
      const { content } = casesOf(type)[index] ?? wrong();
      return { kind: "case", index, content: content.kind === "unit" ? undefined : convert(record().content, content) };
    }
    case "external":
      return { kind: "external", payload: given, behaviour: behaviourOf(type.external) };
    case "function":
      if (typeof given !== "function") return wrong();
      return (args) =>
        convert(
          given(...args.map((argument, index) => toScript(argument, type.parameters[index]!, behaviourOf))),
          type.result,
        );
    case "variable":
    case "unit":
    case "invalid":
      return given instanceof Opaque ? given.value : wrong();
  }
}

/** How each type is written in JavaScript, for error messages and for the template's comments. */
export const SHAPES: Readonly<Record<Type["kind"], string>> = {
  boolean: "true or false",
  integer: "an integer, as a bigint such as 12n",
  money: "money, as a bigint of cents such as 1250n",
  decimal: "a decimal, as { numerator: 1n, denominator: 3n }",
  date: "a date that exists, as { year: 2024, month: 2, day: 29 }",
  duration: "a duration, as { years: 1, months: 0, days: 0 }",
  code_location: "a code location that it was given",
  list: "a list, as an array",
  tuple: "a tuple, as an array of its members",
  structure: "a structure, as an object with its fields",
  enumeration: 'a case of an enumeration, as { case: "Name" } or { case: "Name", content }',
  optional: 'an optional, as { case: "Absent" } or { case: "Present", content }',
  external: "a value of an external type, in any form",
  function: "a function",
  variable: "a value of any type, which can only be passed on",
  unit: "nothing",
  invalid: "nothing",
};

/** A value whose type the script does not know. */
class Opaque {
  constructor(readonly value: Value) {}
}

function casesOf(
  type: Type & { kind: "optional" | "enumeration" },
): readonly { readonly name: string; readonly content: Type }[] {
  if (type.kind === "enumeration") return type.enumeration.cases;
  return OPTIONAL_CASES.map((name) => ({ name, content: name === "Present" ? type.content : UNIT }));
}

function safely(count: bigint): number {
  if (!Number.isSafeInteger(Number(count)))
    throw new Error(`${count} is too large to be given to it as part of a date or a duration`);
  return Number(count);
}

function sketch(given: unknown): string {
  if (Array.isArray(given)) return `an array of ${given.length}`;
  if (given === null || given === undefined) return String(given);
  return typeof given === "object"
    ? "another object"
    : typeof given === "function"
      ? "a function"
      : `the ${typeof given} ${String(given)}`;
}
