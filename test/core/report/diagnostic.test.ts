import { describe, expect, test } from "vitest";
import { diagnosticMessage, diagnosticMessages } from "../../../core/report/diagnostic";
import { render } from "../../../core/report/message";
import { describe as sentenceOf } from "../../../core/report/wording/describe";
import { WARNING_WORDING } from "../../../core/report/wording/warnings";
import { block, link, rendered, scopeOf } from "./program";

const integer = (expression: string, more?: string) => scopeOf("integer", expression, more);
const PAIR = "declaration structure Pair:\n  data a content integer\n  data b content integer";
const SIDE = "declaration enumeration Side:\n  -- Left\n  -- Right";

/** A program, the lines of the recorded text, and what our own sentences must name. */
const WARNINGS = {
  "unrecognised-attribute": [integer("#[tset] 1"), ['Unrecognised attribute "tset"'], "`#[tset]`"],
  "misplaced-attribute": [
    integer('#[error.message = "No"] 1'),
    ["Attribute #[error.message] is not allowed in this context.", "It must be put before an assertion or impossible."],
    "`#[error.message]`",
  ],
  "attribute-takes-no-value": [
    block('#[test = "yes"] declaration scope S:\n  input output x content integer'),
    ["The #[test] attribute doesn't allow specifying a value"],
    "`#[test]`",
  ],
  "invalid-attribute-value": [
    integer("#[debug.print = 3] 1"),
    ["Invalid value for attribute #[debug.print]"],
    '`#[debug.print = "…"]`',
  ],
  "unknown-debug-attribute": [integer("#[debug.prnt] 1"), ['Unknown debug attribute "prnt"'], "`#[debug.print]`"],
  "unknown-sub-attribute": [integer("#[error.note] 1"), ['Unknown error sub-attribute "note"'], "`#[error.message]`"],
  "deprecated-sum": [
    integer("sum integer of [1]"),
    [
      "Deprecated: the construction 'sum <type> of' is deprecated and will be",
      "removed in the next release.",
      "Use the function 'Integer.sum of' instead",
    ],
    "`Integer.sum of`",
  ],
  "ignored-binding": [
    scopeOf("boolean", "(Present content 1) with pattern Present content n"),
    ["This binding will be ignored (remove it to suppress this warning)."],
    "`and`",
  ],
  "unreachable-arm": [
    integer("match Left with pattern -- Left: 1 -- Right: 2 -- anything: 3", SIDE),
    ["Unreachable match case, all constructors of the enumeration Side are", "already specified."],
    "`Side`",
  ],
  "never-defined": [
    block("declaration scope S:\n  output x content integer"),
    ['In scope "S", the variable "x" is declared but never defined;', "did you forget something?"],
    "`x`",
  ],
  "unused-variable": [
    block("declaration scope S:\n  input age content integer"),
    ["Unused variable: age does not contribute to computing any of scope S", "outputs. Did you forget something?"],
    "`age`",
  ],
  "unused-structure": [block(PAIR), ['The structure "Pair" is never used; maybe it\'s unnecessary?'], "`Pair`"],
  "unused-field": [
    block(`${PAIR}\ndeclaration f content integer depends on p content Pair equals p.a`),
    ['The field "b" of struct "Pair" is never used; maybe it\'s unnecessary?'],
    "`b`",
  ],
  "unused-enumeration": [block(SIDE), ['The enumeration "Side" is never used; maybe it\'s unnecessary?'], "`Side`"],
  "unused-case": [
    scopeOf("Side", "Left", SIDE),
    ['The constructor "Right" of enumeration "Side" is never used;', "maybe it's unnecessary?"],
    "`Right`",
  ],
  "identical-definitions": [
    integer("1", "  definition x equals 1"),
    ["These definitions have identical justifications and consequences;", "is it a mistake?"],
    "condition",
  ],
  "all-fields-replaced": [
    scopeOf("Pair", "(Pair { -- a: 1 -- b: 2 }) but replace { -- a: 3 -- b: 4 }", PAIR),
    ["All fields of Pair are rewritten in this replacement."],
    "`Pair { … }`",
  ],
  "same-conditions": [
    integer("1", "  definition x equals 2"),
    [
      "Multiple conflicting definitions:",
      "these have the same conditions and will always trigger a conflict at runtime.",
    ],
    "`exception`",
  ],
};

describe("warnings", () => {
  test.each(Object.keys(WARNING_WORDING))("%s", (kind) => {
    const [text, recorded, named] = WARNINGS[kind];
    const warning = link(text).diagnostics.find(({ problem }) => problem.kind === kind);
    expect(render(diagnosticMessage(warning))).toContain(
      `┌─[WARNING]─\n│\n${recorded.map((line) => `│  ${line}\n`).join("")}│\n├─➤`,
    );
    const [english, french] = ["en", "fr"].map((locale) => sentenceOf(warning, locale));
    expect(english).toContain(named);
    expect(french).toContain(named);
    expect(french).not.toBe(english);
  });

  test("a suggestion follows the position", () => {
    expect(rendered(diagnosticMessages(link(integer("#[debug.prnt] 1")).diagnostics))).toMatch(
      /‾\n│\n│ Maybe you wanted to write: "print"\?\n└─\n$/,
    );
  });

  test("space around a fence is shown without the headings", () => {
    const shown = rendered(diagnosticMessages(link(`# Article 1\n ${integer("1")}`).diagnostics));
    expect(shown).toContain("│  Extra leading or trailing space\n");
    expect(shown).not.toContain("Article 1");
  });
});

describe("errors", () => {
  const misspelt = link(
    `# Article 1\n${integer("incme + incme", "declaration income content integer equals 1")}`,
  ).diagnostics;

  test("are numbered, and show their place, their article and the corrected line", () => {
    const shown = rendered(diagnosticMessages(misspelt));
    expect(shown).toMatch(/^┌─\[ERROR\]─ 1\/2 ─\n[^]*┌─\[ERROR\]─ 2\/2 ─\n/);
    expect(shown).toContain("├─➤ law.catala_en:6.23-28:");
    expect(shown).toContain("├─ Article 1\n│\n│ Suggested correction:\n│   definition x equals income + incme\n└─\n");
  });

  test("can be asked for in French", () => {
    expect(rendered(diagnosticMessages(misspelt, "fr"))).toContain("Correction proposée");
  });

  test("advice is never printed", () => {
    expect(diagnosticMessages([{ ...misspelt[0], severity: "advice" }])).toEqual([]);
  });
});
