import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { absolute, bitLength, divideRounding, gcd } from "../../../core/values/integer";
import {
  add,
  compareRationals,
  divide,
  multiply,
  rational,
  round,
  roundToPlaces,
  subtract,
  truncate,
} from "../../../core/values/rational";

const SEEDED = { seed: 1789, numRuns: 300 };
const whole = fc.oneof(fc.bigInt(-50n, 50n), fc.bigInt(-(10n ** 40n), 10n ** 40n));
const nonZero = whole.filter((n) => n !== 0n);
const fraction = fc.tuple(whole, nonZero).map(([n, d]) => rational(n, d));

function euclid(a: bigint, b: bigint) {
  while (b !== 0n) [a, b] = [b, a % b];
  return absolute(a);
}

describe("gcd", () => {
  test("agrees with Euclid's method on small and very long numbers", () => {
    const long = fc.oneof(whole, fc.bigInt(-(2n ** 6000n), 2n ** 6000n), fc.bigInt(0n, 2n ** 4200n));
    fc.assert(
      fc.property(long, long, long, (a, b, shared) => gcd(a * shared, b * shared) === euclid(a * shared, b * shared)),
      { ...SEEDED, numRuns: 100 },
    );
  });

  test("finds the factor shared by neighbouring Fibonacci numbers, its longest case", () => {
    let [a, b] = [1n, 1n];
    for (let step = 0; step < 20_000; step++) [a, b] = [b, a + b];
    expect(gcd(a * 91n, b * 91n)).toBe(91n);
  });

  test("bit lengths", () => {
    expect([0n, 1n, -2n, 15n, 16n, 2n ** 64n].map(bitLength)).toEqual([0, 1, 2, 4, 5, 65]);
  });
});

describe("decimals", () => {
  test("have one form for each number", () => {
    expect(rational(50n, -100n)).toEqual({ kind: "decimal", numerator: -1n, denominator: 2n });
    expect(rational(0n, -7n)).toEqual({ kind: "decimal", numerator: 0n, denominator: 1n });
  });

  test("the short cuts give what the schoolbook formulas give", () => {
    fc.assert(
      fc.property(fraction, fraction, (a, b) => {
        const [p, q, r, s] = [a.numerator, a.denominator, b.numerator, b.denominator];
        expect(add(a, b)).toEqual(rational(p * s + r * q, q * s));
        expect(subtract(a, b)).toEqual(rational(p * s - r * q, q * s));
        expect(multiply(a, b)).toEqual(rational(p * r, q * s));
        expect(multiply(a, a)).toEqual(rational(p * p, q * q));
        if (r !== 0n) expect(divide(a, b)).toEqual(rational(p * s, q * r));
        expect(compareRationals(a, b)).toBe(Math.sign(Number(subtract(a, b).numerator)));
      }),
      SEEDED,
    );
  });
});

describe("rounding", () => {
  test("gives the nearest integer, and the farther from zero of two", () => {
    fc.assert(
      fc.property(whole, nonZero, (n, d) => {
        const nearest = divideRounding(n, d);
        const twiceTheError = 2n * absolute(nearest * d - n);
        return twiceTheError < absolute(d) || (twiceTheError === absolute(d) && absolute(nearest * d) > absolute(n));
      }),
      SEEDED,
    );
  });

  test("halves go away from zero, and truncation towards it", () => {
    fc.assert(
      fc.property(fc.bigInt(0n, 10n ** 30n), (n) => {
        const [half, negativeHalf] = [rational(2n * n + 1n, 2n), rational(2n * n + 1n, -2n)];
        expect([round(half), round(negativeHalf), truncate(half), truncate(negativeHalf)]).toEqual([
          n + 1n,
          -n - 1n,
          n,
          -n,
        ]);
      }),
      SEEDED,
    );
  });

  test("to a number of places, of either sign", () => {
    fc.assert(
      fc.property(fraction, fc.bigInt(-60n, 60n), (a, places) => {
        const scale = places < 0n ? rational(1n, 10n ** -places) : rational(10n ** places);
        expect(roundToPlaces(a, places)).toEqual(divide(rational(round(multiply(a, scale))), scale));
      }),
      SEEDED,
    );
  });

  test("an absurd number of places gives the right answer where one can be held", () => {
    expect(roundToPlaces(rational(1n, 8n), 10n ** 30n)).toEqual(rational(1n, 8n));
    expect(roundToPlaces(rational(1549n, 7n), -(10n ** 30n))).toEqual(rational(0n));
    expect(() => roundToPlaces(rational(1n, 3n), 10n ** 30n)).toThrow("limit");
  });
});
