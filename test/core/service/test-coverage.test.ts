import { expect, test } from "vitest";
import { code, cram, serve } from "./support";

const LAW = `> Module Law\n\`\`\`catala-metadata
declaration scope Fee:\n  input age content integer\n  output fee content integer\n\`\`\`
## Article 1\n${code("scope Fee:\n  label base definition fee equals 10")}
## Article 2\n${code("scope Fee:\n  exception base definition fee under condition\n    age < 18 # minors\n    and age > 0\n  consequence equals 5")}
## Article 3\n${code("scope Fee:\n  exception base definition fee under condition age > 65 consequence equals 2")}`;

const scope = (name, age) =>
  `declaration scope ${name}:\n  output run scope Law.Fee\nscope ${name}:\n  definition run.age equals ${age}\n`;
const scopeTest = (name, age, fee) => code(`#[test] ${scope(name, age)}  assertion run.fee = ${fee}`);

const PROJECT = {
  "clerk.toml": '[project]\ninclude_dirs = ["."]\n',
  "law.catala_en": LAW,
  "unused.catala_en": code("declaration scope U:\n  output x content integer\nscope U:\n  definition x equals 1"),
  "tests/a.catala_en": `> Using Law\n${scopeTest("Adult", 30, 10)}${scopeTest("Wrong", 70, 0)}`,
  "tests/helper.catala_en": code("declaration scope H:\n  output x content integer\nscope H:\n  definition x equals 1"),
  "b.catala_en": `> Using Law\n${code(scope("Child", 9))}${cram("test-scope Child --quiet", "Child: passed\n")}`,
};

const listed = ({ files }) =>
  files.flatMap(({ file, definitions }) =>
    definitions.map(({ place, appliedBy }) => [file, place.headings.at(-1), appliedBy]),
  );

test("lists the law's definitions, with the kind of passing test that applies each", async () => {
  const report = await serve(PROJECT).ask("tests.coverage", { failing: [] });
  expect(listed(report)).toEqual([
    ["law.catala_en", "Article 1", "scope"],
    ["law.catala_en", "Article 2", "cram"],
    ["law.catala_en", "Article 3", undefined],
    ["unused.catala_en", undefined, undefined],
  ]);
  expect(report).toMatchObject({ failed: 1, broken: [] });
  expect(report.files[0].definitions.map(({ isException, condition }) => [isException, condition])).toEqual([
    [false, undefined],
    [true, "age < 18 and age > 0"],
    [true, "age > 65"],
  ]);
});

test("does not run the tests that are known to fail, and names the files that have errors", async () => {
  const service = serve({ ...PROJECT, "unused.catala_en": code("scope Nowhere:\n  definition x equals 1") });
  const report = await service.ask("tests.coverage", { failing: ["tests/a.catala_en#scope:Adult"] });
  expect(listed(report)[0]).toEqual(["law.catala_en", "Article 1", undefined]);
  expect(report).toMatchObject({ failed: 2, broken: ["unused.catala_en"] });
});

test("a selection of changed files runs the tests that they can affect", async () => {
  const ran = async (file) => Object.keys((await serve(PROJECT).run({ changed: [file] })).verdicts);
  expect(await ran("law.catala_en")).toHaveLength(3);
  expect(await ran("b.catala_en")).toEqual(["b.catala_en#cram:0"]);
  expect(await ran("unused.catala_en")).toEqual([]);
});
