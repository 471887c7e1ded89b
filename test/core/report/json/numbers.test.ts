import fc from "fast-check";
import { expect, test } from "vitest";
import { doubleText, readDecimal, readInteger } from "../../../../core/report/json/numbers";
import { printJsonOnOneLine } from "../../../../core/report/json/json";
import { parseJson } from "../../../../core/report/json/parse";
import { rational } from "../../../../core/values/rational";

test.each([
  ["3", "3.0"],
  ["1/3", "0.3333333333333333"],
  ["1/7", "0.14285714285714285"],
  ["0.0001", "0.0001"],
  ["-0.00001", "-1e-05"],
  ["1e15", "1000000000000000.0"],
  ["1e16", "1e+16"],
  ["12345678901234568", "12345678901234568.0"],
  ["123456789012345678901", "1.2345678901234568e+20"],
  ["80973.54", "80973.54"],
  ["1e400", undefined],
])("%s is written %s", (exact, written) => {
  expect(doubleText(readDecimal(exact))).toBe(written);
});

test("a decimal is written as the double nearest to it", () => {
  const text = fc
    .tuple(fc.bigInt(1n, 10n ** 30n), fc.integer({ min: -300, max: 270 }))
    .map(([digits, power]) => `${digits}e${power}`);
  fc.assert(
    fc.property(text, (exact) => Number(doubleText(readDecimal(exact))) === Number(exact)),
    { seed: 754, numRuns: 1000 },
  );
});

test("numeric strings are read exactly", () => {
  expect(["-1_000", "+7", "0x1F", "-0b11", "0o17", "007"].map(readInteger)).toEqual([-1000n, 7n, 31n, -3n, 15n, 7n]);
  expect(["0.1", "-1.5e-2", "2/-3", ".5"].map(readDecimal)).toEqual([
    rational(1n, 10n),
    rational(-3n, 200n),
    rational(-2n, 3n),
    rational(1n, 2n),
  ]);
});

test.each(["", "-", ".", "1/0", "1/2/3", "1 ", "0x", "1e", "1e999999999999", "NaN"])("%j is no number", (text) => {
  expect([readInteger(text), readDecimal(text)]).toEqual([undefined, undefined]);
});

test("the parser keeps the text of numbers, and tolerates comments and bare keys", () => {
  const { json } = parseJson('// note\n{ âge: 19.990, /* why */ "b": [1E3, null, true, "\\u00e9"] }');
  expect(printJsonOnOneLine(json)).toBe('{ "âge": 19.990, "b": [ 1E3, null, true, "é" ] }');
});

test.each([
  ["", "line 1, column 1: expected a value"],
  ['{\n "a" 1}', 'line 2, column 6: expected ":"'],
  ["[1 2]", 'line 1, column 4: expected "," or "]"'],
  ['["a', "line 1, column 2: this string is never closed"],
  ["{} {}", "line 1, column 4: expected the end of the text"],
  ["[".repeat(100_000), "line 1, column 502: more than 500 brackets are open"],
])("malformed text, case %#", (text, error) => {
  expect(parseJson(text)).toEqual({ error });
});

test("the parser reads whatever JSON.stringify writes", () => {
  fc.assert(
    fc.property(fc.json(), (text) => {
      expect(JSON.parse(printJsonOnOneLine(parseJson(text).json))).toEqual(JSON.parse(text));
    }),
    { seed: 404 },
  );
});
