// Numbers, dates and durations as a person would type them. Each reads back exactly, and none is ambiguous.
import type { Language } from "../source/language";
import { DECIMAL_MARK } from "../syntax/keywords";
import type { CalendarDate, Duration, Rational } from "../values/value";

export function moneyText(cents: bigint, language: Language): string {
  return withMark(cents, 2, language);
}

export function decimalText(value: Rational, language: Language): string {
  const digits = decimalDigits(value, language);
  if (digits === undefined) return `${value.numerator}/${value.denominator}`;
  // `1,125` could be taken for a thousand and more.
  return /^-?[1-9]\d{0,2},\d{3}$/.test(digits) ? `${digits}0` : digits;
}

/** With at least one decimal. Nothing if they never end, as for a third. */
export function decimalDigits({ numerator, denominator }: Rational, language: Language): string | undefined {
  let [rest, places] = [denominator, 1];
  for (const factor of [2n, 5n]) {
    let count = 0;
    for (; rest % factor === 0n; rest /= factor) count++;
    places = Math.max(places, count);
  }
  return rest === 1n ? withMark((numerator * 10n ** BigInt(places)) / denominator, places, language) : undefined;
}

export function dateText({ year, month, day }: CalendarDate): string {
  const padded = (part: bigint | number, width: number): string => String(part).padStart(width, "0");
  return `${year < 0n ? `-${padded(-year, 4)}` : padded(year, 4)}-${padded(month, 2)}-${padded(day, 2)}`;
}

const UNITS = {
  en: { years: ["year", "years"], months: ["month", "months"], days: ["day", "days"] },
  fr: { years: ["an", "ans"], months: ["mois", "mois"], days: ["jour", "jours"] },
} as const;

export function durationText(duration: Duration, language: Language): string {
  const words = UNITS[language === "fr" ? "fr" : "en"];
  const units = (["years", "months", "days"] as const).filter((unit) => duration[unit] !== 0n);
  return (units.length > 0 ? units : (["days"] as const))
    .map((unit) => {
      const size = duration[unit] < 0n ? -duration[unit] : duration[unit];
      return `${duration[unit]} ${words[unit][size === 1n || (size === 0n && language === "fr") ? 0 : 1]}`;
    })
    .join(" ");
}

function withMark(scaled: bigint, places: number, language: Language): string {
  const digits = String(scaled < 0n ? -scaled : scaled).padStart(places + 1, "0");
  return `${scaled < 0n ? "-" : ""}${digits.slice(0, -places)}${DECIMAL_MARK[language]}${digits.slice(-places)}`;
}
