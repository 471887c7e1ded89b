import fc from "fast-check";
import { expect, test } from "vitest";
import type { TextKind } from "../../../core/cases/form";
import { entryFromValue } from "../../../core/cases/from-values";
import { inWords, snakeCase, testNameFor } from "../../../core/cases/names";
import { readText } from "../../../core/cases/read-form";
import { PRIMITIVES } from "../../../core/resolve/types";
import type { Language } from "../../../core/source/language";
import { date } from "../../../core/values/date";
import { rational } from "../../../core/values/rational";

/** The value in its plainest spelling, or the flaw. */
function read(kind: TextKind, text: string, language: Language = "en") {
  const { value, flaw } = readText(text, kind, language);
  if (flaw) return flaw.kind === "ambiguous" ? `${flaw.readings.join(" or ")}?` : flaw.kind;
  return entryFromValue(value, PRIMITIVES[kind], "en").text;
}

test.each([
  ["1,234.50", "1234.50"],
  ["1 234,50 €", "1234.50"],
  ["1\u202f234,5\u00a0€", "1234.50"],
  ["1.234,50", "1234.50"],
  ["1,234,567", "1234567.00"],
  ["$1,234", "1234.00"],
  ["-$3.5", "-3.50"],
  ["−12 euros", "-12.00"],
  [",5", "0.50"],
  ["12.", "12.00"],
  ["123456789012345678901234567890.01", "123456789012345678901234567890.01"],
  ["1,234", "1234?"],
  ["1.230 €", "1230 or 1.23?"],
  ["0.125", "fraction-of-a-cent"],
  ["1/3", "fraction-of-a-cent"],
  ["12 %", "foreign-sign"],
  ["12,34,56", "not-a-number"],
  ["1,234,5", "not-a-number"],
  ["1 2", "not-a-number"],
  ["12€50", "not-a-number"],
  ["1e3", "not-a-number"],
  ["--1", "not-a-number"],
  ["$", "not-a-number"],
  [" ", "empty"],
])("money: %s", (text, expected) => expect(read("money", text)).toBe(expected));

test.each([
  ["12 %", "0.12"],
  ["12,5%", "0.125"],
  ["1/3", "1/3"],
  ["-2 / 8", "-0.25"],
  ["0,125", "0.125"],
  ["1.125", "1.125"],
  ["0.1000000000000000000000000000001", "0.1000000000000000000000000000001"],
  ["-1,125 %", "-1125 % or -1.1250 %?"],
  ["1/0", "zero-divisor"],
  ["%5", "not-a-number"],
  ["$5", "foreign-sign"],
])("decimal: %s", (text, expected) => expect(read("decimal", text)).toBe(expected));

test("a full stop before three digits is in doubt in a French law", () => {
  expect(read("decimal", "1.125", "fr")).toBe("1125 or 1,1250?");
});

test.each([
  ["1 000", "1000"],
  ["1,000", "1000 or 1?"],
  ["2.5", "not-whole"],
])("integer: %s", (text, expected) => expect(read("integer", text)).toBe(expected));

test.each([
  ["2024-2-29", "2024-02-29"],
  ["|2024-02-01|", "2024-02-01"],
  ["25/12/2024", "2024-12-25"],
  ["12/25/2024", "2024-12-25"],
  ["03.03.2024", "2024-03-03"],
  ["1er févr. 2024", "2024-02-01"],
  ["15 AOÛT 1999", "1999-08-15"],
  ["March 3rd, 2024", "2024-03-03"],
  ["01/02/2024", "2024-02-01 or 2024-01-02?"],
  ["1 jui 2024", "2024-06-01 or 2024-07-01?"],
  ["2023-02-29", "no-such-date"],
  ["25/12/24", "short-year"],
  ["tomorrow", "not-a-date"],
])("date: %s", (text, expected) => expect(read("date", text)).toBe(expected));

test.each([
  ["1 year, 6 months and 2 days", "1 year 6 months 2 days"],
  ["2 ans et 3 jours", "2 years 3 days"],
  ["2 semaines", "14 days"],
  ["1y -2m", "1 year -2 months"],
  ["1.5 years", "not-a-duration"],
  ["1 year and", "not-a-duration"],
  ["18", "not-a-duration"],
])("duration: %s", (text, expected) => expect(read("duration", text)).toBe(expected));

test("every value reads back from the text that the form gives it", () => {
  const size = fc.bigInt(-(10n ** 7n), 10n ** 7n);
  const values = fc.oneof(
    fc.tuple(fc.constantFrom("integer", "money"), size),
    fc.tuple(
      fc.constant("decimal"),
      fc.tuple(size, fc.constantFrom(1n, 3n, 8n, 1000n)).map(([n, d]) => rational(n, d)),
    ),
    fc.tuple(
      fc.constant("date"),
      fc.bigInt(0n, 9999n).map((year) => date(year, 2, 1)),
    ),
    fc.tuple(
      fc.constant("duration"),
      fc.tuple(size, size, size).map(([years, months, days]) => ({ kind: "duration", years, months, days })),
    ),
  );
  fc.assert(
    fc.property(values, fc.constantFrom("en", "fr", "pl"), ([kind, value], language) => {
      expect(readText(entryFromValue(value, PRIMITIVES[kind], language).text!, kind, language)).toEqual({ value });
    }),
    { numRuns: 500 },
  );
});

test("names", () => {
  expect(inWords("CalculAPLLocatif")).toBe("Calcul APL locatif");
  expect(inWords("VerséeÀLaFamille")).toBe("Versée à la famille");
  expect(snakeCase("ÉligibilitéAPL2")).toBe("éligibilité_apl2");
  expect(testNameFor("Tax", "a family of 4!", "en", () => false)).toBe("AFamilyOf4");
  expect(testNameFor("Tax", "4 people", "en", (name) => name === "Tax_test")).toBe("Tax_test_2");
});
