// Values as results show them, in the notation of a language.
import type { Type } from "../resolve/types";
import type { Language } from "../source/language";
import { dateText } from "../values/date";
import { absolute } from "../values/integer";
import type { Duration, Rational, Value } from "../values/value";
import { byteLength, CUT, joined, streamed, text, vertical } from "./document";
import type { Document } from "./document";
import { positionText } from "./excerpt";
import { flatten, layOut } from "./layout";
import { FUNCTION_VALUE, VALUE_WORDS } from "./recorded";
import type { ValueWords } from "./recorded";
import { durationComponents, viewOf } from "./value-view";
import type { ScalarView, TypedValue } from "./value-view";

/** A list or a structure takes one line for each item. */
export function printValue(value: Value, type: Type, language: Language): string {
  return layOut(valueDocument(value, type, language));
}

/** For a table cell or a sentence: `[1; 2]`, `Loan { -- principal: $5.00 }`. */
export function printValueOnOneLine(value: Value, type: Type, language: Language): string {
  return flatten(nested({ value, type }, VALUE_WORDS[language], undefined));
}

export function valueDocument(value: Value, type: Type, language: Language): Document {
  const view = viewOf({ value, type });
  return vertical(
    0,
    view.kind === "code_location" ? positionText(view.position) : nested({ value, type }, VALUE_WORDS[language], 0),
  );
}

/** `depth` is the indentation of the value's further lines, or nothing to keep it on one line. */
function nested(typed: TypedValue, words: ValueWords, depth: number | undefined): Document {
  const view = viewOf(typed);
  const inner = (member: TypedValue, by: number): Document =>
    nested(member, words, depth === undefined ? depth : depth + by);
  const line = (by: number): Document => (depth === undefined ? " " : [CUT, text(" ".repeat(depth + by))]);
  switch (view.kind) {
    case "list": {
      const items = (separator: Document): Document => streamed(view.members, (member) => inner(member, 2), separator);
      if (depth === undefined || view.members.length === 0) return ["[", items("; "), "]"];
      return ["[", line(2), items([text(";"), line(2)]), ";", line(0), "]"];
    }
    case "tuple":
      return [
        "(",
        joined(
          view.members.map((member) => inner(member, 1)),
          ", ",
        ),
        ")",
      ];
    case "structure": {
      const fields = view.fields.map((field) => [line(2), `-- ${field.name}: `, inner(field, 2)]);
      return [view.name, " {", fields, fields.length > 0 ? line(0) : [], "}"];
    }
    case "case":
    case "optional": {
      const name = view.kind === "case" ? view.name : words.optional[view.content ? 1 : 0];
      return view.content ? [name, ` ${words.content} `, inner(view.content, 2)] : name;
    }
    default: {
      const shown = scalarText(view, words);
      // Alone among the characters outside ASCII, these two count as one column.
      return text(shown, byteLength(shown) - (/[€…]$/.test(shown) ? 2 : 0), "literal");
    }
  }
}

function scalarText(view: ScalarView, words: ValueWords): string {
  switch (view.kind) {
    case "boolean":
      return view.value ? words.true : words.false;
    case "integer":
      return sign(view.value) + grouped(absolute(view.value), words);
    case "decimal":
      return decimalText(view, words);
    case "money": {
      const cents = absolute(view.value);
      return (
        sign(view.value) +
        words.money(grouped(cents / 100n, words) + words.decimalMark + String(cents % 100n).padStart(2, "0"))
      );
    }
    case "date":
      return `|${dateText(view)}|`;
    case "duration":
      return durationText(view, words);
    case "code_location": {
      const { file, startLine, startColumn, endLine, endColumn } = view.position;
      return `${file}:${startLine}.${startColumn}-${endLine}-${endColumn}`;
    }
    case "external":
      return view.behaviour.print(view.payload);
    case "function":
      return FUNCTION_VALUE;
  }
}

/** At most six digits after the mark, cut and never rounded. */
function decimalText({ numerator, denominator }: Rational, words: ValueWords): string {
  const magnitude = absolute(numerator);
  const scaled = (magnitude % denominator) * 1_000_000n;
  const isExact = scaled % denominator === 0n;
  const six = String(scaled / denominator).padStart(6, "0");
  const digits = isExact ? six.replace(/(?!^)0+$/, "") : six;
  const fraction = digits.length > 3 ? digits.slice(0, 3) + words.groupSeparator + digits.slice(3) : digits;
  return (
    sign(numerator) + grouped(magnitude / denominator, words) + words.decimalMark + fraction + (isExact ? "" : "…")
  );
}

function durationText(value: Duration, { units }: ValueWords): string {
  const components = durationComponents(value).map(
    ([unit, count]) => `${count} ${units[unit][absolute(count) > 1n ? 1 : 0]}`,
  );
  return `[${components.join(", ") || `0 ${units.days[0]}`}]`;
}

function grouped(magnitude: bigint, { groupSeparator }: ValueWords): string {
  const digits = String(magnitude);
  let end = digits.length % 3 || 3;
  let result = digits.slice(0, end);
  for (; end < digits.length; end += 3) result += groupSeparator + digits.slice(end, end + 3);
  return result;
}

function sign(n: bigint): string {
  return n < 0n ? "-" : "";
}
