// Reads dates and durations as people type them in English and French.
import { date, dateText, isValidDate } from "../values/date";
import type { CalendarDate, Duration } from "../values/value";
import { flawed, type Reading } from "./flaw";

export const MONTHS = {
  en: "January February March April May June July August September October November December".split(" "),
  fr: "janvier février mars avril mai juin juillet août septembre octobre novembre décembre".split(" "),
} as const;

/** `2024-02-01`, `1 February 2024`, `1er févr. 2024`, `Feb 1, 2024`, and `25/12/2024` where only one order gives a date. */
export function readDate(typed: string): Reading<CalendarDate> {
  const text = plain(typed).replace(/^\|(.*)\|$/, "$1");
  if (text === "") return flawed("empty");

  const iso = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/.exec(text);
  if (iso) return onlyDate([[iso[1]!, iso[3]!, iso[4]!]]);

  const figures = /^(\d\d?)([-/. ])(\d\d?)\2(\d{1,4})$/.exec(text);
  if (figures) {
    const [first, second, year] = [figures[1]!, figures[3]!, figures[4]!];
    return onlyDate([
      [year, second, first],
      [year, first, second],
    ]);
  }

  const words = (
    /^(?<day>\d\d?)(?:er|st|nd|rd|th)? (?:of )?(?<month>[a-z]{3,})\.?,? (?<year>\d{1,4})$/.exec(text) ??
    /^(?<month>[a-z]{3,})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{1,4})$/.exec(text)
  )?.groups;
  const months = words ? monthsStarting(words.month!) : [];
  return words && months.length > 0
    ? onlyDate(months.map((month) => [words.year!, String(month), words.day!]))
    : flawed("not-a-date");
}

const UNITS: readonly (readonly [RegExp, "years" | "months" | "days", bigint])[] = [
  [/^(y|yrs?|years?|a|ans?|annees?|rok|lata?)$/, "years", 1n],
  [/^(m|months?|mois|miesiac)$/, "months", 1n],
  [/^(w|weeks?|semaines?)$/, "days", 7n],
  [/^(d|days?|j|jours?|dzien|dni)$/, "days", 1n],
];

/** `1 year 6 months`, `2 ans et 3 jours`. A minus sign belongs to the one number that it stands before. */
export function readDuration(typed: string): Reading<Duration> {
  const text = plain(typed);
  if (text === "") return flawed("empty");
  const part = /(-?) ?(\d{1,30}) ?([a-z]+) ?(?:(?:, ?and|,|\+|and|et) ?(?=.))?/y;
  const total = { years: 0n, months: 0n, days: 0n };
  while (part.lastIndex < text.length) {
    const [, minus, count, word = ""] = part.exec(text) ?? [];
    const [, unit, size] = UNITS.find(([spelling]) => spelling.test(word)) ?? [];
    if (!unit) return flawed("not-a-duration");
    total[unit] += BigInt(minus! + count!) * size!;
  }
  return { value: { kind: "duration", ...total } };
}

function onlyDate(candidates: readonly (readonly [year: string, month: string, day: string])[]): Reading<CalendarDate> {
  if (candidates.some(([year]) => year.length < 4)) return flawed("short-year");
  const dates = candidates
    .filter(([year, month, day]) => isValidDate(BigInt(year), BigInt(month), BigInt(day)))
    .map(([year, month, day]) => date(BigInt(year), Number(month), Number(day)));
  const readings = [...new Set(dates.map(dateText))];
  if (readings.length > 1) return { flaw: { kind: "ambiguous", readings } };
  return dates[0] ? { value: dates[0] } : flawed("no-such-date");
}

function monthsStarting(word: string): number[] {
  return MONTHS.en.flatMap((name, index) =>
    [name, MONTHS.fr[index]!].some((each) => plain(each).startsWith(word)) ? [index + 1] : [],
  );
}

function plain(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").replace(/[−–]/g, "-").replace(/\s+/g, " ").trim().toLowerCase();
}
