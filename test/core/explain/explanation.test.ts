import { expect, test } from "vitest";
import { Explanation } from "../../../core/explain/explanation";
import { reasoningFrom, withoutRepeats } from "../../../core/explain/reasoning";
import type { Link } from "../../../core/explain/steps";
import { textOf } from "../../../core/source/position";
import type { Value } from "../../../core/values/value";
import { block, type Files, linked, scopeOf } from "../compiler/programs";

const RATES = `> Module Rates
# Rates Act
${block("declaration scope Rate:\n input age content integer\n output rate content decimal", "catala-metadata")}
## Article 1

The rate is a tenth.

${block("scope Rate:\n label general definition rate equals 10%")}
## Article 2

The young and the old pay half.

${block(`scope Rate:
 exception general definition rate under condition age >= 0 and age < 18 consequence equals 5%
 exception general definition rate under condition age >= 70 consequence equals 2.5% + 2.5%
 exception general definition rate under condition age = 99 consequence equals 0%`)}`;

const FILES = {
  "main.catala_en": `> Using Rates\n${block(`declaration allowance content money equals $100
declaration scope S:
 input age content integer
 input income content money
 rates scope Rates.Rate
 internal exempt condition
 output tax content money
scope S:
 definition rates.age equals age
 definition tax equals if exempt then $0 else (income - allowance) * rates.rate
 assertion tax < $60`)}`,
  "rates.catala_en": RATES,
};

function explain(files: Files, ...inputs: Value[]) {
  const program = linked(files);
  const explanation = new Explanation(
    { programOf: program.programOf, host: program.host, scope: scopeOf(program), inputs },
    textOf,
  );
  const open = (links: readonly Link<string>[], text: string) =>
    explanation.step(links.find((link) => link.text === text)!.step!)!;
  return { ...explanation.overview(), open, explanation };
}

const plain = (value) => value.text ?? value.value;
const shown = (links: readonly Link<string>[]) => links.map(({ text, value }) => `${text} = ${plain(value)}`);

test("leads from a result, through a subscope of another module, to an article and an input", () => {
  const { values, open, assertions } = explain(FILES, 12n, 110000n);
  const tax = open(values, "tax");
  expect(tax).toMatchObject({ kind: "defined", value: { text: "$50.00" } });
  expect(shown(tax.rules[0].uses)).toEqual([
    "exempt = false",
    "income = $1,100.00",
    "allowance = $100.00",
    "rates.rate = 0.05",
  ]);
  expect(open(tax.rules[0].uses, "exempt").kind).toBe("false-by-default");
  expect(open(tax.rules[0].uses, "allowance")).toMatchObject({ kind: "toplevel", rules: [{ consequence: "$100" }] });

  const { rules } = open(tax.rules[0].uses, "rates.rate");
  expect(rules.map(({ status }) => status)).toEqual(["applied", "not-applicable", "not-applicable", "overridden"]);
  expect(rules[0].article).toEqual({
    headings: ["Rates Act", "Article 2"],
    passages: ["The young and the old pay half."],
    nearest: 0,
  });
  expect(rules[0].conditions).toMatchObject([
    { text: "age >= 0", holds: true },
    { text: "age < 18", holds: true },
  ]);
  expect(rules[1].conditions).toMatchObject([{ text: "age >= 70", holds: false }]);

  const age = open(rules[0].conditions[0].uses, "age");
  expect(age.name).toBe("rates.age");
  expect(open(age.rules[0].uses, "age")).toMatchObject({ kind: "given", value: { text: "12" } });
  expect(assertions).toMatchObject([{ text: "tax < $60", holds: true }]);
});

test("explains a conflict by the rules that both applied", () => {
  const { failure, explanation } = explain(FILES, 99n, 0n);
  const step = explanation.step(failure.at(-1)!.step!)!;
  expect(step).toMatchObject({ kind: "conflict", name: "rate", value: undefined });
  expect(step.rules.filter(({ status }) => status === "applied").map(({ value }) => plain(value))).toEqual([
    "0.05",
    "0",
  ]);
});

test("explains a missing rule at the variable that lacks it, not where it is read", () => {
  const code = `declaration scope S:\n input n content integer\n internal gap content integer\n output x content integer
scope S:\n definition gap under condition n > 0 consequence equals 1\n definition x equals gap`;
  const { failure, explanation } = explain(block(code), 0n);
  expect(failure.map(({ text }) => text)).toEqual(["x", "gap"]);
  expect(explanation.step(failure[1].step!)).toMatchObject({ kind: "no-rule", rules: [{ status: "not-applicable" }] });
});

test("opens each call of a function and of a scope, in a loop too", () => {
  const code = `declaration scope Twice:\n input n content integer\n output result content integer
scope Twice:\n definition result equals n * 2
declaration scope S:\n internal f content integer depends on k content integer\n output x content list of integer
scope S:\n definition f of k equals (output of Twice with { -- n: k + 1 }).result\n definition x equals map each i among [1; 2] to f of i`;
  const { values, open, explanation } = explain(block(code));
  const { uses } = open(values, "x").rules[0];
  expect(shown(uses)).toEqual(["f of i = 4", "f of i = 6", "i = 1", "i = 2"]);
  const second = explanation.step(uses[1].step!)!;
  expect(second).toMatchObject({ name: "f", args: [{ name: "k", value: { text: "2" } }] });
  const result = explanation.step(second.rules[0].uses[0].step!)!;
  expect(open(result.rules[0].uses, "n")).toMatchObject({
    kind: "argument",
    value: { text: "3" },
    rules: [{ consequence: "k + 1" }],
  });
});

test("tells how the compared values stood, and splits alternatives", () => {
  const code = `declaration scope S:\n input n content integer\n output big condition
scope S:\n rule big under condition n != 4 and (n + 1 > 9 or n < 0) consequence fulfilled`;
  const { values, open } = explain(block(code), 3n);
  const [unequal, either] = open(values, "big").rules[0].conditions;
  expect(unequal).toMatchObject({
    holds: true,
    finding: { left: { text: "3" }, relation: "!=", right: { text: "4" } },
  });
  expect(either).toMatchObject({ holds: false, parts: { joinedBy: "or" } });
  expect(either.parts!.conditions[0].finding).toMatchObject({
    left: { text: "4" },
    relation: "<=",
    right: { text: "9" },
  });
});

test("an address leads to the same step in another run", () => {
  const first = explain(FILES, 12n, 110000n);
  const { address } = first.open(first.open(first.values, "tax").rules[0].uses, "rates.rate");
  expect(explain(FILES, 40n, 0n).explanation.step(address)).toMatchObject({ name: "rate", value: { text: "0.1" } });
  expect(first.explanation.step("Nowhere#0")).toBeUndefined();
});

test("the reasoning has each step once, and says when it is cut", () => {
  const { values, explanation } = explain(FILES, 12n, 110000n);
  const reasoning = (most: number) => reasoningFrom([values[0].step!], (at) => explanation.step(at), most);
  const names = ["tax", "exempt", "income", "allowance", "rate", "rates.age", "age"];
  expect(reasoning(7).steps.map(({ name }) => name)).toEqual(names);
  expect([reasoning(7).isWhole, reasoning(6).isWhole]).toEqual([true, false]);
});

test("a decimal is exact, or marked as cut", () => {
  const code = `declaration scope S:\n output a content decimal\n output b content decimal
scope S:\n definition a equals 0.00012345\n definition b equals -2 / 3`;
  expect(shown(explain(block(code)).values)).toEqual(["a = 0.00012345", "b = -0.666666… (-2/3)"]);
});

test("conditions lose their outer brackets, and a value that they share is listed once", () => {
  const source = block(`declaration scope S:
 input age content integer
 output ok condition
scope S:
 rule ok under condition (age > 1) and (age + 1) > (2) consequence fulfilled`);
  const { values, open } = explain({ "main.catala_en": source }, 5n);
  const conditions = withoutRepeats(open(values, "ok").rules[0]!.conditions);
  expect(conditions.map(({ text, uses }) => [text, uses.map((use) => use.text)])).toEqual([
    ["age > 1", ["age"]],
    ["(age + 1) > (2)", []],
  ]);
});
