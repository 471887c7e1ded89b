import { describe, expect, test } from "vitest";
import { compare, equal } from "../../../core/values/compare";
import { date } from "../../../core/values/date";
import { duration } from "../../../core/values/duration";
import { MAX_NUMBER_BITS } from "../../../core/values/limits";
import { arithmetic, unary } from "../../../core/values/operations";
import { rational } from "../../../core/values/rational";
import { ABSENT, present } from "../../../core/values/value";

const span = (years: number, months: number, days: number) => duration(BigInt(years), BigInt(months), BigInt(days));
const [HALF, YEAR, MONTH, DAY] = [rational(1n, 2n), span(1, 0, 0), span(0, 1, 0), span(0, 0, 1)];

describe("arithmetic", () => {
  test.each([
    ["integer / integer", 7n, 2n, rational(7n, 2n)],
    ["money * decimal", 1n, HALF, 1n],
    ["money * decimal", -1n, HALF, -1n],
    ["decimal * money", rational(2n, 5n), -1n, 0n],
    ["money / integer", 20000n, 3n, 6667n],
    ["money / integer", 5n, -2n, -3n],
    ["money / decimal", 5n, rational(-2n, 3n), -8n],
    ["money / money", 100n, 300n, rational(1n, 3n)],
    ["duration - duration", YEAR, MONTH, span(1, -1, 0)],
    ["integer * duration", 2n, duration(0n, 0n, 4n * 10n ** 18n), duration(0n, 0n, 8n * 10n ** 18n)],
    ["duration / duration", DAY, span(0, 0, -2), rational(-1n, 2n)],
    ["duration + date", DAY, date(2023n, 12, 31), date(2024n, 1, 1)],
    ["date - duration", date(2024n, 3, 1), DAY, date(2024n, 2, 29)],
    ["date - date", date(2023n, 1, 1), date(2024n, 1, 1), span(0, 0, -365)],
  ])("%s, case %#", (overload, a, b, expected) => {
    const [left, operator, right] = overload.split(" ");
    expect(arithmetic(operator, left, right)(a, b)).toEqual(expected);
  });

  test.each([
    ["integer / integer", 1n, 0n, "division-by-zero"],
    ["decimal / decimal", HALF, rational(0n), "division-by-zero"],
    ["money / integer", 1n, 0n, "division-by-zero"],
    ["money / decimal", 1n, rational(0n), "division-by-zero"],
    ["money / money", 0n, 0n, "division-by-zero"],
    ["duration / duration", DAY, span(0, 0, 0), "division-by-zero"],
    ["duration / duration", YEAR, span(0, 0, 0), "duration-division"],
    ["duration / duration", DAY, MONTH, "duration-division"],
  ])("%s fails, case %#", (overload, a, b, fault) => {
    const [left, operator, right] = overload.split(" ");
    expect(() => arithmetic(operator, left, right)(a, b)).toThrow(fault);
  });

  test.each([
    ["round decimal", rational(-1n, 2n), rational(-1n)],
    ["round money", 50n, 100n],
    ["round money", -49n, 0n],
    ["integer decimal", rational(-29n, 10n), -2n],
    ["integer money", -250n, -3n],
    ["decimal money", 1234n, rational(617n, 50n)],
    ["money integer", 12n, 1200n],
    ["money decimal", rational(1005n, 1000n), 101n],
  ])("%s, case %#", (overload, operand, expected) => {
    expect(unary(...overload.split(" "))(operand)).toEqual(expected);
  });

  const HUGE = 1n << BigInt(MAX_NUMBER_BITS - 1);
  test.each([
    ["integer", HUGE],
    ["money", -HUGE],
    ["decimal", rational(HUGE)],
    ["duration", duration(0n, 0n, HUGE)],
  ])("doubling a huge %s meets the limit", (type, value) => {
    expect(() => arithmetic("+", type, type)(value, value)).toThrow("limit");
  });

  test.each([
    ["integer", -3n],
    ["decimal", rational(2n, 3n)],
  ])("squaring %s values again and again meets the limit", (type, start) => {
    const times = arithmetic("*", type, type);
    expect(() => Array.from({ length: 64 }).reduce((value) => times(value, value), start)).toThrow("limit");
  });
});

describe("comparison", () => {
  const aFunction = () => true;

  test("durations compare in months or in days", () => {
    expect(equal(YEAR, span(0, 12, 0))).toBe(true);
    expect(equal(span(1, -12, 0), span(0, 0, 0))).toBe(true);
    expect(equal(span(0, 1, 1), span(0, 1, 1))).toBe(true);
    expect(compare(span(0, 13, 0), YEAR)).toBeGreaterThan(0);
    expect(() => compare(span(0, 1, 1), span(0, 1, 1))).toThrow("ambiguous-comparison");
    expect(() => compare(DAY, YEAR)).toThrow("ambiguous-comparison");
    expect(() => equal(span(1, 0, 1), span(0, 12, 1))).toThrow("ambiguous-comparison");
  });

  test.each([
    [false, true],
    [[2n, 9n, 9n], [3n]],
    [[1n], [1n, 0n]],
    [ABSENT, present(-1n)],
    [present(rational(1n, 3n)), present(HALF)],
    [date(-1n, 12, 31), date(0n, 1, 1)],
  ])("order, case %#", (lesser, greater) => {
    expect([compare(lesser, greater), compare(greater, lesser), compare(lesser, lesser)].map(Math.sign)).toEqual([
      -1, 1, 0,
    ]);
    expect([equal(lesser, greater), equal(greater, greater)]).toEqual([false, true]);
  });

  test("what cannot be compared fails only if it is reached", () => {
    expect(equal([1n, MONTH], [2n, DAY])).toBe(false);
    expect(equal([MONTH], [DAY, DAY])).toBe(false);
    expect(compare([1n, aFunction], [2n, aFunction])).toBeLessThan(0);
    expect(() => equal([1n, aFunction], [1n, aFunction])).toThrow("uncomparable-values");
    expect(() => compare(aFunction, aFunction)).toThrow("uncomparable-values");
  });
});
