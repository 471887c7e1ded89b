import { expect, test } from "vitest";
import { testScopes } from "../../../core/calculus/test-scopes";
import { Engine } from "../../../core/catala/engine";
import { Coverage, neverApplied } from "../../../core/evaluate/coverage";
import { textOf } from "../../../core/source/position";
import { code, memoryProject, metadata, ROOT, testScope } from "../../support/commands";

const LAW = `> Module Law\n${metadata(`
declaration scope Fee:
  input age content integer
  output due content integer
scope Fee:
  definition due equals 10
  exception definition due
    under condition age < 18
    consequence equals 0`)}`;

const fee = (name: string, age: number, due: number) =>
  testScope(name, `(output of Law.Fee with { -- age: ${age} }).due`, `${due}`);
const project = (...tests: string[]) =>
  memoryProject({ "law.catala_en": LAW, "t.catala_en": `> Using Law\n${code(tests.join("\n"))}` });

test("only passing tests cover lines", async () => {
  const lines = async (...tests: string[]) => (await project(...tests).clerk("test --code-coverage -v")).stdout;
  expect(await lines(fee("Adult", 40, 10))).toMatch(
    /code coverage 9 \/ 11 lines \(81 %\).*lines covered +2 +9 +11 +81 %/s,
  );
  expect(await lines(fee("Adult", 40, 10), fee("Child", 4, 0))).toMatch(/lines covered +0 +15 +15 +100 %/);
  expect(await lines(fee("Adult", 40, 10), fee("Child", 4, 1))).toMatch(/lines covered +6 +9 +15 +60 %/);
});

test("JSON says which tests reached each range", async () => {
  const { coverage } = JSON.parse(
    (await project(fee("Adult", 40, 10), fee("Child", 4, 0)).clerk("test --code-coverage --json")).stdout,
  );
  expect(coverage.scopes.map(({ index, name }) => [index, name])).toEqual([
    [0, "Adult"],
    [1, "Child"],
  ]);
  const { tree } = coverage.locations.find(({ file }) => file === `${ROOT}/law.catala_en`);
  const onLine = (line: number) =>
    tree.filter(({ range }) => range.start.line === line - 1).map((node) => [node.reached_by, node.subtree]);
  expect([onLine(9), onLine(10)]).toEqual([[[[0, 1], []]], [[[1], []]]]);
});

test("a definition that was overridden has not applied", () => {
  const engine = new Engine(project(fee("Child", 4, 0)).host);
  const unit = engine.compiler.load({ path: `${ROOT}/t.catala_en`, directory: ROOT, includeDirectories: [] });
  const coverage = new Coverage();
  engine.evaluator(false, coverage).run(testScopes(unit.check().program)[0]);
  const unapplied = neverApplied(unit.imports[0].check().program, [coverage.take()]);
  expect(unapplied.map(({ definition }) => textOf(definition.span))).toEqual(["definition due equals 10"]);
});
