import { expect, test } from "vitest";
import { code, memoryProject, metadata, scope, testScope, unframed } from "../../support/commands";

const TAX = `# Act\n\n## Article 2\n\n${code(`
declaration scope Tax:
  input income content money
  output due content money
  output scaled content money depends on factor content integer

scope Tax:
  definition due equals income * 10%
  exception definition due under condition income < $100 consequence equals $0
  definition scaled of factor equals due * factor

${testScope("Check", "2 * 21", "42")}`)}`;

const project = () => memoryProject({ "tax.catala_en": TAX });

test.each([
  ["c", ["out.c", "out.h", "out+main.c"]],
  ["java", ["out.java"]],
  ["ocaml", ["out.ml", "out.mli", "out+main.ml"]],
  ["python", ["out.py"]],
])("catala %s writes its files, and cites the article", async (backend, files) => {
  const { catala, host, read } = project();
  expect(await catala(`${backend} tax.catala_en -o gen/${files[0]}`)).toMatchObject({ status: 0, output: "" });
  expect(
    host
      .list("/project/gen")
      .map(({ name }) => name)
      .sort(),
  ).toEqual([...files].sort());
  expect(read(`gen/${files[0]}`)).toContain("Act > Article 2 (tax.catala_en:13)");
});

test("a Java class is named after its file", async () => {
  const { catala, read } = project();
  await catala("java tax.catala_en");
  await catala("java tax.catala_en -o Levy.java");
  expect(read("tax.java")).toContain("public final class tax {");
  expect(read("Levy.java")).toContain("public final class Levy {");
});

test("-O computes constants, and --autotest adds the interpreter's results", async () => {
  const python = async (flags) => (await project().catala(`python tax.catala_en -o - ${flags}`)).stdout;
  expect(await python("")).toContain("x = Integer(2) * Integer(21)");
  expect(await python("-O")).toContain("x = Integer(42)");
  expect(await python("--autotest")).toContain("equal(result.x, Integer(42), ");
});

test("only an external module has a template, and it has nothing else", async () => {
  const { catala } = memoryProject({
    "tax.catala_en": TAX,
    "ext.catala_en": `> Module Ext external\n${metadata("declaration x content integer")}`,
  });
  expect(unframed((await catala("c ext.catala_en")).stderr)).toContain("Add --gen-external");
  expect((await catala("c --gen-external tax.catala_en")).status).toBe(123);
});

test.each([
  ["scopelang", "exception exception_to_due"],
  ["dcalc", "error_on_empty("],
  ["lcalc", "function(factor: integer) →"],
  ["lcalc --closure-conversion", "helper Tax_closure_1[due: money](factor: integer): money ="],
  ["scalc", "declare due: money"],
])("catala %s prints its stage", async (command, line) => {
  const { status, stdout } = await project().catala(`${command} tax.catala_en -s Tax`);
  expect([status, stdout]).toEqual([0, expect.stringContaining(line)]);
  expect(stdout).not.toContain("Check");
});

test("scopelang alone prints a program whose types are wrong", async () => {
  const { catala } = memoryProject({
    "a.catala_en": code(scope("S", "$1 + 1")),
    "b.catala_en": code(scope("S", "unknown")),
  });
  const statuses = ["scopelang a.catala_en", "dcalc a.catala_en", "scopelang b.catala_en"].map(
    async (line) => (await catala(line)).status,
  );
  expect(await Promise.all(statuses)).toEqual([0, 123, 123]);
});
