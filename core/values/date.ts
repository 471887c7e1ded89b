// Days of the proleptic Gregorian calendar, for any year. No operation loops over days or months.
import type { DateRounding } from "../typing/expression";
import { duration } from "./duration";
import { ValueError } from "./fault";
import { compareIntegers, divideFlooring } from "./integer";
import type { CalendarDate, Duration } from "./value";

/** For a day known to exist. */
export function date(year: bigint, month: number, day: number): CalendarDate {
  return { kind: "date", year, month, day };
}

export function isValidDate(year: bigint, month: bigint, day: bigint): boolean {
  return month >= 1n && month <= 12n && day >= 1n && day <= daysInMonth(year, Number(month));
}

export function daysInMonth(year: bigint, month: number): number {
  if (month === 2) return year % 4n === 0n && (year % 100n !== 0n || year % 400n === 0n) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** Years and months move together, then the day is rounded if it does not exist, and only then do the days move. */
export function addDuration(start: CalendarDate, length: Duration, rounding: DateRounding): CalendarDate {
  const months = 12n * length.years + length.months;
  return addDays(months === 0n ? start : addMonths(start, months, rounding), length.days);
}

export function addDays(start: CalendarDate, days: bigint): CalendarDate {
  if (days === 0n) return start;
  const day = start.day + Number(days);
  return day >= 1 && day <= 28 ? date(start.year, start.month, day) : fromDayNumber(dayNumber(start) + days);
}

export function subtractDates(a: CalendarDate, b: CalendarDate): Duration {
  return duration(0n, 0n, dayNumber(a) - dayNumber(b));
}

export function compareDates(a: CalendarDate, b: CalendarDate): number {
  return compareIntegers(a.year, b.year) || Math.sign(a.month - b.month || a.day - b.day);
}

/** `2024-02-29`. A minus sign counts in the padding, and the parts need not make a date that exists. */
export function dateText({ year, month, day }: Record<"year" | "month" | "day", bigint | number>): string {
  return `${padded(year, 4)}-${padded(month, 2)}-${padded(day, 2)}`;
}

function padded(n: bigint | number, width: number): string {
  return n < 0 ? `-${String(-n).padStart(width - 1, "0")}` : String(n).padStart(width, "0");
}

function addMonths(start: CalendarDate, months: bigint, rounding: DateRounding): CalendarDate {
  const fromJanuary = BigInt(start.month - 1) + months;
  const years = divideFlooring(fromJanuary, 12n);
  const year = start.year + years;
  const month = Number(fromJanuary - 12n * years) + 1;
  const last = daysInMonth(year, month);
  if (start.day <= last) return date(year, month, start.day);
  if (rounding === undefined) throw new ValueError({ kind: "ambiguous-date" });
  // December is never too short, so rounding up stays within the year.
  return rounding === "down" ? date(year, month, last) : date(year, month + 1, 1);
}

// The calendar repeats every 400 years. Within such a cycle years start in March, which puts the leap day last, and
// the months from March have lengths that repeat every five months, or 153 days.
const DAYS_IN_CYCLE = 146_097n;

/** Days since 0000-03-01. */
function dayNumber({ year, month, day }: CalendarDate): bigint {
  const marchYear = month <= 2 ? year - 1n : year;
  const cycle = divideFlooring(marchYear, 400n);
  const dayOfCycle = daysBeforeYear(Number(marchYear - cycle * 400n)) + daysBeforeMonth((month + 9) % 12) + day - 1;
  return cycle * DAYS_IN_CYCLE + BigInt(dayOfCycle);
}

function fromDayNumber(days: bigint): CalendarDate {
  const cycle = divideFlooring(days, DAYS_IN_CYCLE);
  const dayOfCycle = Number(days - cycle * DAYS_IN_CYCLE);
  // Leap days add up to less than a year, so the estimate is at most one too high.
  const estimate = Math.floor(dayOfCycle / 365);
  const year = daysBeforeYear(estimate) > dayOfCycle ? estimate - 1 : estimate;
  const dayOfYear = dayOfCycle - daysBeforeYear(year);
  const fromMarch = Math.floor((5 * dayOfYear + 2) / 153);
  const month = ((fromMarch + 2) % 12) + 1;
  return date(cycle * 400n + BigInt(month <= 2 ? year + 1 : year), month, dayOfYear - daysBeforeMonth(fromMarch) + 1);
}

function daysBeforeYear(year: number): number {
  return 365 * year + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
}

function daysBeforeMonth(fromMarch: number): number {
  return Math.floor((153 * fromMarch + 2) / 5);
}
