// The Gregorian calendar in linear integer arithmetic. A date is (year, month, day), because law mostly compares
// dates and adds years to them, and neither then needs a count of days.
import type { DateRounding } from "../typing/expression";
import { type Compound, compound, type Symbolic, termsIn } from "./symbolic";
import type { Term, Terms } from "./terms";

type Triple = [Term, Term, Term];

export function isValidDate(t: Terms, year: Term, month: Term, day: Term): Term {
  return t.and(t.between(1n, month, 12n), t.between(1n, day, daysInMonth(t, year, month)));
}

/** Without a rounding mode, a day that does not exist ends the run, so it does not matter what is given for it. */
export function addDuration(t: Terms, date: Symbolic, duration: Symbolic, rounding: DateRounding): Compound {
  const [months, days] = termsIn(duration) as [Term, Term];
  const moved = months === 0n ? (termsIn(date) as Triple) : addMonths(t, termsIn(date) as Triple, months, rounding);
  return compound(...addDays(t, moved, days));
}

export function daysBetween(t: Terms, later: Symbolic, earlier: Symbolic): Compound {
  return compound(0n, t.subtract(dayNumber(t, termsIn(later) as Triple), dayNumber(t, termsIn(earlier) as Triple)));
}

function addMonths(t: Terms, [year, month, day]: Triple, months: Term, rounding: DateRounding): Triple {
  const isWholeYears = t.remainder(months, 12n) === 0n;
  const count = t.add(month, months, -1n);
  const newYear = t.add(year, t.quotient(isWholeYears ? months : count, 12n));
  const newMonth = isWholeYears ? month : t.add(t.remainder(count, 12n), 1n);
  const last = daysInMonth(t, newYear, newMonth);
  const exists = t.atMost(day, last);
  if (!rounding) t.assume("wish", exists, newYear);
  // December has every day, so rounding up never changes the year.
  if (rounding === "up") return [newYear, t.choose(exists, newMonth, t.add(newMonth, 1n)), t.choose(exists, day, 1n)];
  return [newYear, newMonth, t.choose(exists, day, last)];
}

function addDays(t: Terms, date: Triple, days: Term): Triple {
  if (days === 0n) return date;
  if (typeof days !== "bigint" || days > 28n || days < -28n) return dateOfDayNumber(t, t.add(dayNumber(t, date), days));
  // A few days reach no further than the next month, which is far easier for the solver than counting from year 0.
  const [year, month, day] = date;
  const [otherYear, otherMonth] = addMonths(t, [year, month, 1n], days > 0n ? 1n : -1n, "down");
  const moved = t.add(day, days);
  const stays = t.between(1n, moved, daysInMonth(t, year, month));
  const carried =
    days > 0n ? t.subtract(moved, daysInMonth(t, year, month)) : t.add(moved, daysInMonth(t, otherYear, otherMonth));
  return [t.choose(stays, year, otherYear), t.choose(stays, month, otherMonth), t.choose(stays, moved, carried)];
}

function daysInMonth(t: Terms, year: Term, month: Term): Term {
  const divides = (divisor: bigint): Term => t.equal(t.remainder(year, divisor), 0n);
  const isLeap = t.or(divides(400n), t.and(divides(4n), t.not(divides(100n))));
  const isShort = t.or(...[4n, 6n, 9n, 11n].map((short) => t.equal(month, short)));
  return t.choose(t.equal(month, 2n), t.choose(isLeap, 29n, 28n), t.choose(isShort, 30n, 31n));
}

/** Years are counted from March, so that a leap day is the last of its year. */
function dayNumber(t: Terms, [year, month, day]: Triple): Term {
  const isEarly = t.atMost(month, 2n);
  const years = t.choose(isEarly, t.add(year, -1n), year);
  const months = t.choose(isEarly, t.add(month, 9n), t.add(month, -3n));
  const leapDays = t.add(t.quotient(years, 4n), t.negate(t.quotient(years, 100n)), t.quotient(years, 400n));
  return t.add(t.multiply(365n, years), leapDays, t.quotient(t.add(t.multiply(153n, months), 2n), 5n), day);
}

/** The inverse of `dayNumber`: whole periods of 400, 100, 4 and 1 years are taken off in turn. */
function dateOfDayNumber(t: Terms, number: Term): Triple {
  let rest = t.add(number, -1n);
  let years: Term = 0n;
  for (const [length, days] of [
    [400n, 146_097n],
    [100n, 36_524n],
    [4n, 1461n],
    [1n, 365n],
  ] as const) {
    const whole = t.quotient(rest, days);
    // The leap day that ends a longer period belongs to the last of its shorter ones.
    const count = length === 100n || length === 1n ? t.choose(t.equal(whole, 4n), 3n, whole) : whole;
    years = t.add(years, t.multiply(length, count));
    rest = t.subtract(rest, t.multiply(days, count));
  }
  const months = t.quotient(t.add(t.multiply(5n, rest), 2n), 153n);
  const day = t.add(t.subtract(rest, t.quotient(t.add(t.multiply(153n, months), 2n), 5n)), 1n);
  const isEarly = t.atMost(10n, months);
  return [t.choose(isEarly, t.add(years, 1n), years), t.add(months, t.choose(isEarly, -9n, 3n)), day];
}
