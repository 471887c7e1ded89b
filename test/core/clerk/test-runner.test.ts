import { describe, expect, test } from "vitest";
import { acceptOutput, recordedForm, withOutputs } from "../../../core/clerk/cram";
import { openProject } from "../../../core/clerk/project";
import { type FileRun, type RunnerOptions, TestRunner } from "../../../core/clerk/test-runner";
import { MemoryHost } from "../../../core/host/memory";
import { code, cram, metadata, result, scope, testScope } from "../../support/commands";

function run(
  text: string,
  { files = {}, ...options }: RunnerOptions & FileRun & { files?: Record<string, string> } = {},
) {
  const host = new MemoryHost({ "t/a.catala_en": text, ...files }, "/p");
  return new TestRunner(openProject(host, "/p"), host, options).runFile("t/a.catala_en", options);
}

const A = code(scope("A", "1"));

describe("a cram test", () => {
  test("sees the file up to its own block", async () => {
    const results = await run(
      A + cram("test-scope A", result("A", "1")) + cram("TEST-SCOPE B") + code(`${scope("B", "2")} (`),
    );
    expect(results).toMatchObject([
      { passed: true },
      { passed: false, actual: expect.stringMatching(/no scope "B".*#return code 123#\n$/s) },
    ]);
  });

  test("shows the line numbers that the file will have, alone or with the others", async () => {
    const text =
      A + cram("test-scope A") + code(scope("B", "1 / 0").replace("integer", "decimal")) + cram("test-scope B");
    const [first, second] = await run(text);
    const [alone] = await run(text, { wants: ({ id }) => id.endsWith("cram:1") });
    expect(alone).toMatchObject({ index: 1, actual: second.actual });
    expect(second.actual).toContain("t/a.catala_en:19.");
    const accepted = withOutputs(
      text,
      new Map([
        [0, first.actual],
        [1, second.actual],
      ]),
    );
    expect(await run(accepted)).toMatchObject([{ passed: true }, { passed: true }]);
  });

  test.each([
    ["```catala-test-cli\n```\n", /^\[INVALID TEST\] Missing test command.*\n$/],
    ["```catala-test-cli\nls\n```\n", /^\[INVALID TEST\] Invalid test command syntax, must match.*\n$/],
    [cram("test-scope"), /^\[INVALID TEST\] .*takes a scope name.*\n┌─\[WARNING\]/],
    [cram("typecheck  --quiet"), /two spaces in a row\n#return code 124#\n$/],
    ["```catala-test-cli\n$ catala typecheck\n", /never closed/],
  ])("that is malformed fails: %j", async (block, actual) => {
    expect(await run(A + block)).toMatchObject([{ passed: false, actual: expect.stringMatching(actual) }]);
  });

  test("gets the project's options, less those that its command does not take", async () => {
    const files = {
      "clerk.toml": '[project]\ninclude_dirs = ["lib"]\ncatala_opts = ["-O", "--message-format=gnu"]',
      "lib/m.catala_en": `> Module M\n${metadata("declaration k content integer equals 7")}`,
    };
    const results = await run(
      `> Using M\n${code(scope("A", "M.k"))}${cram("test-scope A -O")}${cram("typecheck")}${cram("makefile")}`,
      { files },
    );
    expect(results.map(({ actual }) => actual.split("\n")[0])).toEqual([
      "[RESULT] A: x = 7",
      "[RESULT] Typechecking successful!",
      "stdout/",
    ]);
  });

  test("is skipped under test flags, unless it is a test-scope", async () => {
    const results = await run(A + cram("typecheck") + cram("test-scope A"), { testFlags: ["--quiet"] });
    expect(results).toMatchObject([{ index: 1, actual: "A: passed\n" }]);
  });

  test("has an output that cannot close its block, and is the same on every system", () => {
    const hash = '"CM0|0123abcd|0123abcd|0123abcd"';
    expect(recordedForm(`\`\`\`\na\\\\\\b\r\n${hash}`, 3)).toBe(
      '/```\na//b\n"CMX|XXXXXXXX|XXXXXXXX|XXXXXXXX"\n#return code 3#\n',
    );
  });

  test("is accepted by an edit of its output alone, and never when that would swallow other text", () => {
    const text = `${cram("a", "old\n")}\`\`\`catala-test-cli  \n$ catala b \nold\n\`\`\` `;
    expect(acceptOutput(text, 1, "new\n")).toEqual({
      start: text.lastIndexOf("old"),
      end: text.lastIndexOf("```"),
      text: "new\n",
    });
    expect(acceptOutput(text, 2, "new\n")).toBeUndefined();
    expect(acceptOutput(`\`\`\`catala-test-cli\n$ catala a\n\nThe law.\n${A}`, 0, "new\n")).toBeUndefined();
  });
});

describe("scope tests", () => {
  test("stream in after the cram tests, with both sides of a failed assertion", async () => {
    const events: string[] = [];
    const text = `# Article 1\n${code(`${testScope("Bad", "2", "1000 + 1")}\n${testScope("Good", "1", "1")}`)}${cram("typecheck")}`;
    const results = await run(text, {
      starting: ({ name }) => events.push(name),
      finished: ({ passed }) => events.push(`${passed}`),
    });
    expect(events).toEqual(["typecheck", "false", "Bad", "false", "Good", "true"]);
    expect(results[1].errors).toMatchObject([
      {
        message: "Assertion failed: 2 ≠ 1,001",
        places: [{ file: "t/a.catala_en", line: 9, column: 3, headings: ["Article 1"] }],
        assertion: {
          source: "assertion x = 1000 + 1",
          comparison: {
            operator: "=",
            left: { source: "x", value: "2" },
            right: { source: "1000 + 1", value: "1,001" },
          },
        },
      },
    ]);
  });

  test("can be chosen, and speak French", async () => {
    const text = code(`${testScope("A", "1", "1")}\n${testScope("B", "1", "2")}`);
    const results = await run(text, { locale: "fr", wants: ({ name }) => name === "B" });
    expect(results).toMatchObject([{ name: "B", errors: [{ message: "Assertion non vérifiée\u00a0: 1 ≠ 2" }] }]);
  });

  test.each([
    [code(`${testScope("A", "$1", "1")}\n${testScope("B", "1", "1")}`), 7],
    [`> Using Gone\n${code(testScope("A", "1", "1"))}`, 1],
    [code("#[test]\ndeclaration scope A:\n  input output x content integer"), 3],
  ])("give way to one failed compilation: %#", async (text, line) => {
    expect(await run(text)).toMatchObject([
      {
        name: "compilation",
        passed: false,
        errors: [{ places: expect.arrayContaining([expect.objectContaining({ line })]) }],
      },
    ]);
  });

  test("stop when a listener throws", async () => {
    const stop = () => {
      throw new Error("stopped");
    };
    await expect(run(code(testScope("A", "1", "1")), { starting: stop })).rejects.toThrow("stopped");
  });
});
