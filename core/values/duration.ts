// A duration is three independent counts. Months never become days, since a month has no fixed length.
import { ValueError } from "./fault";
import { compareIntegers } from "./integer";
import { checkSize } from "./limits";
import { rational } from "./rational";
import type { Duration, Rational } from "./value";

export function duration(years: bigint, months: bigint, days: bigint): Duration {
  return { kind: "duration", years, months, days };
}

export function addDurations(a: Duration, b: Duration): Duration {
  return checked(a.years + b.years, a.months + b.months, a.days + b.days);
}

export function subtractDurations(a: Duration, b: Duration): Duration {
  return checked(a.years - b.years, a.months - b.months, a.days - b.days);
}

export function negateDuration(a: Duration): Duration {
  return duration(-a.years, -a.months, -a.days);
}

export function multiplyDuration(a: Duration, factor: bigint): Duration {
  return checked(a.years * factor, a.months * factor, a.days * factor);
}

export function divideDurations(a: Duration, b: Duration): Rational {
  if (!isInDays(a) || !isInDays(b)) throw new ValueError({ kind: "duration-division" });
  return rational(a.days, b.days);
}

export function compareDurations(a: Duration, b: Duration): number {
  if (a.days === 0n && b.days === 0n) return compareIntegers(12n * a.years + a.months, 12n * b.years + b.months);
  if (isInDays(a) && isInDays(b)) return compareIntegers(a.days, b.days);
  throw new ValueError({ kind: "ambiguous-comparison" });
}

/** Identical durations are equal even where they have no order. */
export function equalDurations(a: Duration, b: Duration): boolean {
  return (a.days === b.days && a.months === b.months && a.years === b.years) || compareDurations(a, b) === 0;
}

function checked(years: bigint, months: bigint, days: bigint): Duration {
  return duration(checkSize(years), checkSize(months), checkSize(days));
}

function isInDays(a: Duration): boolean {
  return a.years === 0n && a.months === 0n;
}
