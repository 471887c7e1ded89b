// What a drafter meant by a number of the wrong type. A fix is offered only where it keeps the value as written.
import { replacing } from "../resolve/findings";
import type { Type } from "../resolve/types";
import type { Fix } from "../source/diagnostic";
import type { Language } from "../source/language";
import { textOf } from "../source/position";
import type { Span } from "../source/source-file";
import { builtinName, keyword } from "../syntax/keywords";
import type { Expression } from "./expression";
import type { Guess } from "./problems";

export interface Repair {
  readonly guess: Guess;
  readonly fix?: Fix | undefined;
}

export const NO_REPAIR: Repair = { guess: [] };

/** How `e` could be written to have the type that is wanted. */
export function repairFor(e: Expression, wanted: Type): Repair {
  const { language } = e.span.file;
  const text = textOf(e.span);
  const only = (spelling: string): Repair => ({
    guess: [spelling],
    fix: replacing(e.span, setApart(e.span, spelling)),
  });
  const isInteger = e.kind === "literal" && /^-?\d+$/.test(text);
  // A number with separators is a mistake of its own, which the currency sign mends too.
  const amount = language === "fr" ? /^-?\d+(?: \d{3})*(?:,\d\d?)?$/ : /^-?\d+(?:,\d{3})*(?:\.\d\d?)?$/;
  if (wanted.kind === "money" && e.kind === "literal" && amount.test(text)) return only(moneySpelling(text, language));
  if (wanted.kind === "decimal" && isInteger) {
    const same = only(text + (language === "fr" ? ",0" : ".0"));
    return { ...same, guess: [...same.guess, `${text}%`] };
  }
  if (wanted.kind === "duration" && isInteger) {
    return { guess: (["day", "month", "year"] as const).map((unit) => `${text} ${keyword(language, unit)}`) };
  }
  if (wanted.kind === "integer" && e.kind === "literal" && /^-?\d+[.,]0+$/.test(text))
    return only(text.replace(/[.,]0+$/, ""));
  const isName = e.kind === "variable" || e.kind === "local" || e.kind === "field" || e.kind === "toplevel";
  if (wanted.kind === "decimal" && e.type.kind === "integer" && isName) {
    return only(`(${builtinName(language, "decimal")} ${keyword(language, "of")} ${text})`);
  }
  return NO_REPAIR;
}

/** The first of two operands that could be written to have the other's type, a literal for preference. */
export function repairEither(
  left: Expression,
  right: Expression,
  wanted: (other: Type) => Type | undefined = (other) => other,
): Repair {
  const pairs: [Expression, Expression][] = [
    [right, left],
    [left, right],
  ];
  // `2 + 1.5` is mended at the integer, which loses nothing.
  const rank = ([e]: [Expression, Expression]): number => (e.type.kind === "integer" ? 0 : 1);
  for (const [e, other] of pairs.sort((a, b) => rank(a) - rank(b))) {
    const type = wanted(other.type);
    const repair = type ? repairFor(e, type) : NO_REPAIR;
    if (repair.guess.length > 0) return repair;
  }
  return NO_REPAIR;
}

/** `31/12/2024` reads as two divisions. Gives nothing if the text at `span` does not look like a date. */
export function repairSlashedDate(span: Span): Repair | undefined {
  const parts = /^(\d{1,2})\/(\d{1,2})\/(\d{4})$|^(\d{4})\/(\d{1,2})\/(\d{1,2})$/.exec(textOf(span));
  if (!parts) return undefined;
  const [, first, second, year, leadingYear, month, day] = parts;
  const readings = leadingYear ? [[leadingYear, month, day]] : [[year, second, first]];
  // English drafters write the month first on one side of the Atlantic, and the day first on the other.
  if (!leadingYear && span.file.language === "en") readings.push([year, first, second]);
  const spellings = readings
    .filter(([, m, d]) => Number(m) >= 1 && Number(m) <= 12 && Number(d) >= 1 && Number(d) <= 31)
    .map(([y, m = "", d = ""]) => `|${y}-${m.padStart(2, "0")}-${d.padStart(2, "0")}|`);
  const guess = [...new Set(spellings)];
  return { guess, fix: guess.length === 1 ? replacing(span, guess[0]) : undefined };
}

/** `x +$5` would read as the operator `+$`, and `f of $1,2` as one amount. */
function setApart({ file: { text }, start, end }: Span, spelling: string): string {
  const before = /[-+*/<=>,]/.test(text.charAt(start - 1)) ? " " : "";
  return before + spelling + (/^,\d/.test(text.slice(end, end + 2)) ? " " : "");
}

function moneySpelling(number: string, language: Language): string {
  if (language === "en") return number.replace(/^-?/, "$&$$");
  return `${number} ${language === "fr" ? "€" : "PLN"}`;
}
