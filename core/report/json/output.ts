// Results as JSON, for `-F json`.
import type { Scope } from "../../resolve/declarations";
import type { Type } from "../../resolve/types";
import { equal } from "../../values/compare";
import { dateText } from "../../values/date";
import { absolute } from "../../values/integer";
import { moneyToDecimal } from "../../values/money";
import type { Value } from "../../values/value";
import type { Message } from "../message";
import { fixedPoint } from "../raw-value";
import { FUNCTION_VALUE } from "../recorded";
import { durationComponents, viewOf } from "../value-view";
import type { FieldView } from "../value-view";
import { jsonArray, jsonNumber, jsonObject, printJson } from "./json";
import type { Entry, Json } from "./json";
import { functionsError, membersOf } from "./members";
import { doubleText, MAX_EXACT, readDecimal } from "./numbers";
import { parseJson } from "./parse";

/** Whole lines. */
export function jsonResult(
  scope: Scope,
  outputs: readonly Value[],
): { readonly text: string } | { readonly error: Message } {
  const error = functionsError(membersOf(scope.structure));
  return error
    ? { error }
    : { text: printJson(valueToJson(outputs, { kind: "structure", structure: scope.structure })) };
}

/** An integer or an amount that a double cannot hold becomes a string of its digits. A decimal is the nearest double. */
export function valueToJson(value: Value, type: Type): Json {
  const view = viewOf({ value, type });
  switch (view.kind) {
    case "boolean":
      return view.value;
    case "integer":
      return absolute(view.value) <= MAX_EXACT ? wholeNumber(view.value) : String(view.value);
    case "decimal": {
      const text = doubleText(view);
      return text === undefined ? `${view.numerator}/${view.denominator}` : jsonNumber(text);
    }
    case "money":
      return moneyJson(view.value);
    case "date":
      return dateText(view);
    case "duration":
      return jsonObject(...durationComponents(view).map(([unit, count]): Entry => [unit, wholeNumber(count)]));
    case "list":
    case "tuple":
      return jsonArray(view.members.map((member) => valueToJson(member.value, member.type)));
    case "structure":
      return { kind: "object", entries: view.fields.flatMap(fieldEntries) };
    case "case":
      return view.content ? jsonObject([view.name, valueToJson(view.content.value, view.content.type)]) : view.name;
    case "optional":
      return view.content ? jsonObject(["Present", valueToJson(view.content.value, view.content.type)]) : jsonObject();
    case "code_location": {
      const { file, startLine, startColumn, endLine, endColumn } = view.position;
      return jsonObject(
        ["file", file],
        ["range", jsonObject(["start", point(startLine, startColumn)], ["end", point(endLine, endColumn)])],
      );
    }
    case "external": {
      const text = view.behaviour.toJson(view.payload);
      const parsed = parseJson(text);
      return "json" in parsed ? parsed.json : text;
    }
    case "function":
      return FUNCTION_VALUE;
  }
}

export function wholeNumber(n: bigint | number): Json {
  return jsonNumber(`${n}.0`);
}

/** An optional field is left out, or is its bare content. */
function fieldEntries(field: FieldView): Entry[] {
  const view = field.type.kind === "optional" ? viewOf(field) : undefined;
  const written = view?.kind === "optional" ? view.content : field;
  return written ? [[field.name, valueToJson(written.value, written.type)]] : [];
}

function moneyJson(cents: bigint): Json {
  const units = moneyToDecimal(cents);
  const text = absolute(cents) <= 100n * MAX_EXACT ? doubleText(units) : undefined;
  if (text !== undefined && equal(readDecimal(text)!, units)) return jsonNumber(text);
  return units.denominator === 1n ? String(units.numerator) : fixedPoint(cents, 2);
}

function point(line: number, column: number): Json {
  return jsonObject(["line", wholeNumber(line)], ["character", wholeNumber(column)]);
}
