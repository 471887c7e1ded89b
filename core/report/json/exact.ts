// Results as JavaScript values. They have the shapes that `--input` reads, and unlike `-F json` they round nothing.
import type { Scope } from "../../resolve/declarations";
import { dateText } from "../../values/date";
import { bitLength } from "../../values/integer";
import type { Rational, Value } from "../../values/value";
import { fixedPoint } from "../raw-value";
import { type TypedValue, viewOf } from "../value-view";
import type { Json } from "./json";
import { readDecimal } from "./numbers";
import { valueToJson } from "./output";

export type Exact = boolean | bigint | string | Exact[] | ExactFields;
export type ExactFields = { [name: string]: Exact };

/** The outputs must hold no function. */
export function exactOutputs({ structure }: Scope, outputs: readonly Value[]): ExactFields {
  return exact({ value: outputs, type: { kind: "structure", structure } }) as ExactFields;
}

function exact(typed: TypedValue): Exact {
  const view = viewOf(typed);
  switch (view.kind) {
    case "boolean":
    case "integer":
      return view.value;
    case "money":
      return fixedPoint(view.value, 2);
    case "decimal":
      return decimalText(view);
    case "date":
      return dateText(view);
    case "duration":
      return { years: view.years, months: view.months, days: view.days };
    case "list":
    case "tuple":
      return view.members.map(exact);
    case "structure":
      return Object.fromEntries(
        view.fields.flatMap((field) => {
          const inner = viewOf(field);
          const written = inner.kind === "optional" ? inner.content : field;
          return written ? [[field.name, exact(written)]] : [];
        }),
      );
    case "case":
      return view.content ? { [view.name]: exact(view.content) } : view.name;
    case "optional":
      return view.content ? { Present: exact(view.content) } : "Absent";
    case "code_location":
    case "external":
    case "function":
      return fromJson(valueToJson(typed.value, typed.type));
  }
}

/** `2.0`, `0.25`, or `1/3` if the digits never end. */
function decimalText({ numerator, denominator }: Rational): string {
  const places = bitLength(denominator);
  const scaled = numerator * 10n ** BigInt(places);
  if (scaled % denominator !== 0n) return `${numerator}/${denominator}`;
  const text = fixedPoint(scaled / denominator, places);
  let end = text.length;
  while (text[end - 1] === "0" && text[end - 2] !== ".") end--;
  return text.slice(0, end);
}

function fromJson(json: Json): Exact {
  if (json === null) return "null";
  if (typeof json !== "object") return json;
  if (json.kind === "array") return json.items.map(fromJson);
  if (json.kind === "object") return Object.fromEntries(json.entries.map(([key, value]) => [key, fromJson(value)]));
  const number = readDecimal(json.text);
  return number?.denominator === 1n ? number.numerator : json.text;
}
