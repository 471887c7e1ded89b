import { describe, expect, test } from "vitest";
import { exceptionMessages, exceptionsJson } from "../../../core/report/exceptions";
import { messageText, render } from "../../../core/report/message";
import { printExpression } from "../../../core/report/print-expression";
import { block, compile, lines } from "./program";

function termOf(clauses: string, type = "content integer") {
  const { linked, scope } = compile(
    block(`
declaration scope S:
  input age content integer
  input ok content boolean
  input side content Side
  input pair content Pair
  output x ${type}
scope S:
${clauses}
declaration enumeration Side:
  -- A content integer
  -- B
declaration structure Pair:
  data a content integer
  data b content list of integer
declaration f content integer depends on m content integer, n content integer equals m + n`),
  );
  return linked.program.scopes.get(scope).steps.find((step) => step.variable.member.name === "x").term;
}

const tree = (term) => render(exceptionMessages(term, "en").at(-1));

describe("the tree of exceptions", () => {
  const clauses = `
  label z definition x under condition age = 1 consequence equals 1
  label q exception z definition x under condition age < 18 or ((not ok) and age != 3) consequence equals 2
  label p exception z definition x under condition age = 4 consequence equals 3
  label y definition x under condition age = 2 consequence equals 4`;

  test("groups come in source order, and roots and siblings in reverse", () => {
    const messages = exceptionMessages(termOf(clauses), "en");
    expect(messages.slice(0, -1).map(messageText)).toEqual([
      'Printing the tree of exceptions for the definitions of variable "x" of scope "S".',
      ...["z", "q", "p", "y"].map((label) => `Definitions with label "${label}":`),
    ]);
    expect(render(messages[1])).toContain("‾\n│\n│ under condition:\n├─➤ law.catala_en:10.40-47:\n");
    expect(render(messages.at(-1)).split("\n").slice(1, -2)).toEqual([
      "│ The exception tree structure is as follows:",
      "│ ",
      '│ "y"',
      "│   [age = 2]",
      "│ ",
      '│ "z"',
      "│ │ [age = 1]",
      '│ ├── "p"',
      "│ │     [age = 4]",
      '│ └── "q"',
      "│       [age < 18 || ((not ok) && age ≠ 3)]",
    ]);
  });

  test("a condition variable has a default, and a pattern test is spelt out", () => {
    expect(tree(termOf("  rule x under condition side with pattern B consequence fulfilled", "condition"))).toContain(
      lines(`
│ (default: false)
│ └── "base_case"
│       [match side with
│        | A _ → false
│        | B → true]
`),
    );
  });

  test("as JSON", () => {
    const place = (start_column, end_column) => ({
      filename: "/law.catala_en",
      start_line: 9,
      start_column,
      end_line: 9,
      end_column,
      law_headings: [],
    });
    const term = termOf("  rule x under condition age >= 18 consequence fulfilled", "condition");
    const rules = [{ pos: place(3, 9), condition_pos: place(26, 35), condition_text: "age ≥ 18" }];
    const expected = {
      scope: "S",
      variable: "x",
      is_condition: true,
      trees: [{ label: "base_case", rules, exceptions: [] }],
    };
    expect(exceptionsJson(term, "en")).toBe(`${JSON.stringify(expected)}\n`);
    expect(Object.keys(JSON.parse(exceptionsJson(termOf("  definition x equals 1"), "en")).trees[0].rules[0])).toEqual([
      "pos",
    ]);
  });
});

describe("the neutral notation", () => {
  function printed(type: string, expression: string) {
    const term = termOf(`  definition x equals ${expression}`, `content ${type}`);
    return printExpression(term.roots[0].definitions[0].consequence, "en", term.target.member.scope.module);
  }

  test.each([
    ["integer", "((age + 1) * (age - (2 - 3))) + (age * 2)", "(age + 1) * (age - (2 - 3)) + age * 2"],
    ["money", "2 * $1000", "2 * $1,000.00"],
    ["integer", "(f of pair.a, (age + 1)) + number of pair.b", "f pair.a (age + 1) + length pair.b"],
    ["integer", "Integer.min of age, 2", "Integer_en.min age 2"],
    ["boolean", "ok and ok and (ok xor not (age <= 2))", "ok && ok && (ok xor age ≰ 2)"],
    ["integer", "if ok then 1 else if age > 2 then 2 else 3", "if ok then 1 else if age > 2 then 2 else 3"],
    ["integer", "let (m, n) equals (1, 2) in (m, n).2", "let (m, n) = (1, 2) in (m, n).2"],
    ["Pair", "pair but replace { -- b: [1] ++ [] }", "pair with { b = [1] ++ []; }"],
    ["Side", "A content (- age)", "A (- age)"],
    ["boolean", "exists n among pair.b such that n > age", "exists (n → n > age) pair.b"],
    [
      "integer",
      "combine all n among pair.b in total initially 0 with total + n",
      "combine (total n → total + n) 0 pair.b",
    ],
  ])("%s: %s", (type, expression, expected) => {
    expect(printed(type, expression)).toBe(expected);
  });

  test("a long chain", () => {
    const chain = `${Array.from({ length: 2000 }, (_, n) => `if age = ${n % 1000} then 1 else `).join("")}0`;
    expect(printed("integer", chain)).toBe(chain);
  });
});
