// Money is a whole number of cents. Every product and quotient is rounded at once, halves going away from zero.
import { divideRounding } from "./integer";
import { checkSize } from "./limits";
import { rational } from "./rational";
import type { Rational } from "./value";

export function multiplyMoney(cents: bigint, factor: Rational): bigint {
  return checkSize(divideRounding(cents * factor.numerator, factor.denominator));
}

export function divideMoney(cents: bigint, divisor: Rational): bigint {
  return checkSize(divideRounding(cents * divisor.denominator, divisor.numerator));
}

/** To whole units. */
export function roundMoney(cents: bigint): bigint {
  return moneyToInteger(cents) * 100n;
}

/** Unlike the cast from a decimal, this one rounds. */
export function moneyToInteger(cents: bigint): bigint {
  return divideRounding(cents, 100n);
}

export function moneyToDecimal(cents: bigint): Rational {
  return rational(cents, 100n);
}

export function moneyFromInteger(units: bigint): bigint {
  return checkSize(units * 100n);
}

export function moneyFromDecimal(units: Rational): bigint {
  return multiplyMoney(100n, units);
}
