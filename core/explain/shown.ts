// A value as plain data for a reader. Amounts keep the file's notation; the window finds the words for the rest.
import { exactDigits, scaledDigits } from "../report/digits";
import { printValueOnOneLine } from "../report/print-value";
import { type TypedValue, viewOf } from "../report/value-view";
import type { Type } from "../resolve/types";
import type { Language } from "../source/language";
import type { Rational, Value } from "../values/value";

export type Shown =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "date"; readonly year: string; readonly month: number; readonly day: number }
  | { readonly kind: "absent" | "function" }
  | { readonly kind: "case"; readonly name: string; readonly content: Shown | undefined }
  | { readonly kind: "structure"; readonly name: string; readonly fields: readonly ShownField[] }
  /** `count` is more than the members shown if the list is long. */
  | { readonly kind: "list" | "tuple"; readonly members: readonly Shown[]; readonly count: number };

export interface ShownField {
  readonly name: string;
  readonly value: Shown;
}

/** Lists stop once this many parts of a value have been shown. */
const MOST_PARTS = 500;
const MOST_CHARACTERS = 24;
const ROUGH_PLACES = 6;

export function show(value: Value, type: Type, language: Language): Shown {
  let parts = 0;
  function visit(typed: TypedValue): Shown {
    parts++;
    const view = viewOf(typed);
    switch (view.kind) {
      case "boolean":
      case "function":
        return view;
      case "date":
        return { kind: "date", year: String(view.year), month: view.month, day: view.day };
      case "decimal":
        return { kind: "text", text: decimalText(view, language) };
      case "optional":
        return view.content ? visit(view.content) : { kind: "absent" };
      case "case":
        return { kind: "case", name: view.name, content: view.content && visit(view.content) };
      case "structure":
        return { ...view, fields: view.fields.map((field) => ({ name: field.name, value: visit(field) })) };
      case "list":
      case "tuple": {
        const members: Shown[] = [];
        for (const member of view.members) {
          if (view.kind === "list" && parts >= MOST_PARTS) break;
          members.push(visit(member));
        }
        return { kind: view.kind, members, count: view.members.length };
      }
      default: {
        const text = printValueOnOneLine(typed.value, typed.type, language);
        return { kind: "text", text: view.kind === "duration" ? text.slice(1, -1) : text };
      }
    }
  }
  return visit({ value, type });
}

/** Exact wherever that is short. Otherwise cut, never rounded, and marked as such. */
function decimalText(value: Rational, language: Language): string {
  const exact = exactDigits(value, language);
  if (exact !== undefined && exact.length <= MOST_CHARACTERS) return exact.replace(/[.,]0$/, "");
  const { numerator, denominator } = value;
  const size = numerator < 0n ? -numerator : numerator;
  const digits = scaledDigits((size * 10n ** BigInt(ROUGH_PLACES)) / denominator, ROUGH_PLACES, language);
  const fraction = `${numerator}/${denominator}`;
  return `${numerator < 0n ? "-" : ""}${digits}…${fraction.length <= MOST_CHARACTERS ? ` (${fraction})` : ""}`;
}
