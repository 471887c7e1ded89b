import fc from "fast-check";
import { expect, test } from "vitest";
import {
  addDays,
  addDuration,
  compareDates,
  date,
  dateText,
  daysInMonth,
  isValidDate,
  subtractDates,
} from "../../../core/values/date";
import { duration } from "../../../core/values/duration";

const SEEDED = { seed: 1582, numRuns: 500 };
const day = (text: string) => date(BigInt(text.slice(0, 4)), Number(text.slice(5, 7)), Number(text.slice(8)));
const dateIn = (years: bigint) =>
  fc
    .tuple(fc.bigInt(-years, years), fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 31 }))
    .map(([year, month, wanted]) => date(year, month, Math.min(wanted, daysInMonth(year, month))));

test.each([
  ["2023-01-31", [0, 1, 0], "2023-02-28", "2023-03-01"],
  ["2023-03-30", [0, -1, 0], "2023-02-28", "2023-03-01"],
  ["2024-02-29", [1, 0, 0], "2025-02-28", "2025-03-01"],
  ["2023-01-31", [0, 1, 1], "2023-03-01", "2023-03-02"],
  ["2023-01-31", [0, 2, 0], "2023-03-31", "2023-03-31"],
  ["2024-02-29", [1, 1, 0], "2025-03-29", "2025-03-29"],
  ["2023-01-28", [0, 1, 5], "2023-03-05", "2023-03-05"],
  ["9999-12-31", [0, 0, 1], "10000-01-01", "10000-01-01"],
  ["0000-01-01", [0, 0, -1], "-001-12-31", "-001-12-31"],
])("%s + %j is %s rounding down and %s rounding up", (start, [years, months, days], down, up) => {
  const moved = (rounding?: "up" | "down") =>
    dateText(addDuration(day(start), duration(BigInt(years), BigInt(months), BigInt(days)), rounding));
  expect([moved("down"), moved("up")]).toEqual([down, up]);
  if (down === up) expect(moved()).toBe(down);
  else expect(moved).toThrow("ambiguous-date");
});

test("every day of a 400-year cycle follows the one before it", () => {
  const origin = date(-200n, 1, 1);
  let expected = origin;
  for (let count = 0n; count <= 146_097n; count++) {
    if (compareDates(addDays(origin, count), expected) !== 0 || subtractDates(expected, origin).days !== count) break;
    const { year, month, day } = expected;
    expected =
      day < daysInMonth(year, month)
        ? date(year, month, day + 1)
        : month < 12
          ? date(year, month + 1, 1)
          : date(year + 1n, 1, 1);
  }
  expect(dateText(expected)).toBe("0200-01-02");
});

test("adding days agrees with JavaScript's calendar", () => {
  fc.assert(
    fc.property(dateIn(20_000n), fc.integer({ min: -5_000_000, max: 5_000_000 }), (start, days) => {
      const oracle = new Date(0);
      oracle.setUTCFullYear(Number(start.year), start.month - 1, start.day + days);
      expect(addDays(start, BigInt(days))).toEqual(
        date(BigInt(oracle.getUTCFullYear()), oracle.getUTCMonth() + 1, oracle.getUTCDate()),
      );
    }),
    SEEDED,
  );
});

test("a difference leads from one date to the other, in years of any size", () => {
  fc.assert(
    fc.property(dateIn(10n ** 30n), dateIn(10n ** 30n), (a, b) => {
      const difference = subtractDates(b, a);
      expect(addDuration(a, difference, undefined)).toEqual(b);
      expect(compareDates(b, a)).toBe(Math.sign(Number(difference.days)));
    }),
    SEEDED,
  );
});

test("the two roundings give days that exist, at most one apart", () => {
  fc.assert(
    fc.property(dateIn(3000n), fc.bigInt(-5000n, 5000n), (start, months) => {
      const down = addDuration(start, duration(0n, months, 0n), "down");
      const up = addDuration(start, duration(0n, months, 0n), "up");
      expect(isValidDate(down.year, BigInt(down.month), BigInt(down.day))).toBe(true);
      expect(12n * (down.year - start.year) + BigInt(down.month - start.month)).toBe(months);
      expect(up).toEqual(down.day === start.day ? down : addDays(down, 1n));
    }),
    SEEDED,
  );
});
