import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readInputs, valueFromJson } from "../../../../core/report/json/input";
import { printJson } from "../../../../core/report/json/json";
import { jsonResult, valueToJson } from "../../../../core/report/json/output";
import { parseJson } from "../../../../core/report/json/parse";
import { jsonSchema } from "../../../../core/report/json/schema";
import { messageText, render } from "../../../../core/report/message";
import { printValueOnOneLine } from "../../../../core/report/print-value";
import { date, daysInMonth } from "../../../../core/values/date";
import { duration } from "../../../../core/values/duration";
import { rational } from "../../../../core/values/rational";
import { ABSENT, present } from "../../../../core/values/value";
import { block, compile, lines, scopeOf } from "../program";

const TYPES = `
declaration enumeration Colour:
  -- Red
  -- Amber
  -- Doré
declaration enumeration Status:
  -- Single
  -- Married content date
declaration structure Person:
  data status content Status
  data rent content optional of money`;

const scopeWith = (...members: string[]) =>
  compile(block(`declaration scope S:\n  ${members.join("\n  ")}\n  output done condition${TYPES}`)).scope;

/** The value of `x`, or the reason for refusing it. */
function read(type: string, json: string) {
  const scope = scopeWith(`input output x content ${type}`);
  const result = readInputs(scope, parseJson(`{"x": ${json}}`).json);
  if (result.inputs) return printValueOnOneLine(result.inputs[0], scope.inputs[0].member.type, "en");
  return /JSON: (.*) {2}Expected/.exec(messageText(result.error))[1];
}

describe("input", () => {
  test.each([
    ["money", "19.99", "$19.99"],
    ["list of money", '[0.29, 12, "-7.059", "2/3"]', "[$0.29; $12.00; -$7.05; $0.66]"],
    ["decimal", "0.1", "0.1"],
    ["list of integer", '[3.0, 1e3, "0x10", 9007199254740993]', "[3; 1,000; 16; 9,007,199,254,740,993]"],
    [
      "list of date",
      '["2024-2-9", "2024-02-29T10:00", {"year": 1, "month": 2, "day": 3}]',
      "[|2024-02-09|; |2024-02-29|; |0001-02-03|]",
    ],
    ["(duration, list of boolean)", '[{"days": -2, "years": 1}, {}]', "([1 year, -2 days], [])"],
    ["list of optional of integer", '[{}, "Absent", {"Present": 2}]', "[Absent; Absent; Present content 2]"],
    ["optional of Colour", '"Doré"', "Present content Doré"],
    [
      "Person",
      '{"status": {"Married": "2001-09-09"}}',
      "Person { -- status: Married content |2001-09-09| -- rent: Absent }",
    ],
  ])("%s from %s", (type, json, value) => {
    expect(read(type, json)).toBe(value);
  });

  test.each([
    ["boolean", "null", "At /x, unexpected null instead of boolean"],
    ["boolean", 'true, "x": true', "At /x, unexpected object field x"],
    [
      "integer",
      "1.5",
      "At /x, no case matched: int53 cannot have a fractional part Unexpected number instead of string",
    ],
    ["integer", "1e99", "At /x, no case matched: int53 out of range Unexpected number instead of string"],
    [
      "money",
      '"1/0"',
      "At /x, no case matched: Unexpected string instead of number Unexpected string instead of float Unexpected string instead of numeric string",
    ],
    ["date", '"2023-02-29"', "At /x, no case matched: Dates_calc.InvalidDate Unexpected string instead of object"],
    ["date", '"2023-02"', "At /x, no case matched: End_of_file Unexpected string instead of object"],
    [
      "date",
      '{"year": 1, "month": 13}',
      "At /x, no case matched: Unexpected object instead of string At /month: months out of range",
    ],
    ["duration", '{"days": 1073741824}', "At /x/days: int out of range"],
    ["(boolean, boolean)", "[1, []]", "At /x[1], unexpected empty array instead of boolean"],
    ["(boolean, boolean)", "[true]", "At /x, unexpected array of size 1 instead of 2"],
    ["list of Person", '[{"status": "Single"}, {"rent": 1}]', "At /x[1], missing object field status"],
    [
      "Status",
      '""',
      "At /x, no case matched: Unexpected empty string instead of Single Unexpected empty string instead of object",
    ],
    ["Colour", '"Blue"', 'At /x, unexpected string value "Blue" instead of "Red" , "Amber" or "Dor\\195\\169"'],
  ])("no %s from %s", (type, json, reason) => {
    expect(read(type, json)).toBe(reason);
  });

  test("states, context variables, and the expected form", () => {
    const scope = scopeWith(
      "input output n content integer state raw state net",
      "context output c content optional of boolean",
      "input output p content Person",
    );
    const inputs = (json: string) => readInputs(scope, parseJson(json).json);
    const person = [{ kind: "case", index: 0, content: undefined }, ABSENT];
    expect(inputs('{"n#raw": 1, "p": {"status": "Single"}}').inputs).toEqual([1n, undefined, person]);
    expect(inputs('{"n#raw": 1, "c": {"Present": true}, "p": {"status": "Single"}}').inputs[1]).toEqual(present(true));
    expect(render(inputs("{}").error).split("\n").slice(2, 15)).toEqual([
      "│  Failed to validate JSON:",
      "│    Missing object field n#raw",
      "│  ",
      "│  Expected JSON object of the form:",
      '│    { "n#raw": $integer,',
      '│      "c"?: {  } || "Absent" || { "Present": boolean },',
      '│      "p": $Person }',
      '│    $Person: { "status": $Status,',
      '│               "rent"?: $money }',
      '│    $Status: "Single" || { "Married": $date }',
      "│    $date:",
      "│      /* Catala date */",
      "│      string",
    ]);
  });
});

describe("output", () => {
  function written(type: string, expression: string) {
    const { scope, run } = compile(scopeOf(type, expression, TYPES));
    return jsonResult(scope, run().outputs).text;
  }

  test.each([
    ["optional of integer", "Absent", "{}"],
    ["list of optional of integer", "[Absent; Present content 3]", '{ "x": [ {}, { "Present": 3.0 } ] }'],
    ["(Colour, Date.Month)", "(Doré, May)", '{ "x": [ "Doré", "May" ] }'],
    ["list of integer", "[9007199254740992; 9007199254740993]", '{ "x": [ 9007199254740992.0, "9007199254740993" ] }'],
    [
      "list of money",
      "[$80,973.54; $20; $900,719,925,474,099.37]",
      '{ "x": [ 80973.54, 20.0, "900719925474099.37" ] }',
    ],
    ["duration", "4000000000 day", '{ "x": { "days": 4000000000.0 } }'],
  ])("%s: %s", (type, expression, json) => {
    expect(written(type, expression)).toBe(`${json}\n`);
  });

  test("an array of atoms fills its lines, and any other takes one for each item", () => {
    const person = "Person { -- status: Married content |2001-09-09| -- rent: Present content $1.50 }";
    expect(written("(list of integer, list of Person)", `((List.sequence of 100, 114), [${person}; ${person}])`)).toBe(
      lines(`
{
  "x": [
    [
      100.0, 101.0, 102.0, 103.0, 104.0, 105.0, 106.0, 107.0, 108.0, 109.0,
      110.0, 111.0, 112.0, 113.0
    ],
    [
      { "status": { "Married": "2001-09-09" }, "rent": 1.5 },
      { "status": { "Married": "2001-09-09" }, "rent": 1.5 }
    ]
  ]
}
`),
    );
  });

  test("functions have no JSON form", () => {
    const scope = scopeWith("context output f content integer depends on n content integer");
    for (const { error } of [jsonResult(scope, [() => 1n]), jsonSchema(scope), readInputs(scope, null)]) {
      expect(messageText(error)).toBe("Cannot convert functional values from JSON");
    }
  });
});

test("what is written reads back as the same value", () => {
  const type = scopeWith(
    "input output x content list of (integer, decimal, duration, Person, optional of optional of boolean)",
  ).inputs[0].member.type;
  const whole = fc.oneof(
    fc.bigInt(-(10n ** 6n), 10n ** 6n),
    fc.bigInt(-(2n ** 62n), 2n ** 62n),
    fc.bigInt(-(10n ** 40n), 10n ** 40n),
  );
  // A double holds any fifteen digits.
  const decimal = fc
    .tuple(fc.bigInt(-(10n ** 15n), 10n ** 15n), fc.bigInt(0n, 30n))
    .map(([n, places]) => rational(n, 10n ** places));
  const count = fc.bigInt(-(2n ** 30n), 2n ** 30n - 1n);
  const day = fc
    .tuple(fc.bigInt(0n, 9999n), fc.integer({ min: 1, max: 12 }), fc.nat())
    .map(([year, month, n]) => date(year, month, 1 + (n % daysInMonth(year, month))));
  // `Single` and `Married` stand in the same order as `Absent` and `Present`.
  const optional = (content) => fc.oneof(fc.constant(ABSENT), content.map(present));
  const row = fc.tuple(
    whole,
    decimal,
    fc.tuple(count, count, count).map((parts) => duration(...parts)),
    fc.tuple(optional(day), optional(whole)),
    optional(optional(fc.boolean())),
  );
  fc.assert(
    fc.property(fc.array(row), (value) => {
      expect(valueFromJson(parseJson(printJson(valueToJson(value, type))).json, type)).toEqual(value);
    }),
    { seed: 8259, numRuns: 200 },
  );
});

test("the schemas of the inputs and of the outputs", () => {
  const scope = scopeWith(
    "input a content Person",
    "context b content boolean",
    "input output c content (Period, list of Colour)",
  );
  const [input, output] = JSON.parse(jsonSchema(scope).text);
  const ref = (name: string) => ({ $ref: `#/definitions/${name}` });
  expect(input).toMatchObject({ title: "Scope S input", description: "Input structure of scope S", ...ref("S_in") });
  expect(Object.keys(input.definitions)).toEqual([
    "Colour",
    "Period_en.Period",
    "Person",
    "S_in",
    "Status",
    "date",
    "money",
  ]);
  expect(Object.keys(output.definitions)).toEqual(["Colour", "Period_en.Period", "S", "date"]);
  expect(input.definitions.S_in.required).toEqual(["c", "a"]);
  expect(input.definitions.Colour).toEqual({ type: "string", enum: ["Red", "Amber", "Doré"] });
  expect(input.definitions.Person).toEqual({
    type: "object",
    properties: { status: ref("Status"), rent: ref("money") },
    required: ["status"],
    additionalProperties: false,
  });
  expect(output.definitions.S.properties.c).toEqual({
    type: "array",
    items: [ref("Period_en.Period"), { type: "array", items: ref("Colour") }],
    additionalItems: false,
  });
});
