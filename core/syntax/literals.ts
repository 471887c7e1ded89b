// The exact value of each literal token.
import type { Language } from "../source/language";
import type { NotationProblem } from "./problems";
import type { Token } from "./token";
import type { Literal } from "./tree";

/** Catala 1.2.1 keeps a duration's counts in 63 bits. */
const DURATION_LIMIT = 2n ** 62n;

/** `unit` is the `%`, `year`, `month` or `day` after a number. */
export function literalOf(token: Token, unit: Token | undefined, decimalMark: string): Literal | NotationProblem {
  const { kind, text } = token;
  if (kind === "keyword") return { type: "boolean", value: text === "true" };
  if (kind === "date") return dateOf(text);
  const [whole, fraction = ""] = text.split(decimalMark) as [string, string?];
  if (kind === "money") {
    const cents = BigInt(whole.replace(/\D/g, "") + fraction.replace(/\D/g, "").padEnd(2, "0"));
    return { type: "money", cents: text.startsWith("-") ? -cents : cents };
  }
  const digits = BigInt(whole + fraction);
  if (!unit) return kind === "integer" ? { type: "integer", value: digits } : decimalOf(digits, fraction.length);
  if (unit.text === "%") return decimalOf(digits, fraction.length + 2);
  if (kind === "decimal") return { kind: "fractional-duration", written: text };
  if (digits >= DURATION_LIMIT || digits < -DURATION_LIMIT) return { kind: "duration-too-long" };
  return { type: "duration", count: digits, unit: unit.text as "year" | "month" | "day" };
}

/** `digits` over a power of ten. Only twos and fives can cancel. */
function decimalOf(digits: bigint, places: number): Literal {
  let [numerator, denominator] = [digits, 10n ** BigInt(places)];
  for (const factor of [10n, 2n, 5n]) {
    while (numerator % factor === 0n && denominator % factor === 0n) {
      numerator /= factor;
      denominator /= factor;
    }
  }
  return { type: "decimal", numerator, denominator };
}

function dateOf(text: string): Literal | NotationProblem {
  const [year, month, day] = text.slice(1, -1).split("-").map(Number) as [number, number, number];
  const days = daysInMonth(year, month);
  if (days !== undefined && day >= 1 && day <= days) return { type: "date", year, month, day };
  return { kind: "nonexistent-date", written: text, daysInMonth: days };
}

/** The literal for a date written as three numbers, the year first or last, if they can only mean one day. */
export function meantDate(
  [first, middle, last]: readonly [string, string, string],
  language: Language,
): string | undefined {
  const [year, other] = first.length === 4 ? [first, last] : [last, first];
  const readings = [{ month: middle, day: other }];
  // In English, 01/02/2024 is in January or in February, depending on the country.
  if (language === "en" && year === last && Number(other) !== Number(middle))
    readings.push({ month: other, day: middle });
  const dates = readings
    .map(({ month, day }) => `|${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}|`)
    .filter((date) => "type" in dateOf(date));
  return dates.length === 1 ? dates[0] : undefined;
}

/** Nothing for a month that does not exist. */
function daysInMonth(year: number, month: number): number | undefined {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
}
