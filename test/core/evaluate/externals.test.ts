// External modules run real JavaScript from a real folder, through the built commands' own host.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, normalize } from "pathe";
import { afterAll, expect, test } from "vitest";
import { Compiler } from "../../../core/compiler/compiler";
import { externalTemplate } from "../../../core/evaluate/external-template";
import { NodeHost } from "../../../core/host/node";
import { block, summarize } from "../compiler/programs";

const MODULE = `> Module Registry external
${block(
  `declaration type Name: external
declaration structure Record:
  data born content date
  data share content decimal
## The name of nobody.
declaration nobody content Name
declaration name_of content Name depends on id content integer
declaration look_up content optional of Record depends on default content Name, delay content duration
declaration split content list of money depends on amount content money, parts content integer
declaration last content anything of type t depends on pair content (integer, anything of type t)`,
  "catala-metadata",
)}`;

const SCRIPT = `exports.Name = {
  equal: (a, b) => a === b,
  compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0),
  print: (name) => "<" + name + ">",
  toJson: JSON.stringify,
  fromJson: JSON.parse,
};
exports.nobody = "nobody";
exports.name_of = (id) => "citizen " + id;
exports.look_up = (name, delay) =>
  name === "nobody"
    ? { case: "Absent" }
    : { case: "Present", content: { born: { year: 2000, month: 2, day: delay.days }, share: { numerator: 2n, denominator: 4n } } };
exports.split = (cents, parts) => (parts === 1n ? [Number(cents) / 100] : [cents / parts, cents - cents / parts]);
exports.last = (pair) => pair[1];`;

const root = normalize(mkdtempSync(join(tmpdir(), "greffe-externals-")));
afterAll(() => rmSync(root, { recursive: true }));

function run(script: string | undefined, type: string, expression: string) {
  const directory = normalize(mkdtempSync(join(root, "case-")));
  writeFileSync(join(directory, "registry.catala_en"), MODULE);
  if (script !== undefined) writeFileSync(join(directory, "registry.js"), script);
  const text = `> Using Registry as R\n${block(`declaration scope S:\n output x content ${type}\nscope S:\n definition x equals ${expression}`)}`;
  const host = new NodeHost();
  const compiler = new Compiler(host);
  const unit = compiler.load({ path: join(directory, "main.catala_en"), text, directory, includeDirectories: [] });
  return { ...summarize(compiler.link(unit), host), unit };
}

test.each([
  ["R.Name", "R.name_of of 7", "x = <citizen 7>"],
  ["boolean", 'R.nobody = #[json = "\\"nobody\\""] R.Name', "x = true"],
  ["boolean", "R.name_of of 7 < R.nobody", "x = true"],
  ["optional of R.Record", "R.look_up of R.nobody, 1 day", "x = Absent"],
  [
    "optional of R.Record",
    "R.look_up of (R.name_of of 1), 29 day",
    "x = Present content Record { -- born: |2000-02-29| -- share: 0.5 }",
  ],
  ["list of money", "R.split of $10, 3", "x = [ $3.33; $6.67; ]"],
  ["decimal", "R.last of (1, 1 / 3)", "x = 0.333,333…"],
])("%s: %s", (type, expression, expected) => {
  expect(run(SCRIPT, type, expression).text).toBe(expected);
});

test("a missing implementation fails only the runs that call it, and names the module and the function", () => {
  expect(run(undefined, "list of money", "if true then [] else R.split of $1, 2").text).toBe("x = []");
  const about = { module: "Registry", name: "split", file: "registry.js" };
  expect(run(undefined, "list of money", "R.split of $1, 2").problem).toEqual({
    kind: "external-missing-file",
    ...about,
  });
  expect(run("", "list of money", "R.split of $1, 2").problem).toEqual({ kind: "external-missing-export", ...about });
});

test.each([
  ["a float for money", SCRIPT, "list of money", "R.split of $10.50, 1", "it gave the number 10.5 in place of money"],
  [
    "a date that does not exist",
    SCRIPT,
    "optional of R.Record",
    "R.look_up of (R.name_of of 1), 30 day",
    "a date that exists",
  ],
  [
    "an exception",
    "exports.split = () => { throw new Error('closed on Sundays'); };",
    "list of money",
    "R.split of $1, 2",
    "closed on Sundays",
  ],
  ["a script that does not load", "exports.split = (", "list of money", "R.split of $1, 2", "Unexpected"],
])("%s is a run-time error at the call", (_, script, type, expression, reason) => {
  const { text, problem } = run(script, type, expression);
  expect(text).toBe(`external-failed at ${expression}`);
  expect(problem).toMatchObject({ reason: expect.stringContaining(reason) });
});

test("the template loads, and says what is not written yet", () => {
  const template = externalTemplate(run(undefined, "integer", "1").unit.imports[0].module);
  expect(template).toContain("// The name of nobody.");
  expect(run(template, "list of money", "R.split of $1, 2").problem).toMatchObject({
    reason: "split is not written yet",
  });
});
