// The raw notation of `--debug`: the same in all languages, on one line, with more digits than results show.
import type { Type } from "../resolve/types";
import { positionOf } from "../source/position";
import type { Span } from "../source/source-file";
import { dateText } from "../values/date";
import { absolute } from "../values/integer";
import { MAX_NUMBER_DIGITS } from "../values/limits";
import type { Rational, Value } from "../values/value";
import { positionText } from "./excerpt";
import { FUNCTION_VALUE, VALUE_WORDS } from "./recorded";
import { inert } from "./terminal";
import { viewOf } from "./value-view";
import type { TypedValue } from "./value-view";

export const DEFAULT_MAX_DIGITS = 20;

/** `maxDigits` counts from the first digit of a fraction that is not zero. */
export function printRawValue(value: Value, type: Type, maxDigits = DEFAULT_MAX_DIGITS): string {
  const view = viewOf({ value, type });
  const inner = (member: TypedValue): string => printRawValue(member.value, member.type, maxDigits);
  switch (view.kind) {
    case "boolean":
    case "integer":
      return String(view.value);
    case "decimal":
      return rawDecimal(view, maxDigits);
    case "money":
      return `¤${fixedPoint(view.value, 2)}`;
    case "date":
      return `|${dateText(view)}|`;
    case "duration":
      return `[${view.years} years, ${view.months} months, ${view.days} days]`;
    case "code_location":
      return positionText(view.position);
    case "external":
      return view.behaviour.print(view.payload);
    case "function":
      return FUNCTION_VALUE;
    case "list":
      return `[${view.members.map(inner).join("; ")}]`;
    case "tuple":
      return `(${view.members.map(inner).join(", ")})`;
    case "structure":
      return `{ ${view.name} ${view.fields.map((field) => `${field.name} = ${inner(field)}; `).join("")}}`;
    case "case":
    case "optional": {
      const name = view.kind === "case" ? view.name : VALUE_WORDS.en.optional[view.content ? 1 : 0];
      return view.content ? `${name} ${inner(view.content)}` : name;
    }
  }
}

/** The whole line that `#[debug.print]` writes on the error stream. */
export function debugLine(label: string | undefined, value: Value, type: Type, span: Span, maxDigits?: number): string {
  const shown = `${label === undefined ? "" : `${label} = `}${printRawValue(value, type, maxDigits)}`;
  return `${inert(`[DEBUG] ${shown} (at ${positionText(positionOf(span))})`)}\n`;
}

/** `scaled / 10^places`, with all its places: `-0.50`. */
export function fixedPoint(scaled: bigint, places: number): string {
  const digits = String(absolute(scaled)).padStart(places + 1, "0");
  const point = digits.length - places;
  return `${scaled < 0n ? "-" : ""}${digits.slice(0, point)}.${digits.slice(point)}`;
}

function rawDecimal({ numerator, denominator }: Rational, maxDigits: number): string {
  const magnitude = absolute(numerator);
  const whole = `${numerator < 0n ? "-" : ""}${magnitude / denominator}.`;
  const rest = magnitude % denominator;
  if (rest === 0n) return whole;
  const leadingZeros = String((denominator - 1n) / rest).length - 1;
  const places = leadingZeros + Math.max(0, Math.min(maxDigits, MAX_NUMBER_DIGITS));
  const scaled = rest * 10n ** BigInt(places);
  const digits = places === 0 ? "" : String(scaled / denominator).padStart(places, "0");
  if (scaled % denominator !== 0n) return `${whole}${digits}…`;
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return whole + digits.slice(0, end);
}
