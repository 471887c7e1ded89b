// Names and values in ordinary words.
import { inWords } from "../../core/cases/names";
import { MONTHS } from "../../core/cases/read-time";
import type { Shown } from "../../core/explain/shown";
import { locale } from "../ui/locale";
import { text } from "./text";

/** `amount_payable` gives "Amount payable", and `means.reduction` gives "Means › reduction". */
export function nameInWords(name: string, initial = ""): string {
  return name
    .split(".")
    .map((part) => inWords(part.startsWith(initial) ? part.slice(initial.length) : part))
    .join(" › ")
    .replace(/^./u, (first) => first.toUpperCase());
}

/** The `i_` of `i_date`, `i_income` and `i_children`, which means nothing to a reader. */
export function sharedInitial(names: readonly string[]): string {
  const initial = /^\p{Ll}_(?=\p{L})/u.exec(names[0] ?? "")?.[0] ?? "";
  return names.length > 2 && names.every((name) => name.startsWith(initial)) ? initial : "";
}

/** A name with its fields, as opposed to a longer expression. */
export function isName(code: string): boolean {
  return /^[\p{L}\p{N}_'.]+$/u.test(code);
}

/** On one line. What has parts is only named, or counted. */
export function valueInWords(value: Shown | undefined): string {
  switch (value?.kind) {
    case undefined:
      return text().noValue;
    case "text":
      return value.text;
    case "boolean":
      return value.value ? text().yes : text().no;
    case "date":
      return dateInWords(value);
    case "absent":
    case "function":
      return text()[value.kind];
    case "case":
      return value.content && !hasParts(value.content)
        ? `${nameInWords(value.name)} (${valueInWords(value.content)})`
        : nameInWords(value.name);
    case "structure":
      return nameInWords(value.name);
    case "list":
      return text().items(value.count);
    case "tuple":
      return `(${value.members.map(valueInWords).join("; ")})`;
  }
}

/** Whether `valueInWords` leaves something out. */
export function hasParts(value: Shown | undefined): boolean {
  if (value?.kind === "case") return hasParts(value.content);
  if (value?.kind === "tuple") return value.members.some(hasParts);
  return value?.kind === "structure" || (value?.kind === "list" && value.count > 0);
}

export function dateInWords({ year, month, day }: { year: string | bigint; month: number; day: number }): string {
  return `${day === 1 && locale() === "fr" ? "1er" : day} ${MONTHS[locale()][month - 1]} ${year}`;
}
