// Writes a value as Catala source that gives it back exactly.
import { exactDigits, scaledDigits } from "../report/digits";
import { durationComponents } from "../report/value-view";
import type { Module } from "../resolve/declarations";
import type { Type } from "../resolve/types";
import type { Language } from "../source/language";
import { builtinName, CURRENCY, keyword } from "../syntax/keywords";
import { dateText } from "../values/date";
import { rational } from "../values/rational";
import type { CalendarDate, CaseValue, Duration, Rational, Value } from "../values/value";
import { type Entry, entryNamed } from "./entry";

/** The file that the source is for. */
export interface Dialect {
  readonly language: Language;
  /** A type's or a scope's name as that file must write it. */
  qualified(declared: { readonly name: string; readonly module: Module }): string;
}

const UNITS = { years: "year", months: "month", days: "day" } as const;
const SHORT_LIST = 60;

/** The value must be writable. `entry` gives the identities and labels to keep. Further lines are indented from 0. */
export function literalOf(value: Value, type: Type, dialect: Dialect, entry?: Entry): string {
  const attributes = [
    entry?.uid !== undefined && attribute("testcase.uid", entry.uid),
    entry?.label && attribute("testcase.array_item_label", entry.label),
  ];
  return [...attributes.filter(Boolean), bareLiteral(value, type, dialect, entry)].join("\n");
}

/** Functions and external values have no literal, nor have dates outside the years 0 to 9999. */
export function isWritable(value: Value): boolean {
  if (typeof value !== "object") return typeof value !== "function";
  if (!("kind" in value)) return value.every(isWritable);
  if (value.kind === "case") return value.content === undefined || isWritable(value.content);
  if (value.kind === "date") return value.year >= 0n && value.year <= 9999n;
  return value.kind === "decimal" || value.kind === "duration";
}

/** On one line whatever the text holds, so that nothing in it can pass for a fence or a directive. */
export function attribute(name: string, text: string): string {
  const escaped = text
    .replace(/["\\]/g, "\\$&")
    .replace(/\r\n?|[\n\u2028\u2029]/g, "\\n")
    .replaceAll("\t", "\\t")
    .replace(/[\p{Cc}\p{Cs}]/gu, " ");
  return `#[${name} = "${escaped}"]`;
}

export function indented(text: string, by = "  "): string {
  return text.replaceAll("\n", `\n${by}`);
}

function bareLiteral(value: Value, type: Type, dialect: Dialect, entry: Entry | undefined): string {
  const { language } = dialect;
  const members = value as readonly Value[];
  const part = (of: Value, partType: Type, name: string): string =>
    literalOf(of, partType, dialect, entryNamed(entry?.parts, name));
  const withContent = (head: string, contentType: Type, name: string): string => {
    const { content } = value as CaseValue;
    if (content === undefined) return head;
    const text = part(content, contentType, name);
    const isLoose = ["duration", "optional", "enumeration"].includes(contentType.kind) && /\s/.test(text);
    return `${head} ${keyword(language, "content")} ${isLoose || /^[-#]/.test(text) ? `(${text})` : text}`;
  };
  switch (type.kind) {
    case "boolean":
      return keyword(language, value ? "true" : "false");
    case "integer":
      return String(value);
    case "decimal": {
      const { numerator, denominator } = value as Rational;
      const whole = (n: bigint): string => exactDigits(rational(n), language)!;
      return exactDigits(value as Rational, language) ?? `(${whole(numerator)} / ${whole(denominator)})`;
    }
    case "money": {
      const digits = scaledDigits(value as bigint, 2, language);
      return language === "en" ? digits.replace(/\d/, "$$$&") : `${digits} ${CURRENCY[language]}`;
    }
    case "date":
      return `|${dateText(value as CalendarDate)}|`;
    case "duration": {
      const parts = durationComponents(value as Duration).map(([unit, n]) => `${n} ${keyword(language, UNITS[unit])}`);
      return parts.join(" + ") || `0 ${keyword(language, "day")}`;
    }
    case "list": {
      const items = members.map((item, index) => literalOf(item, type.element, dialect, entry?.items?.[index]));
      const line = items.join("; ");
      return line.length <= SHORT_LIST && !line.includes("\n") ? `[${line}]` : `[\n  ${indented(items.join(";\n"))}\n]`;
    }
    case "tuple":
      return `(${type.members.map((of, index) => part(members[index]!, of, `${index + 1}`)).join(", ")})`;
    case "structure": {
      const fields = type.structure.fields.map(
        ({ name, type: of, index }) => `\n-- ${name}: ${part(members[index]!, of, name)}`,
      );
      return `${dialect.qualified(type.structure)} {${indented(fields.join(""))}\n}`;
    }
    case "optional":
      return withContent(
        builtinName(language, (value as CaseValue).index === 0 ? "Absent" : "Present"),
        type.content,
        "Present",
      );
    case "enumeration": {
      const { name, content } = type.enumeration.cases[(value as CaseValue).index]!;
      return withContent(`${dialect.qualified(type.enumeration)}.${name}`, content, name);
    }
    default:
      throw new Error(`A value of kind ${type.kind} has no literal.`);
  }
}
