// The built library, with its real thread.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { inRoot } from "../../../scripts/paths.mjs";
import { code, cram, metadata, result, scope, testScope } from "../../support/commands";
import { temporaryFolder } from "../../support/temporary";

const library = createRequire(import.meta.url)(inRoot("dist/library.js"));

function open(files: Record<string, string>, options = {}) {
  const project = library.openProject(temporaryFolder({ "clerk.toml": "", ...files }), options);
  onTestFinished(() => project.close());
  return project;
}

const failure = (call: Promise<unknown>) => call.then(expect.unreachable, (error) => error);

const TYPES = code(`declaration enumeration Home:
  -- Flat
  -- House content integer

declaration structure All:
  data whole content integer
  data amount content money
  data rates content list of decimal
  data day_of content date
  data span content duration
  data pair content (boolean, Home)
  data homes content list of optional of Home
  data some content optional of money
  data none content optional of money

declaration scope Same:
  input output given content All

scope Same:
  assertion true

declaration scope Share:
  input total content money
  context heirs content integer
  output part content decimal
  output each content money

scope Share:
  definition heirs equals 3
  assertion heirs >= 0
  definition part equals 1 / heirs
  definition each equals total * part`);

test("it exports what its types promise, and no more", () => {
  const declared = fs.readFileSync(inRoot("dist/library.d.ts"), "utf8").match(/(?<=^export (function|class) )\w+/gm);
  expect(Object.keys(library).sort()).toEqual(declared!.sort());
});

test("every value comes back exactly as it was given", async () => {
  const given = {
    whole: -(10n ** 30n) - 1n,
    amount: "-90071992547409931.07",
    rates: ["0.0", "100.0", "-0.1", "1/3", "-22/7", "0.000000000000000000000000000001", "0.0009765625"],
    day_of: "2024-02-29",
    span: { years: 1n, months: 0n, days: -3n },
    pair: [true, { House: 2n }],
    homes: ["Absent", { Present: "Flat" }],
    some: "0.05",
  };
  expect(await open({ "a.catala_en": TYPES }).evaluate("a.catala_en", "Same", { given })).toStrictEqual({ given });
});

test("calls may overlap, and a context variable may be left out", async () => {
  const project = open({ "law/a.catala_en": TYPES });
  const share = (heirs) =>
    project.evaluate(path.join(project.root, "law", "a.catala_en"), "Share", { total: 100, heirs });
  expect(await Promise.all([share(undefined), share(8)])).toEqual([
    { part: "1/3", each: "33.33" },
    { part: "0.125", each: "12.50" },
  ]);
});

test("what goes wrong has a code and a sentence", async () => {
  const project = open({ "a.catala_en": TYPES, "broken.catala_en": code(scope("A", "$1")) });
  const share = (inputs) => project.evaluate("a.catala_en", "Share", inputs);
  const loop = {};
  Object.assign(loop, { loop });
  const cases = [
    [share({ total: 19.99 }), "invalid-argument", /inputs\.total is the number 19\.99/],
    [share({ total: 2 ** 53 }), "invalid-argument", /may not be exact/],
    [share({ total: new Date() }), "invalid-argument", /time zone/],
    [share({ total: null }), "invalid-argument", /inputs\.total/],
    [share(loop), "invalid-argument", /hold themselves/],
    [share({}), "invalid-argument", /total/],
    [share({ total: 1, hiers: 2 }), "invalid-argument", /hiers/],
    [share({ total: 1, heirs: 0 }), "evaluation-failed", /^a\.catala_en:\d+: .*zero/],
    [share({ total: 1, heirs: -1 }), "evaluation-failed", /^a\.catala_en:\d+: .*ssertion/],
    [project.evaluate("broken.catala_en", "A"), "does-not-compile", /^broken\.catala_en:6: .*money/],
    [project.evaluate("a.catala_en", "Other"), "not-found", /Other/],
    [project.evaluate("b.catala_en", "A"), "not-found", /b\.catala_en/],
    [project.evaluate("clerk.toml", "A"), "invalid-argument", /clerk\.toml/],
    [project.test([".."]), "invalid-argument", /outside the project/],
    [project.test(["tets"]), "not-found", /tets/],
    [project.test("a.catala_en"), "invalid-argument", /array/],
  ].map(([call, ...expected]) => [failure(call), ...expected]);
  for (const [failing, code, message] of cases) {
    const error = await failing;
    expect(error).toBeInstanceOf(library.GreffeError);
    expect.soft([error.code, error.message]).toEqual([code, expect.stringMatching(message)]);
  }
  expect(() => library.openProject(path.join(project.root, "nowhere"))).toThrow("There is no folder");
});

test("a check sees the disk as it is, and speaks the language that was asked for", async () => {
  const project = open({ "a.catala_en": `# Act\n\n${code(scope("A", "$1"))}` }, { language: "fr" });
  const [problem] = await project.check();
  expect(problem).toMatchObject({ severity: "error", message: expect.stringContaining("argent") });
  expect(problem.places[0]).toEqual({
    file: "a.catala_en",
    line: 8,
    column: 23,
    endLine: 8,
    endColumn: 25,
    headings: ["Act"],
  });
  fs.writeFileSync(path.join(project.root, "a.catala_en"), code(scope("A", "1")));
  expect(await project.check()).toEqual([]);
});

test("tests give results, and run external modules", async () => {
  const project = open({
    "ext.catala_en": `> Module Ext external\n${metadata("declaration k content integer")}`,
    "ext.js": "exports.k = 2n;",
    "a.catala_en": `> Using Ext\n${code(testScope("Good", "Ext.k", "2") + testScope("Bad", "1", "2"))}`,
    "more/b.catala_en": code(scope("B", "1")) + cram("test-scope B", result("B", "7")),
  });
  const results = await project.test(["."]);
  expect(Object.fromEntries(results.map(({ name, passed }) => [name, passed]))).toEqual({
    Good: true,
    Bad: false,
    "test-scope B": false,
  });
  expect(results.find(({ name }) => name === "Bad").problems).toHaveLength(1);
  expect(await project.test(["more"])).toMatchObject([{ recorded: result("B", "7"), actual: result("B", "1") }]);

  fs.writeFileSync(path.join(project.root, "clerk.toml"), "[project");
  expect((await failure(project.test())).code).toBe("does-not-compile");
});

test("a run that never ends is stopped by the limit, or by closing", async () => {
  const files = {
    "ext.catala_en": `> Module Ext external\n${metadata("declaration k content integer")}`,
    "ext.js": "for (;;);",
    "a.catala_en": `> Using Ext\n${code(scope("A", "Ext.k"))}`,
  };
  expect((await failure(open(files, { seconds: 1 }).evaluate("a.catala_en", "A"))).code).toBe("time-limit");
  const project = open(files);
  const running = failure(project.evaluate("a.catala_en", "A"));
  project.close();
  expect([(await running).code, (await failure(project.check())).code]).toEqual(["closed", "closed"]);
});

test("the example of docs/library.md prints what it says, and ends without closing", () => {
  const [, example, printed] = /```js\n([^]*?)```[^]*?```text\n([^]*?)```/.exec(
    fs.readFileSync(inRoot("docs/library.md"), "utf8"),
  )!;
  const { stdout, stderr, status } = spawnSync(process.execPath, ["--input-type=module", "-e", example], {
    cwd: inRoot(),
    env: { ...process.env, FORCE_COLOR: "0" },
    encoding: "utf8",
  });
  expect({ stdout, stderr, status }).toEqual({ stdout: printed, stderr: "", status: 0 });
});
