import { expect, test } from "vitest";
import { code, serve } from "./support";

const base = `> Module Base
\`\`\`catala-metadata
declaration scope Double:
  input n content integer
  output twice content integer
\`\`\`
${code("scope Double:\n  definition twice equals n * 2")}`;

const law = `> Using Base
${code(`declaration scope Tax:
  input age content integer
  double scope Base.Double
  output rate content integer state plain state capped
  output exempt condition
declaration scope Other:
  output x content integer
scope Other:
  definition x equals (output of Base.Double with { -- n: 1 }).twice`)}
## Article 1
${code(`scope Tax:
  definition double.n equals age
  label general definition rate state plain equals double.twice
  definition rate state capped equals rate`)}
## Article 2
${code(`scope Tax under condition age > 0:
  exception general definition rate state plain under condition age < 18 consequence equals
    1
    # The reduced rate.
    + 1
  label old exception general definition rate state plain equals 3`)}`;

const project = () => serve({ "base.catala_en": base, "law.catala_en": law });
const tax = { file: "law.catala_en", scope: "Tax" };

test("an exception tree has each rule's conditions, consequence and article, in source order", async () => {
  const { trees, problem } = await project().ask("diagrams.scope", tax);
  expect(problem).toBeUndefined();
  expect(trees.map(({ variable }) => variable)).toEqual(["double.n", "rate@plain", "rate@capped", "exempt"]);
  expect(trees[1].roots).toMatchObject([
    {
      label: "general",
      rules: [{ conditions: [], consequence: "double.twice", place: { headings: ["Article 1"] } }],
      exceptions: [
        { label: undefined, rules: [{ conditions: ["age > 0", "age < 18"], consequence: "1\n+ 1" }] },
        { label: "old", rules: [{ conditions: ["age > 0"], place: { headings: ["Article 2"] } }] },
      ],
    },
  ]);
  expect(trees[3]).toMatchObject({ isCondition: true, roots: [] });
});

test("variables depend on each other through subscopes and states", async () => {
  const { variables } = await project().ask("diagrams.scope", tax);
  expect(
    variables.map(({ name, role, uses }) => [name, role, ...uses.map((used) => variables[used].name).sort()]),
  ).toEqual([
    ["age", "input"],
    ["double", "subscope", "age"],
    ["rate@plain", "internal", "age", "double"],
    ["rate@capped", "output", "rate@plain"],
    ["exempt", "output"],
  ]);
  expect(variables[1].callee).toEqual({ file: "base.catala_en", scope: "Double" });
});

test("scopes depend on each other across modules and through calls, and broken files are named", async () => {
  const { ask, disk } = project();
  disk.writeText("/project/broken.catala_en", code("scope Nowhere:\n  definition x equals 1"));
  const { nodes, broken } = await ask("diagrams.project");
  expect(nodes.map(({ name, uses }) => [name, ...uses.map((used) => nodes[used].name)])).toEqual([
    ["Double"],
    ["Tax", "Double"],
    ["Other", "Double"],
  ]);
  expect(broken.map(({ file }) => file)).toEqual(["broken.catala_en"]);
});

test("a law with an error still has its diagrams, with the error", async () => {
  const { ask, type } = project();
  type("law.catala_en", law.replace("age < 18", "agee < 18"));
  const { trees, problem } = await ask("diagrams.scope", tax);
  expect(problem.message).toContain("agee");
  expect(trees[1].roots[0].exceptions).toHaveLength(2);
});

test.each([
  ["age content", { ...tax, variable: "age" }],
  ["n equals age", { ...tax, variable: "double.n" }],
  ["rate state plain equals double", { ...tax, variable: "rate@plain" }],
  ["18", { ...tax, variable: "rate@plain" }],
  ["twice\n", { file: "base.catala_en", scope: "Double", variable: "twice" }],
  ["Tax under", tax],
  ["Article 1", null],
])("the cursor at %j", async (text, subject) => {
  expect(await project().ask("diagrams.at", { file: "law.catala_en", offset: law.indexOf(text) })).toEqual(subject);
});
