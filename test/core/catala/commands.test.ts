import { expect, test } from "vitest";
import { code, memoryProject, metadata, scope, unframed } from "../../support/commands";

const LAW = code(`
declaration structure Person:
  data age content integer
declaration floor content integer equals 2
declaration scope Inner:
  input person content Person
  output y content integer
scope Inner:
  definition y equals person.age + floor
declaration scope Outer:
  inner scope Inner
  output x content integer state base state final
scope Outer:
  definition inner.person equals Person { -- age: 3 }
  label usual definition x state base equals inner.y
  exception usual definition x state base under condition inner.y > 9 consequence equals 9
  definition x state final equals x + 1
  assertion x > 0`);

const project = () =>
  memoryProject({
    "law.catala_en": LAW,
    "bad.catala_en": code(`${scope("A", "$1")}\n${scope("B", "nothing")}`),
    "lib/my_mod.catala_en": `> Module My_mod\n${metadata("declaration k content integer equals 7")}`,
    "t/use.catala_en": "> Using My_mod\n> Include: part.catala_en\n",
    "t/part.catala_en": "Text.\n",
  });

test("typecheck reports success, every error or the first, in either language", async () => {
  const { catala } = project();
  expect((await catala("typecheck law.catala_en")).output).toBe("┌─[RESULT]─\n│ Typechecking successful!\n└─\n");
  expect((await catala("typecheck law.catala_en --quiet --check-invariants")).output).toBe("");
  const [all, first, french] = [
    await catala("typecheck bad.catala_en"),
    await catala("typecheck bad.catala_en -x"),
    await catala("typecheck bad.catala_en --message-language=fr"),
  ];
  expect([all, first].map(({ status, stderr }) => [status, stderr.split("[ERROR]").length - 1])).toEqual([
    [123, 2],
    [123, 1],
  ]);
  expect(french.stderr).toMatch(/[éè’]/);
  expect(all.stderr).not.toMatch(/[éè’]/);
});

test("exceptions takes a state or a subscope's input, and says which there are", async () => {
  const ask = (variable: string) => project().catala(`exceptions law.catala_en -s Outer -v ${variable}`);
  expect((await ask("x.base")).stdout).toContain('└── "exception_to_usual"');
  expect((await ask("inner.person")).stdout).toContain("definition inner.person");
  expect(JSON.parse((await ask("x.base -F json")).stdout).trees[0].label).toBe("usual");
  expect(unframed((await ask("x")).stderr)).toContain("x.base, x.final");
  expect(await ask("z")).toMatchObject({
    status: 123,
    stderr: expect.stringContaining('Variable "z" not found inside scope "Outer"'),
  });
});

test("json-schema gives the inputs, then the outputs", async () => {
  const schemas = JSON.parse((await project().catala("json-schema law.catala_en -s Inner")).stdout);
  expect(schemas.map(({ title }) => title)).toEqual(["Scope Inner input", "Scope Inner output"]);
});

test("dependency-graph has an edge from what is used to what uses it", async () => {
  const graphs = JSON.parse((await project().catala("dependency-graph law.catala_en")).stdout);
  const edges = ({ nodes, edges }) => edges.map(({ from, to }) => `${nodes[from]} > ${nodes[to]}`);
  expect(new Set(edges(graphs.intra_scopes.Outer))).toEqual(
    new Set(["inner > x@base", "x@base > x@final", "x@final > assert"]),
  );
  expect(edges(graphs.inter_scopes)).toEqual(["floor > Inner", "Inner > Outer"]);
  expect(Object.values(graphs.types.nodes)).toEqual(
    expect.arrayContaining(["Person", "Outer", "Optional", "Period_en.Period"]),
  );
});

test("depends lists each file after those that it needs", async () => {
  const { catala } = project();
  const objects = await catala("depends t/use.catala_en --no-stdlib -I lib --prefix=_build --subdir=c -e o");
  expect(objects).toMatchObject({
    stdout: "_build/lib/c/My_mod.o _build/t/c/use.o\n",
    stderr: expect.stringContaining("deprecated"),
  });
  expect((await catala("depends t/use.catala_en -I lib")).stdout).toMatch(
    /libcatala\/date_en\.catala_en .* lib\/my_mod\.catala_en t\/use\.catala_en\n$/,
  );
  expect((await catala("depends t/use.catala_en")).status).toBe(123);
});

test("makefile lists the included files, needs no module, and never writes over a source", async () => {
  const { catala, read } = project();
  const sources = "t/use.catala_en\\\nt/part.catala_en";
  expect((await catala("makefile t/use.catala_en")).output).toBe("");
  expect(read("t/use.d")).toBe(`t/use.d\\\nt/use.tex:\\\n${sources}\n${sources}:`);
  expect((await catala("makefile t/use.catala_en -o -")).stdout).toMatch(/^stdout\\\n/);
  expect((await catala("makefile t/use.catala_en -o law.catala_en")).status).toBe(123);
  expect(read("law.catala_en")).toBe(LAW);
});

test("pygmentize says that it is not supported", async () => {
  expect(await project().catala("pygmentize")).toMatchObject({
    status: 123,
    stderr: expect.stringContaining("not supported"),
  });
});
