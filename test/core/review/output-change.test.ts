import { describe, expect, test } from "vitest";
import { differenceOf } from "../../../core/review/difference";
import { changeKind, outputChange, outputLanguage } from "../../../core/review/output-change";

const result = (body: string, scope = "A") => `┌─[RESULT]─ ${scope} ─\n${body.replace(/^/gm, "│ ")}\n└─\n`;
const changes = (recorded: string, actual: string, language = "en") =>
  outputChange(recorded, actual, language).values.map(({ path, before, after, difference }) =>
    [path.join("/"), before ?? "∅", after ?? "∅", difference].filter(Boolean).join(" | "),
  );

test.each([
  ["en", "$4,000.00", "$4,200.00", "+$200.00"],
  ["en", "$0.30", "$0.10", "−$0.20"],
  ["en", "-$1.50", "$1,000.00", "+$1,001.50"],
  ["en", "$90,071,992,547,409.92", "$90,071,992,547,409.93", "+$0.01"],
  ["fr", "1 234,50 €", "234,49 €", "−1 000,01 €"],
  ["pl", "1,000.00 PLN", "-2.00 PLN", "−1,002.00 PLN"],
  ["en", "1,000", "3", "−997"],
  ["fr", "1,000", "3,0", "+2,0"],
  ["en", "0.1", "0.3", "+0.2"],
  ["en", "0.123,4", "0.123,401", "+0.000,001"],
  ["fr", "0,123 4", "1 000,5", "+1 000,376 6"],
  ["en", "|2024-02-28|", "|2024-03-01|", "+2 days"],
  ["fr", "|2024-03-01|", "|2024-02-29|", "−1 jour"],
  ["en", "[1 year, 2 months]", "[2 years, 2 months]", "+1 year"],
  ["pl", "[3 dzien]", "[1 dzien]", "−2 dzien"],
  ["en", "[1 month]", "[30 days]", undefined],
  ["en", "0.333,333…", "0.5", undefined],
  ["en", "1", "$1.00", undefined],
  ["en", "1", "1.5", undefined],
  ["en", "true", "false", undefined],
  ["en", "Zone1", "Zone2", undefined],
  ["en", "|2023-02-30|", "|2023-03-01|", undefined],
])("in %s, from %s to %s is %s", (language, before, after, difference) => {
  expect(differenceOf(before, after, language)).toBe(difference);
});

describe("the values that changed", () => {
  test("leave out those that did not, and name those that came or went", () => {
    expect(changes(result("a = 1\ntax = $4,000.00\nold = true"), result("a = 1\ntax = $4,200.00\nnew = 2"))).toEqual([
      "tax | $4,000.00 | $4,200.00 | +$200.00",
      "new | ∅ | 2",
      "old | true | ∅",
    ]);
  });

  test("go down to the field, the item and the content", () => {
    const output = (rent: string, wait: string, kind: string) =>
      result(
        `foyer =\n  M.Foyer {\n    -- loyers:\n      [\n        1 000,00 €;\n        ${rent};\n      ]\n    -- paire: (1,5, Présent contenu [${wait}])\n    -- genre: ${kind}\n    -- vide: []\n  }`,
      );
    expect(
      changes(output("2,00 €", "1 an, 2 jours", "A contenu 1"), output("3,00 €", "1 an", "B contenu 1"), "fr"),
    ).toEqual([
      "foyer/loyers/2 | 2,00 € | 3,00 € | +1,00 €",
      "foyer/paire/2 | [1 an, 2 jours] | [1 an] | −2 jours",
      "foyer/genre | A contenu 1 | B contenu 1",
    ]);
  });

  test("take an item put into a list for one change", () => {
    const list = (...items: number[]) => result(`l =\n  [\n${items.map((item) => `    ${item};\n`).join("")}  ]`);
    expect(changes(list(1, 2, 3), list(1, 9, 2, 3))).toEqual(["l/2 | ∅ | 9"]);
    expect(changes(list(1), result("l = []"))).toEqual(["l/1 | 1 | ∅"]);
  });

  test("name the scope when there are several", () => {
    expect(changes(result("x = 1") + result("x = 1", "B"), result("x = 1") + result("x = 2", "B"))).toEqual([
      "B/x | 1 | 2 | +1",
    ]);
  });

  test("are all new for a block with no output", () => {
    expect(changes("", result("x = 1"))).toEqual(["x | ∅ | 1"]);
  });

  test("take what they cannot read as a whole", () => {
    expect(changes(result("x = ([1"), result("x = ([2"))).toEqual(["x | ([1 | ([2"]);
  });

  test("are read in the language that the command asks for", () => {
    expect(
      ["test-scope A", "test-scope A -l fr", "interpret --language=pl"].map((c) => outputLanguage(c, "en")),
    ).toEqual(["en", "fr", "pl"]);
  });
});

describe("the kind of a change", () => {
  const error = (place: string, line: string, code = "x equals 1 / 0") =>
    `┌─[ERROR]─\n│\n│  Division by zero.\n│\n├─➤ tests/a.catala_en:${place}:\n│ ${" ".repeat(line.length)} │\n│ ${line} │ ${code}\n└─\n#return code 123#\n`;

  test.each([
    ["first", "", result("x = 1")],
    ["error", "", error("9.5-9", "9")],
    ["error", result("x = 1"), error("9.5-9", "9")],
    ["error", result("x = 1"), "catala: unknown option\n#return code 124#\n"],
    ["line-numbers", error("9.5-9", "9"), error("12.5-9", "12")],
    ["line-numbers", error("9.5-10.3", "9"), error("99.5-100.3", "99")],
    ["other", error("9.5-9", "9"), error("12.6-9", "12")],
    ["other", error("9.5-9", "9"), error("9.5-8", "9")],
    ["other", error("9.5-9", "9"), error("12.5-9", "12", "x equals 2 / 0")],
    ["other", error("9.5-9", "9"), result("x = 1")],
    ["other", result("x = 1"), result("x = 2")],
    ["invisible", `${result("x = 1")}\n`, result("x = 1")],
    ["invisible", result("x = 1\u200b "), result("x = 1")],
  ])("%s (%#)", (kind, recorded, actual) => {
    expect(changeKind(recorded, actual)).toBe(kind);
  });

  test("moved line numbers are no invisible difference", () => {
    expect(outputChange(error("9.5-9", "9"), error("12.5-9", "12"), "en").invisible).toEqual([]);
  });
});

test("invisible differences are found beside visible ones, and change no value", () => {
  const [recorded, actual] = [
    result("a = 1\u202f000,00\u00a0€\nb = 1\nc = 3 \t"),
    result("a = 1 000,00 €\nb = 2\nc = 3"),
  ];
  expect(outputChange(recorded, actual, "fr").invisible).toEqual([
    { line: 2, before: "\u202f", after: " " },
    { line: 2, before: "\u00a0", after: " " },
    { line: 4, before: " \t", after: "" },
  ]);
  expect(changes(recorded, actual, "fr")).toEqual(["b | 1 | 2 | +1"]);
});
