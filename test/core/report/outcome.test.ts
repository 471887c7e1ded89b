import { describe, expect, test } from "vitest";
import { excerptOf, positionText } from "../../../core/report/excerpt";
import { messageText, plainError, render } from "../../../core/report/message";
import { failureMessages, missingInputsMessage, runTimeErrorMessage } from "../../../core/report/outcome";
import { describeRunTimeProblem, RUN_TIME_WORDING } from "../../../core/report/wording/run-time";
import { block, compile, lines, output, scopeOf } from "./program";

const firstFailure = (text: string) => messageText(failureMessages(compile(text).run(), "en")[0]);

describe("excerpts", () => {
  test.each([
    [12, 5, 12, 9, "f:12.5-9"],
    [12, 5, 12, 5, "f:12.5"],
    [12, 5, 14, 3, "f:12.5-14.3"],
    [12, 1, 12, 9, "f:12"],
    [12, 1, 14, 3, "f:12-14"],
  ])("the position %i.%i-%i.%i", (startLine, startColumn, endLine, endColumn, written) => {
    expect(positionText({ file: "f", startLine, startColumn, endLine, endColumn, headings: [] })).toBe(written);
  });

  test("several lines, a tab, and the trail that closes the frame", () => {
    const text = `# Code\n## Article 2\n### Paragraph a\n${scopeOf("decimal", "1 /\t(2 # 税\n\n    - 2)")}`;
    expect(output(text).split("\n")).toEqual([
      "┌─[ERROR]─",
      "│",
      "│  During evaluation: a value is being used as denominator in a division and",
      "│  it computed to zero.",
      "│",
      "├─➤ law.catala_en:8.27-10.9:",
      "│    │",
      "│  8 │   definition x equals 1 /\t(2 # 税",
      `│    │ ${" ".repeat(33)}‾‾‾‾‾‾`,
      "│  9 │ ",
      "│    │ ",
      "│ 10 │     - 2)",
      "│    │     ‾‾‾‾",
      "└─ Code",
      "   └┬ Article 2",
      "    └─ Paragraph a",
      "",
    ]);
  });

  test("a conflict shows each definition, and in GNU format only the first", () => {
    const text = `# Code\n## Article 1\n${scopeOf("integer", "1", "  definition x under condition 1 < 2 consequence equals 2")}`;
    expect(output(text)).toContain(
      lines(`
├─➤ law.catala_en:7.23-24:
│   │
│ 7 │   definition x equals 1
│   │                       ‾
├─ Code
│  └─ Article 1
│
├─➤ law.catala_en:8.57-58:
`),
    );
    expect(output(text, "en", { format: "gnu" })).toBe(
      "law.catala_en:7.23-24: [ERROR] During evaluation: conflict between multiple valid consequences for assigning the same variable.\n",
    );
  });

  test("a bare position is quoted if its file can be found", () => {
    const { file } = compile(scopeOf("integer", "1")).linked.unit.module;
    const position = { file: file.name, startLine: 4, startColumn: 7, endLine: 4, endColumn: 8, headings: [] };
    const shown = (at, findFile?) => render(plainError("Here", [excerptOf(at, findFile)]));
    expect(shown(position, () => file)).toContain("│ 4 │ scope S:\n│   │       ‾\n└─\n");
    expect(shown(position)).toContain("├─➤ law.catala_en:4.7-8:\n│ \n└─\n");
    expect(shown({ ...position, startLine: 99, endLine: 99 }, () => file)).toContain(":99.7-8:\n│ \n└─\n");
  });
});

describe("run-time errors", () => {
  test.each([
    ["integer", "maximum of (List.sequence of 0, 0)", "the list was empty."],
    [
      "list of integer",
      "map each (a, b) among ([1], [1; 2]) to a + b",
      "traversing multiple lists of different lengths.",
    ],
    ["date", "|2023-01-31| + 1 month", "ambiguous date computation with no rounding mode specified."],
    ["boolean", "1 day < 1 year", "ambiguous comparison between durations in different units (e.g. months vs. days)."],
    ["decimal", "1 year / 6 month", "dividing durations that are not in days."],
    ["integer", '#[error.message = "Not in law"] impossible', '"impossible" computation reached. Not in law'],
  ])("%s: %s", (type, expression, reason) => {
    expect(firstFailure(scopeOf(type, expression))).toBe(`During evaluation: ${reason}`);
  });

  test("a scope with inputs cannot run without them", () => {
    const { scope } = compile(
      block("declaration scope S:\n  context output a content integer\n  input output b content integer"),
    );
    expect(render(missingInputsMessage(scope))).toMatch(/defines input variables[^]*law.catala_en:4.16-17/);
    expect(missingInputsMessage(compile(scopeOf("integer", "1")).scope)).toBeUndefined();
  });

  const facts = {
    module: "Rates",
    name: "index",
    file: "rates.js",
    reason: "no data.",
    note: undefined,
    limit: "list-length",
    year: 2023n,
    month: 2n,
    day: 30n,
  };

  test.each(["external-missing-file", "external-missing-export", "external-failed"])(
    "%s names the module, the function and the file",
    (kind) => {
      const text = messageText(runTimeErrorMessage({ problem: { kind, ...facts }, places: [] }));
      for (const name of ["`Rates`", "`index`", "`rates.js`"]) expect(text).toContain(name);
    },
  );

  test.each(Object.keys(RUN_TIME_WORDING))("%s says what happened and what to do, in both languages", (kind) => {
    const [english, french] = ["en", "fr"].map((locale) => describeRunTimeProblem({ kind, ...facts }, locale, locale));
    expect(french).not.toBe(english);
    for (const sentence of [english, french]) {
      expect(sentence).toMatch(/\. .*\.$/);
      expect(sentence).not.toContain("undefined");
    }
  });

  test("advice quotes the keywords of the file's language", () => {
    expect(describeRunTimeProblem({ kind: "ambiguous-date" }, "en", "fr")).toContain("`date arrondi inférieur`");
  });
});

describe("failed assertions", () => {
  test.each([
    ["x + 1 < 4", "5 ≮ 4"],
    ["x > 0 and x > 5 and x > 9", "4 ≯ 5"],
    ["x = 1 or x = 2 or x > 6", "(4 ≠ 1) && (4 ≠ 2) && 4 ≯ 6"],
    ["x != 4", "4 = 4"],
    ["not (x > 1 and x < 9)", "4 > 1 && 4 < 9"],
    ["(x > 1) xor (x > 2)", "4 > 1 = 4 > 2"],
    ["(x > 0) = false", "(4 > 0) ≠ false"],
    ["[1] contains x", "true"],
  ])("%s", (condition, shown) => {
    expect(firstFailure(scopeOf("integer", "4", `  assertion ${condition}`))).toBe(`Assertion failed: ${shown}`);
  });

  test("several are numbered, and a note comes before the values", () => {
    const text = scopeOf("integer", "4", '  assertion x <= 3\n  #[error.message = "Too few"] assertion x >= 5');
    expect(output(text, "en", { format: "gnu" })).toBe(
      lines(`
law.catala_en:6.3-19: [ERROR] 1/2: Assertion failed: 4 ≰ 3
law.catala_en:7.32-48: [ERROR] 2/2: Assertion failed: Too few: 4 ≱ 5
`),
    );
  });

  test("a fatal error hides them", () => {
    const text = scopeOf("integer", "4", "  assertion x = 3\n  assertion 1 / (x - 4) = 1.0");
    expect(output(text)).not.toContain("Assertion failed");
    expect(firstFailure(text)).toContain("denominator");
  });
});
