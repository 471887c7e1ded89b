// Readers of JSON, the ways to combine them, and those of the built-in types.
import { date, isValidDate } from "../../values/date";
import { duration } from "../../values/duration";
import { rational } from "../../values/rational";
import type { CalendarDate, CodeLocation, Duration, Rational } from "../../values/value";
import { JSON_TEXTS } from "../recorded";
import type { Json } from "./json";
import { Mismatch, unexpected } from "./mismatch";
import { MAX_EXACT, readDecimal, readInteger } from "./numbers";

export type Form<T> = (json: Json) => T | Mismatch;

/** The first form that fits. */
export function anyOf<T>(...forms: Form<T>[]): Form<T> {
  return (json) => {
    const mismatches: Mismatch[] = [];
    for (const form of forms) {
      const result = form(json);
      if (!(result instanceof Mismatch)) return result;
      mismatches.push(result);
    }
    return new Mismatch({ forms: mismatches });
  };
}

export function converted<T, U>(form: Form<T>, convert: (value: T) => U | Mismatch): Form<U> {
  return (json) => {
    const result = form(json);
    return result instanceof Mismatch ? result : convert(result);
  };
}

export interface Key<T> {
  readonly key: string;
  readonly form: Form<T>;
  /** Given if the key may be left out. */
  readonly fallback?: { readonly value: T } | undefined;
}

/** The values in the order of `keys`. Any other key, or the same one twice, is a mismatch. */
export function objectOf<T>(keys: readonly Key<T>[]): Form<T[]> {
  return (json) => {
    const entries = isKind(json, "object") ? json.entries.slice() : undefined;
    if (keys.length === 0) return entries?.length === 0 ? [] : unexpected(json, "an empty object");
    if (!entries) return unexpected(json, "object");
    const values: T[] = [];
    for (const { key, form, fallback } of keys) {
      const index = entries.findIndex(([written]) => written.normalize() === key);
      if (index < 0 && !fallback) return new Mismatch({ clause: JSON_TEXTS.missingField(key) });
      const value = index < 0 ? fallback!.value : form(entries.splice(index, 1)[0]![1]);
      if (value instanceof Mismatch) return value.within(key);
      values.push(value);
    }
    const extra = entries[0]?.[0];
    return extra === undefined ? values : new Mismatch({ clause: JSON_TEXTS.unknownField(extra) }).within(extra);
  };
}

export function isKind<Kind extends "number" | "array" | "object">(
  json: Json,
  kind: Kind,
): json is Extract<Json, { readonly kind: Kind }> {
  return typeof json === "object" && json?.kind === kind;
}

export interface WholeRange {
  /** As messages call it. */
  readonly name: string;
  readonly minimum: bigint;
  readonly maximum: bigint;
}

export const INTEGER_RANGE: WholeRange = { name: "int53", minimum: -MAX_EXACT, maximum: MAX_EXACT };
export const DURATION_RANGE: WholeRange = { name: "int", minimum: -(2n ** 30n), maximum: 2n ** 30n - 1n };
export const POSITION_RANGE: WholeRange = { name: "int32", minimum: -(2n ** 31n), maximum: 2n ** 31n - 1n };
export const DATE_RANGES: Readonly<Record<"year" | "month" | "day", WholeRange>> = {
  year: { name: "years", minimum: 0n, maximum: 9999n },
  month: { name: "months", minimum: 1n, maximum: 12n },
  day: { name: "days", minimum: 1n, maximum: 31n },
};

export const booleanForm: Form<boolean> = (json) => (typeof json === "boolean" ? json : unexpected(json, "boolean"));
export const stringForm: Form<string> = (json) => (typeof json === "string" ? json : unexpected(json, "string"));

function wholeForm({ name, minimum, maximum }: WholeRange): Form<bigint> {
  return (json) => {
    if (!isKind(json, "number")) return unexpected(json, "number");
    const value = readDecimal(json.text);
    if (value && value.denominator !== 1n) return new Mismatch({ problem: JSON_TEXTS.fractional(name) });
    if (value && value.numerator >= minimum && value.numerator <= maximum) return value.numerator;
    return new Mismatch({ problem: JSON_TEXTS.outOfRange(name) });
  };
}

const numberForm: Form<Rational> = (json) =>
  isKind(json, "number")
    ? (readDecimal(json.text) ?? new Mismatch({ problem: JSON_TEXTS.outOfRange("float") }))
    : unexpected(json, "float");

function numericString<T>(read: (text: string) => T | undefined): Form<T> {
  return converted(stringForm, (text) => read(text) ?? unexpected(text, "numeric string"));
}

const writtenInteger = anyOf(wholeForm(INTEGER_RANGE), numericString(readInteger));
const wholeRational = converted(wholeForm(INTEGER_RANGE), (n) => rational(n));

/** Bare digits are exact at any size. */
export const integerForm: Form<bigint> = (json) =>
  (isKind(json, "number") ? readInteger(json.text) : undefined) ?? writtenInteger(json);

export const decimalForm: Form<Rational> = anyOf(numberForm, wholeRational, numericString(readDecimal));

/** Fractions of a cent are dropped. */
export const moneyForm: Form<bigint> = converted(
  anyOf(wholeRational, numberForm, numericString(readDecimal)),
  (units) => (100n * units.numerator) / units.denominator,
);

export const dateForm: Form<CalendarDate> = anyOf(
  converted(stringForm, readDate),
  converted(
    objectOf(Object.entries(DATE_RANGES).map(([key, range]) => ({ key, form: wholeForm(range) }))),
    existingDate,
  ),
);

export const durationForm: Form<Duration> = converted(
  objectOf(
    ["years", "months", "days"].map((key) => ({ key, form: wholeForm(DURATION_RANGE), fallback: { value: 0n } })),
  ),
  ([years, months, days]) => duration(years!, months!, days!),
);

const pointForm = objectOf(
  ["line", "character"].map((key) => ({ key, form: converted(wholeForm(POSITION_RANGE), Number) })),
);
const rangeForm = objectOf(["start", "end"].map((key) => ({ key, form: pointForm })));

export const locationForm: Form<CodeLocation> = converted(
  objectOf<string | number[][]>([
    { key: "file", form: stringForm },
    { key: "range", form: rangeForm },
  ]),
  (values): CodeLocation => {
    const [file, [[startLine, startColumn], [endLine, endColumn]]] = values as [
      string,
      [[number, number], [number, number]],
    ];
    return { kind: "code_location", position: { file, startLine, startColumn, endLine, endColumn, headings: [] } };
  },
);

/** Whatever follows the day is ignored, so that a timestamp gives its date. */
function readDate(text: string): CalendarDate | Mismatch {
  const parts = /^(\d{1,4}|[+-]\d{1,3})-(\d\d?)-(\d\d?)/.exec(text);
  if (parts) return existingDate(parts.slice(1).map((part) => BigInt(part)));
  const stopsEarly = /^(\d{1,4}(-(\d\d?-?)?)?)?$/.test(text);
  return new Mismatch({ problem: stopsEarly ? JSON_TEXTS.shortDate : JSON_TEXTS.malformedDate });
}

function existingDate([year = 0n, month = 0n, day = 0n]: readonly bigint[]): CalendarDate | Mismatch {
  return isValidDate(year, month, day)
    ? date(year, Number(month), Number(day))
    : new Mismatch({ problem: JSON_TEXTS.noSuchDay });
}
