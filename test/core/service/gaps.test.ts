import { expect, test } from "vitest";
import { code, serve } from "./support";

const declared = (name: string) =>
  code(`declaration scope ${name}:\n  input age content integer\n  output rate content decimal`);
const rule = (name: string, condition: string, value: string) =>
  code(`scope ${name}:\n  definition rate under condition ${condition} consequence equals ${value}`);
const sound = (name: string) => declared(name) + code(`scope ${name}:\n  definition rate equals 1.0`);

async function check(files: Record<string, string>, params = {}, options = {}) {
  const { ask, sent } = serve(files, options);
  const result = await ask("gaps.check", { secondsPerQuestion: 60, ...params });
  const progress = sent.map((message) => message.progress);
  const findings = progress.flatMap(({ finding }) => finding ?? []);
  return { ask, result, plan: progress[0], findings };
}

test("findings have their articles, their facts, and inputs with which the form fails in the same way", async () => {
  const law = `${declared("Tax")}## Article 4\n${rule("Tax", "age <= 18 and age != 3", "1.0")}## Article 7\n${rule("Tax", "age >= 18", "2.0")}`;
  const { ask, result, findings } = await check({ "law.catala_en": law });
  expect(result).toEqual({ proved: 0 });
  expect(findings).toMatchObject([
    { kind: "confirmed", defect: "gap", variable: "rate", facts: [{ path: "age", value: { text: "3" } }] },
    {
      kind: "confirmed",
      defect: "conflict",
      facts: [{ path: "age", value: { text: "18" } }],
      rules: [
        { place: { headings: ["Article 4"] }, conditions: ["age <= 18 and age != 3"], consequence: "1.0" },
        { place: { headings: ["Article 7"] }, conditions: ["age >= 18"], consequence: "2.0" },
      ],
    },
  ]);
  const runs = [];
  for (const { file, scope, inputs } of findings) runs.push(await ask("cases.run", { file, scope, inputs }));
  expect(runs.map(({ error }) => error.message)).toEqual([
    expect.stringMatching(/^None of/),
    expect.stringMatching(/^Several/),
  ]);
});

test("a program with an error, or that uses a module with one, is unchecked and never proved", async () => {
  const { result, plan } = await check({
    "good.catala_en": sound("Good"),
    "base.catala_en": `> Module Base\n${sound("Bad").replace("1.0", "nothing")}`,
    "user.catala_en": `> Using Base\n${sound("User")}`,
  });
  expect(result).toEqual({ proved: 2 });
  expect(plan.unchecked.map(({ file, problem }) => [file, problem.place.file])).toEqual([
    ["base.catala_en", "base.catala_en"],
    ["user.catala_en", "base.catala_en"],
  ]);
});

test("an included scope is checked once, and again in a program that adds to it", async () => {
  const files = {
    "law.catala_en": sound("Tax"),
    "a.catala_en": "> Include: law.catala_en\n",
    "b.catala_en": "> Include: law.catala_en\n",
  };
  expect((await check(files)).plan).toMatchObject({ scopes: 1, questions: 2 });
  const { plan, findings } = await check({
    ...files,
    "b.catala_en": files["b.catala_en"] + rule("Tax", "age = 1", "2.0"),
  });
  expect(plan.scopes).toBe(2);
  expect(findings).toMatchObject([{ kind: "confirmed", defect: "conflict", file: "b.catala_en", scope: "Tax" }]);
});

test("a check narrows to a file with its inclusions, or to a scope, and leaves tests out unless one is named", async () => {
  const files = {
    "main.catala_en": "> Include: one.catala_en\n> Include: two.catala_en\n",
    "one.catala_en": sound("One"),
    "two.catala_en":
      sound("Two") +
      code("#[test]\ndeclaration scope T:\n  output x content integer\nscope T:\n  definition x equals 1"),
  };
  const scopes = async (params) => (await check(files, params)).plan.scopes;
  expect(await scopes({})).toBe(2);
  expect(await scopes({ file: "main.catala_en" })).toBe(2);
  expect(await scopes({ file: "two.catala_en" })).toBe(1);
  expect(await scopes({ file: "two.catala_en", scope: "T" })).toBe(1);
  expect((await check(files, { file: "two.catala_en", scope: "Gone" })).result.kind).toBe("not-found");
  expect((await check(files, { file: "gone.catala_en" })).result.kind).toBe("not-found");
});

test("a question that runs out of time is undecided, and is not counted as proved", async () => {
  const law = code(`declaration scope S:
  input a content integer input b content integer input c content integer output x content integer
scope S:
  definition x under condition a * a * a + b * b * b + c * c * c != 33 consequence equals 1`);
  const { result, findings } = await check({ "law.catala_en": law }, { secondsPerQuestion: 0.2 });
  expect(findings).toMatchObject([{ kind: "undecided", defect: "gap", reason: "time-limit" }]);
  expect(result).toEqual({ proved: 1 });
});
