// Decimals and durations as a person would type them. Each reads back exactly, and none is ambiguous.
import { exactDigits } from "../report/digits";
import { durationComponents } from "../report/value-view";
import type { Language } from "../source/language";
import type { Duration, Rational } from "../values/value";

export function decimalText(value: Rational, language: Language): string {
  const digits = exactDigits(value, language);
  if (digits === undefined) return `${value.numerator}/${value.denominator}`;
  // `1,125` could be taken for a thousand and more.
  return /^-?[1-9]\d{0,2},\d{3}$/.test(digits) ? `${digits}0` : digits;
}

const UNITS = {
  en: { years: ["year", "years"], months: ["month", "months"], days: ["day", "days"] },
  fr: { years: ["an", "ans"], months: ["mois", "mois"], days: ["jour", "jours"] },
} as const;

export function durationText(duration: Duration, language: Language): string {
  const words = UNITS[language === "fr" ? "fr" : "en"];
  const parts = durationComponents(duration).map(
    ([unit, count]) => `${count} ${words[unit][count === 1n || count === -1n ? 0 : 1]}`,
  );
  return parts.join(" ") || (language === "fr" ? "0 jour" : "0 days");
}
