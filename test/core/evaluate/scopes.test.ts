import { describe, expect, test } from "vitest";
import { block, outcomeOf } from "../compiler/programs";

const run = (declarations: string, clauses: string, rest = "") =>
  outcomeOf(block(`declaration scope S:\n${declarations}\nscope S:\n${clauses}\n${rest}`));
const X = "output x content integer";
const when = (condition: string, value: string | number) =>
  `definition x under condition ${condition} consequence equals ${value}`;

describe("choosing a value", () => {
  test.each([
    ["an exception wins", `definition x equals 1 exception ${when("true", 2)}`, "x = 2"],
    [
      "an exception that does not apply leaves the base",
      `definition x equals 1 exception ${when("1 > 2", 2)}`,
      "x = 1",
    ],
    [
      "an exception needs nothing of its parent's condition",
      `label a ${when("1 / 0 > 1.0", 1)} exception a definition x equals 2`,
      "x = 2",
    ],
    [
      "an exception to an exception",
      `label a definition x equals 1 label b exception a ${when("1 > 2", 2)} exception b definition x equals 3`,
      "x = 3",
    ],
    [
      "one member makes its whole group an exception",
      `label a definition x equals 1 label b exception a ${when("1 > 2", 2)} label b ${when("2 > 1", 3)}`,
      "x = 3",
    ],
    ["the same consequence is no conflict", `${when("2 > 1", "1 + 1")} ${when("3 > 1", "(1 +! 1)")}`, "x = 2"],
    [
      "bound names do not count",
      `${when("2 > 1", "let a equals 1 in a")} ${when("3 > 1", "let b equals 1 in b")}`,
      "x = 1",
    ],
    ["equal values are a conflict", `${when("2 > 1", "1 + 2")} ${when("3 > 1", "2 + 1")}`, "conflict at 1 + 2, 2 + 1"],
    [
      "the same text in two groups is a conflict, the later group first",
      `label a ${when("2 > 1", "1")} label b ${when("3 > 1", "01")}`,
      "conflict at 01, 1",
    ],
    [
      "a conflict points at the branch taken",
      `${when("2 > 1", "if true then 7 else 8")} ${when("3 > 1", 9)}`,
      "conflict at 7, 9",
    ],
    ["a chain is tried from its end", `${when("1 / 0 > 1.0", 1)} ${when("true", 1)}`, "x = 1"],
    ["no rule", when("1 > 2", 1), "no-value at x"],
    ["a definition that can never apply may have any type", `definition x equals 1 ${when("false", "$1")}`, "x = 1"],
  ])("%s", (_, clauses, expected) => {
    expect(run(X, clauses)).toBe(expected);
  });

  test("a condition is false by default", () => {
    expect(
      run(
        "output a condition output b condition",
        "rule a fulfilled rule b under condition not a consequence fulfilled",
      ),
    ).toBe("a = true; b = false");
  });

  test("an internal variable without a value fails only where it is read", () => {
    const declarations = `internal gap content integer ${X}`;
    expect(run(declarations, "definition x equals if true then 1 else gap")).toBe("x = 1");
    expect(run(declarations, "definition x equals (gap)")).toBe("no-value at (gap)");
  });

  test("a block's condition joins each definition and guards each assertion", () => {
    const rest = "scope S under condition 1 > 2:\n exception definition x equals 2\n assertion false";
    expect(run(X, "definition x equals 1", rest)).toBe("x = 1");
  });
});

describe("order", () => {
  test("each state reads the one before, and others read the last or name one", () => {
    const clauses =
      "definition x state b equals x * 10 definition x state a equals 2 definition y equals x + x state a";
    expect(run(`${X} state a state b output y content integer`, clauses)).toBe("x = 20; y = 22");
  });

  test("the first declared of the variables that are ready goes first", () => {
    const declarations = "output a content decimal output b content decimal output c content decimal";
    expect(run(declarations, "definition c equals 1 / 000 definition b equals 1 / 00 definition a equals c")).toBe(
      "division-by-zero at 00",
    );
  });

  test("an assertion cannot protect a variable", () => {
    expect(run("output x content decimal", "assertion false definition x equals 1 / 0")).toBe("division-by-zero at 0");
  });

  test("a constant that fails makes every scope fail", () => {
    expect(run(X, "definition x equals 1", "declaration unused content decimal equals 1 / 0")).toBe(
      "division-by-zero at 0",
    );
  });

  test("date rounding reaches neither called scopes nor top-level functions", () => {
    const next = "declaration next content date depends on d content date equals d + 1 month";
    expect(run("output x content date", "definition x equals |2023-01-31| + 1 month date round up")).toBe(
      "x = |2023-03-01|",
    );
    expect(run("output x content date", "date round down definition x equals next of |2023-01-31|", next)).toBe(
      "ambiguous-date at +",
    );
  });
});

describe("calls", () => {
  const FEE = `declaration scope Fee:
  input hours content integer
  input resident condition
  context rate content money
  context discount content money depends on n content integer
  output due content money
scope Fee:
  definition rate equals $2
  definition discount of n equals $1
  definition due equals if resident then $0 else rate * hours - discount of hours`;
  const withFee = (clauses: string) =>
    run("fee scope Fee output x content money", `${clauses} definition x equals fee.due`, FEE);

  test.each([
    ["defaults apply, and an input condition is false", "definition fee.hours equals 3", "x = $5.00"],
    ["the caller's context wins", "definition fee.hours equals 3 definition fee.rate equals $10", "x = $29.00"],
    [
      "unless it does not apply",
      "definition fee.hours equals 3 definition fee.rate under condition 1 > 2 consequence equals $10",
      "x = $5.00",
    ],
    [
      "a context function is asked at each call",
      "definition fee.hours equals 3 definition fee.discount of n under condition n > 2 consequence equals $6",
      "x = $0.00",
    ],
    [
      "and falls back at each call",
      "definition fee.hours equals 2 definition fee.discount of n under condition n > 2 consequence equals $6",
      "x = $3.00",
    ],
    [
      "an input without a value",
      "definition fee.hours under condition 1 > 2 consequence equals 3",
      "no-value at fee.hours",
    ],
  ])("%s", (_, clauses, expected) => {
    expect(withFee(clauses)).toBe(expected);
  });

  test("a direct call gives inputs and contexts", () => {
    const call = "definition x equals (output of Fee with { -- rate: $3 -- resident: false -- hours: 2 }).due";
    expect(run("output x content money", call, FEE)).toBe("x = $5.00");
  });

  test("a function keeps the variables of the run that made it", () => {
    const adder = `declaration scope Adder:
  input step content integer
  output add content integer depends on n content integer
scope Adder:
  definition add of n equals n + step`;
    const clauses = `definition x equals
  let one equals output of Adder with { -- step: 1 } in
  let ten equals output of Adder with { -- step: 10 } in
  one.add of ten.add of 100`;
    expect(run(X, clauses, adder)).toBe("x = 111");
  });

  test("another module's private scope fails when it is reached", () => {
    const files = {
      "main.catala_en": `> Using Fees as F\n${block(`declaration scope S:\n output x content F.Fee\nscope S:\n definition x equals output of F.Fee with { -- hours: 1 -- resident: true }`)}`,
      "fees.catala_en": `> Module Fees\n${block(FEE)}`,
    };
    expect(outcomeOf(files)).toMatch(/^private-scope at output of F\.Fee/);
    expect(outcomeOf({ ...files, "fees.catala_en": `> Module Fees\n${block(FEE, "catala-metadata")}` })).toBe(
      "x = Fee { -- due: $0.00 }",
    );
  });

  test("modules in other languages and included files make one program", () => {
    const files = {
      "main.catala_en": `> Using Barème\n> Include: parts/rule.catala_pl\n${block("declaration scope S:\n output x content money")}`,
      "parts/rule.catala_pl": block("zakres S:\n definicja x wynosi Barème.seuil + 1 PLN"),
      "bareme.catala_fr": `> Module Barème\n${block("déclaration seuil contenu argent égal à Argent.max de 1 000 €, 2 €", "catala-metadata")}`,
    };
    expect(outcomeOf(files)).toBe("x = $1,001.00");
  });
});
