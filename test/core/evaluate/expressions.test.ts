import { describe, expect, test } from "vitest";
import { block, outcomeOf } from "../compiler/programs";

const DECLARATIONS = `declaration structure Flat:
  data rent content money
  data tenants content integer
declaration enumeration Tenure:
  -- Owner
  -- Tenant content money
  -- Sharing content (money, integer)
declaration half content money depends on whole content money equals whole / 2
declaration plus content integer depends on a content integer, b content integer equals a + b
declaration second content anything of type t depends on a content anything, b content anything of type t equals b
declaration here content code_location depends on #[implicit_position_argument] at content code_location, n content integer equals at`;

/** The value of an expression, or its error and the text that the error points at. */
function evaluated(type: string, expression: string, options = {}) {
  const code = `${DECLARATIONS}\ndeclaration scope S:\n  output x content ${type}\nscope S:\n  definition x equals ${expression}`;
  return outcomeOf(block(code), options).replace(/^x = /, "");
}

const VALUES = [
  ["integer", "let (a, b) equals (1, 2) in a - b", "-1"],
  ["integer", "let a equals 1 in let a equals a + 1 in a", "2"],
  ["money", "2 * $3 + 50% * $1", "$6.50"],
  ["date", "1 day + |2024-02-28|", "|2024-02-29|"],
  ["decimal", "1 / 3 * 3.0", "1.0"],
  ["integer", "plus of (1, 2)", "3"],
  ["integer", "let pair equals (1, 2) in plus of pair", "3"],
  ["money", "let f equals half in f of $5", "$2.50"],
  ["(integer, boolean)", "((second of $1, 2), (second of 1, true))", "(2, true)"],
  ["integer", "(Flat { -- tenants: 2 -- rent: $1 } but replace { -- tenants: 3 }).tenants", "3"],
  [
    "money",
    "match Sharing content ($9, 3) with pattern -- Sharing content (rent, n): rent / n -- anything: $0",
    "$3.00",
  ],
  ["boolean", "Owner with pattern Tenant", "false"],
  ["boolean", "Tenant content $5 with pattern Tenant content rent and rent > $1", "true"],
  ["boolean", "Owner with pattern Tenant content rent and 1 / 0 > 1.0", "false"],
  ["boolean", "true xor true", "false"],
  ["boolean", "[1; 2] != [1; 2; 3]", "true"],
  ["list of integer", "map each n among [1; 2; 3] such that n != 2 to n * 10", "[ 10; 30; ]"],
  ["list of integer", "map each (a, b) among ([1; 2], [10; 20]) to a + b", "[ 11; 22; ]"],
  ["list of integer", "(list of n among [3; 1; 2] such that n > 1) ++ [0]", "[ 3; 2; 0; ]"],
  ["optional of integer", "content of n among [1; 0] such that 1 / n > 0.0", "Present content 1"],
  ["boolean", "exists n among [1; 0] such that 1 / n > 0.0", "true"],
  ["boolean", "for all n among [1; 0] we have 1 / n < 0.0", "false"],
  ["boolean", "(list of n among [1] such that false) contains (integer of (1 / 0))", "false"],
  [
    "(integer, integer)",
    "combine all n among [1; 2; 3] in (total, product) initially (0, 1) with (total + n, product * n)",
    "(6, 6)",
  ],
  ["duration", "maximum of [1 year; 12 month]", "[12 months]"],
  ["(integer, integer)", "content of p among [(1, 1); (1, 2); (2, 3)] such that p.1 is minimum", "(1, 2)"],
  ["integer", "minimum of [1] or if list empty then impossible", "1"],
  [
    "list of (integer, integer)",
    "sort all p among [(1, 1); (2, 2); (1, 3)] in decreasing order of p.1",
    "[ (2, 2); (1, 1); (1, 3); ]",
  ],
  ["list of integer", "sort all n among [3; 2; 1] in increasing order of (n = 1) and then n", "[ 2; 3; 1; ]"],
  ["money", "sum money of [$1; $2]", "$3.00"],
  ["integer", "number of []", "0"],
];

const ERRORS = [
  ["boolean", "false and 1 / 0 = 1.0", "division-by-zero at 0"],
  ["integer", "let unused equals 1 / 0 in 1", "division-by-zero at 0"],
  ["money", "(1 / 0) * (money of (1 / 00))", "division-by-zero at 00"],
  ["money", "$9 / (if true then 0 else 1)", "division-by-zero at 0"],
  [
    "money",
    "let flat equals Flat { -- rent: $9 -- tenants: 2 - 2 } in flat.rent / flat.tenants",
    "division-by-zero at 2 - 2",
  ],
  ["money", "$9 / (Flat { -- rent: $9 -- tenants: 0 } but replace { -- rent: $1 }).tenants", "division-by-zero at 0"],
  ["money", "let n equals 0 in $9 / n", "division-by-zero at n"],
  ["decimal", "$9 / half of $0", "division-by-zero at whole / 2"],
  ["decimal", "$9 / Money.min of $0, $1", "division-by-zero at Money.min of $0, $1"],
  ["decimal", "1 year / 6 month", "duration-division at 6 month"],
  ["date", "|2023-01-31| + 1 month", "ambiguous-date at +"],
  ["boolean", "1 day < 1 year", "ambiguous-comparison at <"],
  ["boolean", "[1 month] contains 30 day", "ambiguous-comparison at contains"],
  ["boolean", "half = half", "uncomparable-values at ="],
  [
    "integer",
    "maximum of (list of n among [1] such that false)",
    "empty-list at maximum of (list of n among [1] such that false)",
  ],
  ["list of integer", "map each (a, b) among ([1], [1; 2]) to a", "different-lengths at ([1], [1; 2])"],
  [
    "integer",
    "content of n among (if true then [] else [1]) such that n is maximum",
    "empty-list at (if true then [] else [1])",
  ],
  ["integer", "impossible", "impossible at impossible"],
  [
    "duration",
    "Duration.positive of (1 month + 1 day)",
    "ambiguous-comparison at Duration.positive of (1 month + 1 day)",
  ],
  ["list of integer", "List.sequence of 1, 10000000000", "limit at List.sequence of 1, 10000000000"],
  ["integer", "assertion 1 > 2 in assertion 3 > 4 in 5", "failed: assertion 1 > 2; failed: assertion 3 > 4"],
];

describe.each([{ isOptimized: false }, { isOptimized: true }])("optimized: $isOptimized", (options) => {
  test.each([...VALUES, ...ERRORS])("%s: %s", (type, expression, expected) => {
    expect(evaluated(type, expression, options)).toBe(expected);
  });
});

test("an implicit parameter receives the position of the function's name", () => {
  expect(evaluated("list of code_location", "[here of 1]")).toBe("[ main.catala_en:16.24-16-28; ]");
});
