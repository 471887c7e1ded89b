import { expect, test } from "vitest";
import { textOf } from "../../../core/source/position";
import { block, linked } from "../compiler/programs";

/** Each warning's kind, and the text at each of its places. */
function warningsOf(code: string, header = "") {
  const { diagnostics, hasErrors } = linked(header + block(code));
  expect(hasErrors).toBe(false);
  return diagnostics
    .filter(({ severity }) => severity === "warning")
    .map(({ problem, spans }) => `${problem.kind}: ${spans.map(textOf).join(" | ")}`);
}

const TYPES = `declaration structure Unused:
  data a content integer
declaration structure Half:
  data read content integer
  data unread content integer
declaration enumeration Idle:
  -- Nothing
declaration enumeration Some:
  -- Built
  -- Unbuilt
declaration f content Some depends on h content Half equals if h.read > 0 then Built else Built`;

test("unused types, fields and cases", () => {
  expect(warningsOf(TYPES)).toEqual([
    "unused-structure: Unused",
    "unused-field: unread",
    "unused-enumeration: Idle",
    "unused-case: Unbuilt",
  ]);
});

test("what a module declares may be for its users", () => {
  expect(warningsOf(TYPES, "> Module Main\n")).toEqual([]);
});

test("variables never defined come before those never used, and states last first", () => {
  const code = `declaration scope S:
  input spare content integer
  internal v content integer state first state last
  output x content integer`;
  expect(warningsOf(code)).toEqual([
    "never-defined: v",
    "never-defined: v",
    "never-defined: x",
    "unused-variable: spare",
    "unused-variable: last",
    "unused-variable: first",
  ]);
});

test("identical definitions, last first, and conditions that always conflict, in source order", () => {
  const code = `declaration scope S:
  input n content integer
  output x content integer
  output y content integer
scope S:
  label a definition x under condition n > 1 consequence equals 1
  label b definition x under condition (n > 1) consequence equals 1
  definition y under condition n > 2 consequence equals 1
  definition y under condition n >! 2 consequence equals 2
  definition y equals 3
  definition y equals 4`;
  expect(warningsOf(code)).toEqual([
    "identical-definitions: label b definition x | label a definition x",
    "same-conditions: y | y",
    "same-conditions: n > 2 | n >! 2",
  ]);
});

test("warnings inside an expression come right to left", () => {
  const code = `declaration structure P:
  data a content integer
declaration k content boolean equals
  (Present content 1 with pattern Present content n) or (sum integer of [1]) > (P { -- a: 1 } but replace { -- a: 2 }).a
declaration m content integer equals match Present content 1 with pattern -- Absent: 0 -- Present: 1 -- anything: 2`;
  expect(warningsOf(code)).toEqual([
    "deprecated-sum: (sum integer of [1])",
    "ignored-binding: n",
    "unreachable-arm: -- anything: 2",
    "all-fields-replaced: (P { -- a: 1 } but replace { -- a: 2 })",
  ]);
});

test.each([
  ["#[oops] declaration k content integer equals 1", ["unrecognised-attribute: #[oops]"]],
  ["#[test] declaration k content integer equals 1", ["misplaced-attribute: #[test]"]],
  ['#[test = "x"] declaration k content integer equals 1', ['attribute-takes-no-value: #[test = "x"]']],
  ["#[doc] declaration k content integer equals 1", ["invalid-attribute-value: #[doc]"]],
  ['declaration k content integer equals #[doc = "x"] 1', ['misplaced-attribute: #[doc = "x"]']],
  ['declaration k content integer equals #[error.message = "x"] 1', ['misplaced-attribute: #[error.message = "x"]']],
  ["declaration k content integer equals #[debug.print = 2] 1", ["invalid-attribute-value: 2"]],
  ["declaration k content integer equals #[debug.show] 1", ["unknown-debug-attribute: debug.show"]],
  ['declaration k content integer equals #[json = "1"] 1', ['invalid-attribute-value: #[json = "1"]']],
  ["#[test.quick] declaration k content integer equals 1", ["unknown-sub-attribute: test.quick"]],
  [
    "#[a] #[b] declaration k content integer equals 1",
    ["unrecognised-attribute: #[b]", "unrecognised-attribute: #[a]"],
  ],
  ["declaration scope S: #[a] output x condition", ["unrecognised-attribute: #[a]", "unrecognised-attribute: #[a]"]],
  ['#[form.help = "x"] #[passthrough.a] declaration k content integer equals 1', []],
])("attributes: %s", (code, expected) => {
  expect(warningsOf(code)).toEqual(expected);
});

test("documentation and unknown attributes are carried along", () => {
  const { module } = linked(
    block('## The rate.\n#[form.help = "Ask"]\ndeclaration rate content decimal equals 5%'),
  ).unit;
  expect(module.toplevels.get("rate")).toMatchObject({
    doc: "The rate.",
    attributes: [{ name: "form.help", text: "Ask" }],
  });
});

test("an attribute is examined before `rule`, but not after it", () => {
  const code = "declaration scope S:\n  output x condition\nscope S:\n  #[before] rule #[after] x fulfilled";
  expect(warningsOf(code)).toEqual(["unrecognised-attribute: #[before]"]);
});
