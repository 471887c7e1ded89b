import { describe, expect, test } from "vitest";
import { code, cram, memoryProject, metadata, result, ROOT, scope, testScope, unframed } from "../../support/commands";

const FEE =
  code(`${testScope("Good", "2", "2")}\n${testScope("Bad", "2", "3")}`) +
  cram("test-scope Good", result("Good", "2")) +
  cram("test-scope Good", result("Good", "5"));
const FILES = {
  "clerk.toml": '[[target]]\nname = "ok"\nmodules = ["Nowhere"]\ntests = ["b"]\n',
  "a/fee.catala_en": FEE,
  "b/ok.catala_en": code(testScope("Ok", "1", "1")),
  "c/law.catala_en": "No test here.\n",
};
const clerk = (line: string, options = {}, files = {}) => memoryProject({ ...FILES, ...files }).clerk(line, options);
const totals = ({ stdout }) => /tests +(\d+) +(\d+) +(\d+)/.exec(stdout)!.slice(1).join(" ");

describe("the terminal report", () => {
  test("shows each failure, then the totals", async () => {
    expect(await clerk("test")).toMatchObject({
      status: 1,
      stderr: "",
      stdout: `__ a/fee.catala_en: 2 / 4 tests passed
   ■ a/fee.catala_en:20-23 cli test passed
   ■ a/fee.catala_en:26-29 cli test failed
     $ catala interpret a/fee.catala_en --scope=Good
                   Reference              │               Result
     ┌─[RESULT]─ Good ─                   │┌─[RESULT]─ Good ─
     │ x = 5                              ╳│ x = 2
     └─                                   │└─

   ■ scope Good passed (1 ms)
   ■ scope Bad failed
     $ catala interpret a/fee.catala_en --scope=Bad
     a/fee.catala_en:16.3-18 Assertion failed: 2 ≠ 3

┏━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━  TESTS FAILED  ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━┓
┃                                                                              ┃
┃                     FAILED     PASSED      TOTAL      RATIO                  ┃
┃   files                  1          1          2       50 %                  ┃
┃   tests                  2          3          5       60 %                  ┃
┃                                                                              ┃
┗━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━┛
`,
    });
  });

  test.each([
    ["--verbose", ["scope Ok passed", "scope Good passed", "╳", "Assertion failed"]],
    ["--failures", ["scope Good passed", "╳", "Assertion failed"]],
    ["--short", ["Assertion failed"]],
    ["--summary", []],
  ])("with %s", async (verbosity, shown) => {
    const { stdout } = await clerk(`test ${verbosity}`);
    expect(
      ["scope Ok passed", "scope Good passed", "╳", "Assertion failed"].filter((part) => stdout.includes(part)),
    ).toEqual(shown);
  });

  test("has a unified difference, or that of another program", async () => {
    expect((await clerk("test --diff")).stdout).toMatch(/--- Reference\n +\+\+\+ Result\n.*-│ x = 5\n +\+│ x = 2\n/s);
    const { clerk: run, host } = memoryProject(FILES);
    host.programs.set("cmp", ([flag, ...paths]) => ({
      status: 1,
      stdout: flag + paths.map((path) => /\d/.exec(host.readText(path)!)).join(),
      stderr: "",
    }));
    expect((await run("test", { environment: { CATALA_DIFF_COMMAND: "cmp -b" } })).stdout).toContain("     -b5,2\n");
    expect(host.list(`${ROOT}/_build`).filter(({ name }) => name.includes("difference"))).toEqual([]);
  });

  test("says when the difference cannot be seen", async () => {
    const files = { "d.catala_en": code(scope("A", "1")) + cram("test-scope A", result("A", "1 ")) };
    expect((await clerk("test d.catala_en", {}, files)).stdout).toContain("Run with --diff");
  });

  test("fits a terminal, with colours and a progress line that is erased", async () => {
    const { stdout, stderr } = await clerk("test b", { columns: 70 });
    expect(stdout).toContain(`\x1b[32m┗${"━".repeat(68)}┛`);
    expect(stderr).toBe("\r\x1b[K[1/1] Testing b/ok.catala_en\r\x1b[K");
    expect((await clerk("test b --quiet", { columns: 70 })).stderr).toBe("");
  });

  test("never calls no test a success", async () => {
    const { status, stdout, stderr } = await clerk("test c");
    expect([status, stdout, stderr]).toEqual([
      0,
      expect.stringMatching(/NO TESTS FOUND.*0 +0 +0 +- %/s),
      expect.stringContaining("No test was found"),
    ]);
  });
});

test("arguments are targets, folders or files, read from the user's folder", async () => {
  expect(
    [
      await clerk("test ok"),
      await clerk("test a a/fee.catala_en"),
      await clerk("test", { directory: "c" }),
      await clerk("test ../b", { directory: "c" }),
    ].map(totals),
  ).toEqual(["0 1 1", "2 2 4", "2 3 5", "0 1 1"]);
  expect((await clerk("test", { directory: "c" })).stdout).toContain("__ ../a/fee.catala_en:");
  expect(await clerk("test a x y")).toMatchObject({
    status: 123,
    stderr: expect.stringContaining("Could not find files: x, y"),
  });
});

test.each([
  ["test --xml --json", 124],
  ["test -v --short", 124],
  ["test --config=none.toml", 124],
  ["test --test-flags=--nope", 124],
  ["test -r --xml", 123],
  ["test b -o x -e y --makeflags=-j2 -W", 0],
  ["test b --test-flags=--lcalc,-O", 0],
])("clerk %s exits with %d", async (line, status) => expect((await clerk(line)).status).toBe(status));

test("XML counts every test and escapes what users wrote", async () => {
  const files = { 'R&D "<x>".catala_en': cram("typecheck", "</failure>\x1b\n") };
  const { stdout } = await clerk("test", { environment: { CATALA_XML_REPORT: "1" } }, files);
  expect(stdout).toContain('<testsuites tests="6" failures="3">');
  expect(stdout).toContain('<testsuite name="R&amp;D &quot;&lt;x&gt;&quot;.catala_en" tests="1" failures="1">');
  expect(stdout).toContain('<testcase name="Bad" line="16">');
  expect(stdout).toContain("-&lt;/failure&gt;␛\n");
});

test("JSON is alone on the standard output", async () => {
  const report = JSON.parse((await clerk("test a --json --quiet -d")).stdout);
  const location = {
    file: `${ROOT}/a/fee.catala_en`,
    range: { start: { line: 15, character: 2 }, end: { line: 15, character: 17 } },
  };
  expect(report).toMatchObject({
    "test-results": [
      {
        file: location.file,
        tests: {
          scopes: [
            { scope_name: "Good", success: true, errors: [] },
            { scope_name: "Bad", success: false, errors: [{ location }] },
          ],
          "inline-tests": [{ success: true }, { success: false }],
        },
      },
    ],
    coverage: { scopes: [], locations: [] },
  });
});

test("a broken clerk.toml is shown at its place, and the tests still run", async () => {
  const run = await clerk("test b", {}, { "clerk.toml": "[project]\nbuild_dir = oops\n" });
  expect([run.status, totals(run)]).toEqual([123, "0 1 1"]);
  expect(run.stderr).toContain("➤ clerk.toml:2.");
});

test("a clerk.toml in two encodings is shown at the line of the second", async () => {
  const toml = Buffer.concat([Buffer.from("# é\n[project]\n"), Buffer.from("# é\n", "latin1")]);
  expect((await clerk("test b", {}, { "clerk.toml": toml })).stderr).toContain("➤ clerk.toml:3:\n│ \n└─");
});

test("a target's name may have its accents decomposed, and an included folder's may hold a separator", async () => {
  const { clerk } = memoryProject({
    "clerk.toml":
      '[project]\ninclude_dirs = ["Acts; orders"]\n[[target]]\nname = "impo\u0302t"\nmodules = ["M"]\ntests = ["t"]\n',
    "Acts; orders/m.catala_en": `> Module M\n${metadata("declaration k content integer equals 7")}`,
    "t/a.catala_en": `> Using M\n${code(testScope("A", "M.k", "7"))}${cram("test-scope A", result("A", "7"))}`,
  });
  expect(totals(await clerk("test impôt"))).toBe("0 2 2");
  expect((await clerk("run t")).stdout).toBe(result("A", "7"));
});

test.each(["test a.catala_en", "run a.catala_en", "typecheck a.catala_en", "typecheck"])(
  "%s explains a file that was saved with .txt",
  async (line) => {
    const { status, stderr } = await memoryProject({ "a.catala_en.txt": FEE }).clerk(line);
    expect([status, unframed(stderr)]).toEqual([123, expect.stringContaining('Rename it "a.catala_en"')]);
  },
);

test("settings that were saved with .txt are noted", async () => {
  const { stderr } = await memoryProject({ "clerk.toml.txt": "", "a.catala_en": FEE }).clerk("test");
  expect(stderr).toMatch(/^\[NOTE\] "clerk\.toml\.txt" is not read.*Rename it "clerk\.toml"\.\n$/);
});

test("code with decomposed accents has the outputs of its usual spelling", async () => {
  const law = code(
    "déclaration champ d'application Été:\n  résultat dû contenu décimal\nchamp d'application Été:\n  définition dû égal à 1 / (2 -\n décimal_zéro)\ndéclaration décimal_zéro contenu entier égal à 2",
  );
  const lines = ["test-scope Été --trace", "test-scope Été --trace --trace-format=json", "exceptions -s Été -v dû"];
  const text = law + lines.map((line) => cram(line)).join("");
  const recorded = async (text: string) =>
    (await memoryProject({ "a.catala_fr": text }).clerk("runtest a.catala_fr")).stdout;
  const usual = await recorded(text);
  expect(usual).toContain("➤ a.catala_fr:5.28-6.15");
  expect((await recorded(text.normalize("NFD"))).normalize()).toBe(usual);
});

test("notes on portability follow the report, and are no part of a recorded output", async () => {
  const text = `\ufeff${code("déclaration champ d’application A:\n  résultat x contenu entier\nchamp d’application A:\n  définition x égal à 1")}${cram("test-scope A", result("A", "1"))}`;
  const { status, output } = await memoryProject({ "a.catala_fr": text, "b.catala": "" }).clerk("test");
  expect(status).toBe(0);
  expect(output).toMatch(
    /┛\n\[NOTE\] a\.catala_fr .*byte-order mark.*\n\[NOTE\] a\.catala_fr:2.*\n\[NOTE\] "b\.catala" is not read.*\n$/,
  );
});

describe("--reset", () => {
  test("rewrites the failed outputs and nothing else", async () => {
    const { clerk, host } = memoryProject({
      ...FILES,
      "a/fee.catala_en": `\ufeff${FEE.replaceAll("\n", "\r\n")}End.\n`,
    });
    host.readOnly.add(`${ROOT}/b/ok.catala_en`);
    expect(await clerk("test --reset")).toMatchObject({ status: 0, output: "[DONE] 1 test files were RESET\n" });
    expect(Buffer.from(host.readBytes(`${ROOT}/a/fee.catala_en`)!).toString()).toBe(
      `\ufeff${FEE.replace("x = 5", "x = 2").replaceAll("\n", "\r\n")}End.\n`,
    );
    expect((await clerk("test -r")).output).toBe("[DONE] All cli tests passed, nothing to reset\n");
  });

  test("says when it had to convert a file", async () => {
    const { clerk, read } = memoryProject({
      "a.catala_en": Buffer.from(`Été\n${code(scope("A", "1"))}${cram("test-scope A")}`, "latin1"),
    });
    expect(unframed((await clerk("test -r")).stderr)).toContain("converted to UTF-8, because Windows-1252");
    expect(read("a.catala_en")).toMatch(/^Été.*┌─\[RESULT\]/s);
  });

  const USER = `> Using M\n${code(scope("A", "M.k"))}${cram("test-scope A", result("A", "7"))}`;
  test.each([
    [
      "a module has errors",
      USER,
      { "m.catala_en": `> Module M\n${metadata("declaration k content integer equals $7")}` },
      "m.catala_en:3",
    ],
    ["a module is missing", USER, {}, "a.catala_en:1"],
    [
      "a block lacks its fence",
      `\`\`\`catala-test-cli\n$ catala typecheck\n\nThe law.\n${code(scope("A", "1"))}`,
      {},
      "never closed",
    ],
  ])("leaves a file alone when %s, and goes on", async (_, text, files, said) => {
    const { clerk, read } = memoryProject({ "a.catala_en": text, "z.catala_en": FEE, ...files });
    const { status, stdout, stderr } = await clerk("test -r");
    expect([status, stdout, read("a.catala_en")]).toEqual([1, "[DONE] 1 test files were RESET\n", text]);
    expect(unframed(stderr)).toContain(said);
  });

  test("records a file's own error, with a warning if it replaces a result", async () => {
    const { clerk, read } = memoryProject({
      "a.catala_en": code(scope("A", "$1")) + cram("test-scope A", result("A", "1")),
    });
    expect(await clerk("test -r")).toMatchObject({ status: 0, stderr: expect.stringContaining("recorded a result") });
    expect(read("a.catala_en")).toContain("#return code 123#");
  });

  test("records a run-time error when only the command's own -I finds the module", async () => {
    const { clerk, read } = memoryProject({
      "law/m.catala_en": `> Module M\n${metadata("declaration k content integer equals impossible")}`,
      "a.catala_en": `> Using M\n${code(scope("A", "M.k"))}${cram("test-scope A -I law")}`,
    });
    expect((await clerk("test -r")).status).toBe(0);
    expect(read("a.catala_en")).toContain('"impossible" computation reached');
  });

  test("is done in one go when an output moves lines that another file quotes", async () => {
    const { clerk } = memoryProject({
      "a.catala_en": `> Using M\n${code(scope("A", "M.k"))}${cram("test-scope A")}`,
      "m.catala_en": `> Module M\n${cram("typecheck")}${metadata("declaration k content integer equals impossible")}`,
    });
    expect((await clerk("test -r")).stdout).toBe("[DONE] 2 test files were RESET\n");
    expect(totals(await clerk("test"))).toBe("0 2 2");
  });

  test("does not take a file that it cannot read for one that passes", async () => {
    const { status, stdout, stderr } = await memoryProject({ "a.catala_en": "{\\rtf1 law}" }).clerk("test -r");
    expect([status, stdout, unframed(stderr)]).toEqual([1, "", expect.stringMatching(/a\.catala_en.*RTF/)]);
  });

  test("tells of a read-only file", async () => {
    const { clerk, host } = memoryProject(FILES);
    host.readOnly.add(`${ROOT}/a/fee.catala_en`);
    expect(await clerk("test -r")).toMatchObject({
      status: 125,
      stdout: "",
      stderr: expect.stringContaining("read-only"),
    });
  });
});
