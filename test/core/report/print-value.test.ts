import { describe, expect, test } from "vitest";
import { printValue, printValueOnOneLine } from "../../../core/report/print-value";
import { printRawValue } from "../../../core/report/raw-value";
import { BOOLEAN, DATE, DECIMAL, DURATION, INTEGER, MONEY } from "../../../core/resolve/types";
import { date } from "../../../core/values/date";
import { duration } from "../../../core/values/duration";
import { rational } from "../../../core/values/rational";
import { ABSENT, present } from "../../../core/values/value";
import { compile, lines, output, scopeOf } from "./program";

const OPTIONAL = { kind: "optional", content: INTEGER };

test.each([
  [false, BOOLEAN, "false", "faux", "falsz", "false"],
  [-1234567n, INTEGER, "-1,234,567", "-1 234 567", "-1,234,567", "-1234567"],
  [rational(12345678n, 10000n), DECIMAL, "1,234.567,8", "1 234,567 8", "1,234.567,8", "1234.5678"],
  [-123450n, MONEY, "-$1,234.50", "-1 234,50 €", "-1,234.50 PLN", "¤-1234.50"],
  [date(-1n, 12, 31), DATE, "|-001-12-31|", "|-001-12-31|", "|-001-12-31|", "|-001-12-31|"],
  [
    duration(2n, 1n, -3n),
    DURATION,
    "[2 years, 1 month, -3 days]",
    "[2 ans, 1 mois, -3 jours]",
    "[2 rok, 1 miesiac, -3 dzien]",
    "[2 years, 1 months, -3 days]",
  ],
  [duration(0n, 0n, 0n), DURATION, "[0 day]", "[0 jour]", "[0 dzien]", "[0 years, 0 months, 0 days]"],
  [ABSENT, OPTIONAL, "Absent", "Absent", "Nieobecny", "Absent"],
  [present(1000n), OPTIONAL, "Present content 1,000", "Présent contenu 1 000", "Obecny typu 1,000", "Present 1000"],
])("each language's notation, and the raw one, case %#", (value, type, ...expected) => {
  expect([
    ...["en", "fr", "pl"].map((language) => printValue(value, type, language)),
    printRawValue(value, type),
  ]).toEqual(expected);
});

test.each([
  [3n, 1n, "3.0", "3."],
  [1n, 16n, "0.062,5", "0.0625"],
  [1n, 64n, "0.015,625", "0.015625"],
  [2n, 3n, "0.666,666…", "0.66666666666666666666…"],
  [1n, 300n, "0.003,333…", "0.0033333333333333333333…"],
  [9999999n, 10000000n, "0.999,999…", "0.9999999"],
  [-1n, 10000000n, "-0.000,000…", "-0.0000001"],
])("the digits of %s/%s are cut, never rounded", (numerator, denominator, shown, raw) => {
  expect(printValue(rational(numerator, denominator), DECIMAL, "en")).toBe(shown);
  expect(printRawValue(rational(numerator, denominator), DECIMAL)).toBe(raw);
});

test("a value whose type is a variable is shown by its shape", () => {
  expect(printValueOnOneLine([1n, rational(1n, 2n)], { kind: "variable", name: "t" }, "en")).toBe("[1; 0.5]");
});

describe("compound values", () => {
  const declarations = `
declaration structure Loan:
  data principal content money
  data instalments content list of money
declaration enumeration Funding:
  -- Borrowed content Loan`;
  const funding = scopeOf(
    "Funding",
    "Borrowed content Loan { -- principal: $5,000 -- instalments: [$1] }",
    declarations,
  );

  test("a short one starts after its name", () => {
    expect(output(scopeOf("(list of integer, optional of date)", "([1], Absent)"))).toBe(
      lines(`
┌─[RESULT]─ S ─
│ x = ([
│        1;
│      ], Absent)
└─
`),
    );
  });

  test("one whose lines add up to more than the margin starts below it", () => {
    expect(output(funding)).toBe(
      lines(`
┌─[RESULT]─ S ─
│ x =
│   Borrowed content Loan {
│       -- principal: $5,000.00
│       -- instalments: [
│         $1.00;
│       ]
│     }
└─
`),
    );
  });

  test("the limit is 75 columns for the name and the value", () => {
    const firstLine = (digits: string) => output(scopeOf("duration", `1 day * ${digits}`)).split("\n")[1];
    expect(firstLine("1".repeat(64))).toBe(`│ x = [${"1".repeat(64)} days]`);
    expect(firstLine("1".repeat(65))).toBe("│ x =");
  });

  test("on one line", () => {
    const { scope, run } = compile(funding);
    const [value, type] = [run().outputs[0], scope.outputs[0].member.type];
    expect(printValueOnOneLine(value, type, "en")).toBe(
      "Borrowed content Loan { -- principal: $5,000.00 -- instalments: [$1.00] }",
    );
    expect(printRawValue(value, type)).toBe("Borrowed { Loan principal = ¤5000.00; instalments = [¤1.00]; }");
    expect(output(scopeOf("list of integer", "[1; 2]"), "en", { format: "gnu" })).toBe(
      "[RESULT] S: x = [   1;   2; ]\n",
    );
  });

  test("a long list", () => {
    expect(output(scopeOf("list of integer", "List.sequence of 0, 150000")).split("\n")).toHaveLength(150_006);
  });
});
