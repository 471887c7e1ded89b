// Fills a form from values, in words that read back as the very same values.
import { scaledDigits } from "../report/digits";
import type { Scope } from "../resolve/declarations";
import type { Type } from "../resolve/types";
import type { Language } from "../source/language";
import { dateText } from "../values/date";
import type { CalendarDate, CaseValue, Duration, Rational, Value } from "../values/value";
import type { CaseInputs, Entry } from "./entry";
import { decimalText, durationText } from "./spelling";

/** `values` has a place for each of the scope's `inputs`. */
export function inputsFromValues(scope: Scope, values: readonly (Value | undefined)[]): CaseInputs {
  return Object.fromEntries(
    scope.inputs.flatMap(({ member }, index) => {
      const value = values[index];
      return value === undefined ? [] : [[member.name, entryFromValue(value, member.type, scope.module.language)]];
    }),
  );
}

export function entryFromValue(value: Value, type: Type, language: Language): Entry {
  const member = (index: number, of: Type): Entry => entryFromValue((value as readonly Value[])[index]!, of, language);
  const chosen = (choice: string, of: Type): Entry => {
    const { content } = value as CaseValue;
    return content === undefined ? { choice } : { choice, parts: { [choice]: entryFromValue(content, of, language) } };
  };
  switch (type.kind) {
    case "boolean":
      return { choice: String(value) };
    case "integer":
      return { text: String(value) };
    case "money":
      return { text: scaledDigits(value as bigint, 2, language) };
    case "decimal":
      return { text: decimalText(value as Rational, language) };
    case "date":
      return { text: dateText(value as CalendarDate) };
    case "duration":
      return { text: durationText(value as Duration, language) };
    case "list":
      return { items: (value as readonly Value[]).map((_, index) => member(index, type.element)) };
    case "tuple":
      return { parts: Object.fromEntries(type.members.map((of, index) => [index + 1, member(index, of)])) };
    case "structure":
      return { parts: Object.fromEntries(type.structure.fields.map((f) => [f.name, member(f.index, f.type)])) };
    case "optional":
      return chosen((value as CaseValue).index === 0 ? "Absent" : "Present", type.content);
    case "enumeration": {
      const { name, content } = type.enumeration.cases[(value as CaseValue).index]!;
      return chosen(name, content);
    }
    default:
      return {};
  }
}
