// Catala's decimals: exact rationals, always in lowest terms.
import { ValueError } from "./fault";
import { bitLength, compareIntegers, divideRounding, gcd } from "./integer";
import { checkSize, MAX_NUMBER_DIGITS, powerOfTen } from "./limits";
import type { Rational } from "./value";

export function rational(numerator: bigint, denominator = 1n): Rational {
  if (denominator === 1n) return reduced(numerator, 1n);
  if (denominator === 0n) throw new ValueError({ kind: "division-by-zero" });
  const common = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator);
  return common === 1n ? reduced(numerator, denominator) : reduced(numerator / common, denominator / common);
}

export const ZERO: Rational = reduced(0n, 1n);

export function add(a: Rational, b: Rational): Rational {
  if (a.denominator === b.denominator) return rational(checkSize(a.numerator + b.numerator), a.denominator);
  const shared = gcd(a.denominator, b.denominator);
  if (shared === 1n) {
    return checked(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator);
  }
  // Only a factor of what the denominators share can cancel, which keeps the second gcd small.
  const rest = a.denominator / shared;
  const sum = a.numerator * (b.denominator / shared) + b.numerator * rest;
  const common = gcd(sum, shared);
  return checked(sum / common, rest * (b.denominator / common));
}

export function subtract(a: Rational, b: Rational): Rational {
  return add(a, negate(b));
}

export function multiply(a: Rational, b: Rational): Rational {
  // The square of a fraction in lowest terms is in lowest terms.
  if (a === b) return checked(a.numerator * a.numerator, a.denominator * a.denominator);
  return product(a.numerator, a.denominator, b.numerator, b.denominator);
}

export function divide(a: Rational, b: Rational): Rational {
  if (b.numerator > 0n) return product(a.numerator, a.denominator, b.denominator, b.numerator);
  if (b.numerator === 0n) throw new ValueError({ kind: "division-by-zero" });
  return product(a.numerator, a.denominator, -b.denominator, -b.numerator);
}

export function negate(a: Rational): Rational {
  return reduced(-a.numerator, a.denominator);
}

/** The nearest integer, halves going away from zero. */
export function round(a: Rational): bigint {
  return divideRounding(a.numerator, a.denominator);
}

/** Drops the fraction. */
export function truncate(a: Rational): bigint {
  return a.numerator / a.denominator;
}

/** Rounds to a number of places after the point, or before it if `places` is negative. */
export function roundToPlaces(a: Rational, places: bigint): Rational {
  if (places < 0n) {
    // A unit far above the number rounds it to zero, and need not be computed.
    if (places < -20n && -places > Math.ceil(bitLength(truncate(a)) * Math.log10(2)) + 1) return ZERO;
    const unit = 10n ** -places;
    return checked(divideRounding(a.numerator, a.denominator * unit) * unit, 1n);
  }
  if (places > MAX_NUMBER_DIGITS && endsWithin(a, places)) return a;
  const scale = powerOfTen(places);
  return rational(checkSize(divideRounding(a.numerator * scale, a.denominator)), scale);
}

export function compareRationals(a: Rational, b: Rational): number {
  if (a.denominator === b.denominator) return compareIntegers(a.numerator, b.numerator);
  return compareIntegers(a.numerator * b.denominator, b.numerator * a.denominator);
}

/** Whether the decimal expansion ends within so many places. */
function endsWithin({ denominator }: Rational, places: bigint): boolean {
  const enough = BigInt(bitLength(denominator));
  return 10n ** (places < enough ? places : enough) % denominator === 0n;
}

/** Cancels across the two fractions first, so that the gcds are taken on the smaller numbers. */
function product(n1: bigint, d1: bigint, n2: bigint, d2: bigint): Rational {
  const first = gcd(n1, d2);
  if (first !== 1n) {
    n1 /= first;
    d2 /= first;
  }
  const second = gcd(n2, d1);
  if (second !== 1n) {
    n2 /= second;
    d1 /= second;
  }
  return checked(n1 * n2, d1 * d2);
}

function checked(numerator: bigint, denominator: bigint): Rational {
  return reduced(checkSize(numerator), checkSize(denominator));
}

function reduced(numerator: bigint, denominator: bigint): Rational {
  return { kind: "decimal", numerator, denominator };
}
