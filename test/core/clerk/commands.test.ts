import { expect, test } from "vitest";
import { code, cram, memoryProject, metadata, result, ROOT, scope, testScope } from "../../support/commands";

const FILES = {
  "clerk.toml": '[project]\ninclude_dirs = ["src"]\n[variables]\nCC = "clang"',
  "src/income_tax.catala_en": `> Module Income_tax\n> Include: part.catala_en\n${metadata("declaration scope Tax:\n  input n content integer\n  output x content integer")}`,
  "src/part.catala_en": code("scope Tax:\n  definition x equals n + 1"),
  "tests/bad.catala_en": code(testScope("Bad", "1", "2")),
  "tests/good.catala_en": `> Using Income_tax\n${code(testScope("Good", "(output of Income_tax.Tax with { -- n: 1 }).x", "2"))}${cram("test-scope Good")}`,
  "tests/case.json": '{"n": 4}',
};
const clerk = (line: string, options = {}, files = {}) => memoryProject({ ...FILES, ...files }).clerk(line, options);

test.each([
  ["run tests/good.catala_en", undefined, result("Good", "2")],
  ["run good -s Good", "tests", result("Good", "2")],
  ["run Income_tax --input case.json", "tests", result("Tax", "5")],
  ['run src/income_tax --input {"n":1} -F json', undefined, '{ "x": 2.0 }\n'],
  ["run tests/good -c--message-format=gnu --command typecheck", undefined, "[RESULT] Typechecking successful!\n"],
  ["run tests --prepare-only", undefined, ""],
  ["typecheck", undefined, "┌─[RESULT]─\n│ Typechecking successful!\n└─\n"],
  ["start", undefined, ""],
])("clerk %s", async (line, directory, output) => {
  expect(await clerk(line, { directory })).toMatchObject({ status: 0, output });
});

test("run announces each file of a folder, and goes on after a failure", async () => {
  expect(await clerk("run tests")).toMatchObject({
    status: 123,
    stdout: result("Good", "2"),
    stderr: expect.stringMatching(/^> tests\/bad\n.*> tests\/good\n$/s),
  });
});

test.each([
  ["run", "Nothing to run"],
  ["run Income_taxe", 'write: "Income_tax"?'],
  ["run tests --input {}", "several files"],
  ["run tests/case.json", "not a Catala file"],
  ["typecheck none", "No source file or directory matching none"],
  ["typecheck src/part.catala_en", "Skipping file src/part.catala_en included in src/income_tax.catala_en"],
  ["raw-target all", "not supported"],
  ["report tests/case.json", "not a report"],
])("clerk %s is an error", async (line, said) => {
  expect(await clerk(line)).toMatchObject({ status: 123, stdout: "", stderr: expect.stringContaining(said) });
});

test("typecheck goes on after errors, and does not skip files that include each other", async () => {
  const files = {
    "a.catala_en": code(scope("A", "$1")),
    "b.catala_en": "> Include: c.catala_en\n",
    "c.catala_en": "> Include: b.catala_en\n",
  };
  expect(await clerk("typecheck", {}, files)).toMatchObject({
    status: 123,
    stdout: "",
    stderr: expect.stringMatching(/➤ a\.catala_en.*➤ c\.catala_en/s),
  });
});

test("a broken clerk.toml stops the other commands, and --config names another", async () => {
  const files = { "clerk.toml": "[project]\nnope = 1", "other.toml": FILES["clerk.toml"] };
  expect(await clerk("run tests/good", {}, files)).toMatchObject({ status: 123, stdout: "" });
  expect((await clerk("run good --config ../other.toml", { directory: "tests" }, files)).status).toBe(0);
});

test("exceptions and json-schema take a module's name", async () => {
  expect(
    JSON.parse((await clerk("exceptions Income_tax --scope Tax --variable x --output-format=json")).stdout),
  ).toMatchObject({ scope: "Tax", variable: "x" });
  expect(JSON.parse((await clerk("json-schema Income_tax -s Tax")).stdout)).toHaveLength(2);
});

test("list-vars shows the defaults, then clerk.toml, then --vars", async () => {
  const { stdout, stderr } = await clerk("list-vars --vars=PYTHON=pypy");
  expect(stderr).toBe("Defined variables:\n");
  expect(stdout.split("\n")).toEqual(expect.arrayContaining(['CC="clang"', 'JAVA="java"', 'PYTHON="pypy"']));
});

test("runtest prints the fresh text, and report shows what it saved", async () => {
  const { clerk, read } = memoryProject(FILES);
  const text = FILES["tests/good.catala_en"];
  expect(await clerk("runtest tests/good.catala_en --report=r")).toMatchObject({
    status: 0,
    stdout: text.replace(cram("test-scope Good"), cram("test-scope Good", result("Good", "2"))),
  });
  expect(read("tests/good.catala_en")).toBe(text);
  expect(await clerk("report r")).toMatchObject({ status: 1, stdout: expect.stringContaining("1 / 2 tests passed") });
});

test("the build folders are made where the variables say, and cleaned in silence", async () => {
  const { clerk, host } = memoryProject(FILES);
  const options = { directory: "tests", environment: { CLERK_BUILD_DIR: "out" } };
  const kinds = () => ["out", "_targets"].map((name) => host.kindOf(`${ROOT}/${name}`));
  await clerk("start", options);
  expect(kinds()).toEqual(["directory", "directory"]);
  expect(await clerk("clean", options)).toMatchObject({ status: 0, output: "" });
  expect(kinds()).toEqual([undefined, undefined]);
});

test("a project may be the root of a drive", async () => {
  const files = { ...FILES, "clerk.toml": '[project]\ninclude_dirs = [".", "src"]' };
  const { clerk } = memoryProject(files, "K:/");
  expect(await clerk("typecheck .. K:\\", { directory: "tests" })).toMatchObject({ status: 0, stderr: "" });
  expect((await clerk("run tests\\good")).output).toBe(result("Good", "2"));
});
