// What `clerk build` writes and refuses. No toolchain is installed on the in-memory host, and none is needed.
import { describe, expect, test } from "vitest";
import { code, memoryProject, metadata, ROOT, scope, testScope, unframed } from "../../../support/commands";

const target = (name = "tax", more = 'backends = ["c", "java", "ocaml", "python"]', modules = '"Tax"') =>
  `[[target]]\nname = "${name}"\nmodules = [${modules}]\n${more}\n`;

const SOURCES = {
  "src/tax.catala_en": `> Module Tax\n> Using Rates\n> Include: part.catala_en\n${metadata(scope("Due", "Rates.base"))}`,
  "src/part.catala_en": "# An included part\n",
  "src/rates.catala_en": `> Module Rates\n${metadata("declaration base content integer equals Integer.max of 1, 2")}`,
  "src/unrelated.catala_en": "> Module Unrelated\n",
  "tests/test_tax.catala_en": code(testScope("Sum", "1 + 1", "2")),
};

const projectWith = (configuration, more = {}, root = ROOT) =>
  memoryProject({ "clerk.toml": configuration, ...SOURCES, ...more }, root);

function filesUnder(host, directory, prefix = "") {
  return host
    .list(directory)
    .flatMap(({ name, kind }) =>
      kind === "file"
        ? [[prefix + name, host.readText(`${directory}/${name}`)]]
        : filesUnder(host, `${directory}/${name}`, `${prefix}${name}/`),
    );
}

describe("a target", () => {
  test("holds its modules, those that they use, the library and the run-time", async () => {
    const { clerk, host } = projectWith(target());
    const { status, stdout } = await clerk("build");
    expect([status, stdout]).toEqual([
      0,
      "┌─[RESULT]─\n│ Build successful. The targets can be found in the following files:\n│     [tax] → _targets/tax\n└─\n",
    ]);
    const names = filesUnder(host, `${ROOT}/_targets/tax`).map(([name]) => name);
    expect(names).toEqual(
      expect.arrayContaining([
        ...["c/Tax.c", "c/Rates.h", "c/Period_en.c", "c/catala_runtime.h", "ocaml/Tax.mli", "ocaml/Date_internal.ml"],
        ...["java/Rates.java", "java/catala/stdlib/Stdlib_en.java", "java/catala/runtime/CatalaMoney.java"],
        ...["python/Tax.py", "python/List_internal.py", "python/catala_runtime.py", "python/dates.py"],
      ]),
    );
    expect(names.filter((name) => /Unrelated|_fr|\.catala_/.test(name))).toEqual([]);
  });

  test("has the same bytes wherever the project is, on Windows too", async () => {
    const built = async (root) => {
      const { clerk, host } = projectWith(target(), {}, root);
      expect((await clerk("build tax")).status).toBe(0);
      return Object.fromEntries(filesUnder(host, `${root}/_targets`));
    };
    expect(await built("C:/Users/Zoé/Lois")).toEqual(await built(ROOT));
  });

  test("gets the sources with include_sources, and builds again once they are there", async () => {
    const { clerk, read } = projectWith(`[project]\ntarget_dir = "out"\n${target("tax", "include_sources = true")}`);
    expect([(await clerk("build")).status, (await clerk("build")).status]).toEqual([0, 0]);
    for (const name of ["tax", "part", "rates"])
      expect(read(`out/tax/${name}.catala_en`)).toBe(SOURCES[`src/${name}.catala_en`]);
    expect(read("out/tax/date_en.catala_en")).toContain("> Module Date_en");
  });

  test("has no two files that differ only by letter case", async () => {
    const { clerk, host } = projectWith(target("t", 'backends = ["python"]', '"Dates"'), {
      "dates.catala_en": "> Module Dates\n",
    });
    await clerk("build");
    const names = filesUnder(host, `${ROOT}/_targets/t/python`).map(([name]) => name);
    expect(names.filter((name) => name.toLowerCase() === "dates.py")).toEqual(["Dates.py"]);
  });

  test("is left out when default_targets does not name it", async () => {
    const { clerk } = projectWith(`[project]\ndefault_targets = ["b"]\n${target("a", "")}${target("b", "")}`);
    expect((await clerk("build")).stdout.match(/\[\w\] → \S+/g)).toEqual(["[b] → _targets/b"]);
  });
});

test.each([
  ["src/c/Tax.h", "_build/src/c/Tax.h"],
  ["src/Tax.py", "_build/src/python/Tax.py"],
  ["_build/src/java/Tax.java", "_build/src/java/Tax.java"],
  ["tests/ocaml/test_tax+main.ml", "_build/tests/ocaml/test_tax+main.ml"],
])("builds the single file %s", async (wanted, made) => {
  const { clerk, read } = projectWith("");
  expect((await clerk(["build", wanted])).stdout).toContain(`│     ${made}\n`);
  expect(read(made)).toMatch(/Generated/);
});

test.each(["Tax", "src/Tax", "src/tax.catala_en"])("only checks %s", async (wanted) => {
  expect((await projectWith("").clerk(["build", wanted])).stdout).toBe("┌─[RESULT]─\n│ Build successful\n└─\n");
  const broken = projectWith("", { "src/rates.catala_en": "> Module Rates\n" });
  expect((await broken.clerk(["build", wanted])).status).toBe(1);
});

test("--autotest reaches single files, and not targets", async () => {
  const module = `> Module Tax\n${code(testScope("Sum", "1 + 1", "2"))}`;
  const { clerk, read } = projectWith(target("tax", 'backends = ["python"]'), { "src/tax.catala_en": module });
  await clerk("build --autotest tax src/Tax.py");
  expect(read("_build/src/python/Tax.py")).toContain("Automatic test for x");
  expect(read("_targets/tax/python/Tax.py")).not.toContain("Automatic test");
});

test.each([
  ["", "build", {}, 123, "Add a [[target]]"],
  ['[project]\ndefault_targets = ["x"]', "build", {}, 123, "Unknown default targets: x"],
  [target("t", "", '"Taxx"'), "build", {}, 123, 'Did not find module "Taxx" used in target [t]. Did you mean Tax?'],
  [target("income-tax"), "build incme-tax", {}, 123, "Did you mean income-tax?"],
  ["", "build Nowhere", {}, 123, "No module Nowhere found"],
  ["", "build src/Tax.xyz", {}, 123, 'Unhandled extension xyz for target "_build/src/Tax.xyz"'],
  ["", "build src/c/Other.c", {}, 123, 'No Catala file gives "src/c/Other.c"'],
  ["", "build src/c/Tax.exe", {}, 123, "has no test scope"],
  [
    target(),
    "build",
    { "src/rates.catala_en": `> Module Rates\n${metadata("declaration base content integer equals $1")}` },
    1,
    "src/rates.catala_en:3",
  ],
  [
    target(),
    "build",
    { "src/rates.catala_en": `> Module Rates external\n${metadata("declaration base content integer")}` },
    123,
    '"rates.c", "rates.h"',
  ],
  [
    "",
    "test -b python",
    { "tests/test-tax.catala_en": SOURCES["tests/test_tax.catala_en"] },
    123,
    "Conflicting file names",
  ],
  ['[variables]\nCC = "${CC} -g"', "build src/c/Tax.o", {}, 123, "CC is defined in terms of itself"],
  ["", "test -b java", {}, 123, 'The program "javac" was not found'],
  ["", "run -b python tests/test_tax", {}, 123, "apt install python3"],
  ["", "run -b c src/tax", {}, 123, "only scopes marked #[test]"],
  ["", "run -b c --input={} tests", {}, 123, "only supported with the interpret backend"],
  ["", "test -b c --reset", {}, 123, "--reset can only be supplied with the default interpret backend"],
  [target("t", ""), "test -b c t", {}, 0, "do not support c and have been ignored: [t]"],
  [target("t", ""), "test -b ocaml t", {}, 0, "Target [t] has no tests attached"],
])("with %j, clerk %s says what is wrong (%#)", async (configuration, line, files, expected, sentence) => {
  const { status, stderr } = await projectWith(configuration, files).clerk(line);
  expect(unframed(stderr)).toContain(sentence);
  expect(status).toBe(expected);
});

test("a program that only stands in for a toolchain counts as missing", async () => {
  const { clerk, host } = projectWith("");
  host.programs.set("javac", () => ({ status: 1, stdout: "", stderr: "Unable to locate a Java Runtime.\n" }));
  const { status, stderr } = await clerk("test -b java --message-language=fr");
  expect([status, unframed(stderr)]).toEqual([123, expect.stringMatching(/il faut un kit de .*brew install/)]);
});

test("a project at the root of a drive builds its targets and single files", async () => {
  const sources = { "clerk.toml": target("t", "", '"Top"'), "top.catala_en": "> Module Top\n" };
  const { clerk, host } = memoryProject(sources, "C:/");
  expect((await clerk("build t c/Top.c Top.py")).stderr).toBe("");
  for (const file of ["_targets/t/ocaml/Top.ml", "_build/c/Top.c", "_build/python/Top.py"])
    expect(host.kindOf(`C:/${file}`), file).toBe("file");
});

describe("a folder that cannot be read", () => {
  const closed = (folder) => {
    const project = projectWith(target("tax", 'tests = ["tests"]'), { [`${folder}/hidden.catala_en`]: "" });
    project.host.forbidden.add(`${ROOT}/${folder}`);
    return project;
  };

  test.each(["test", "test tax", "ci"])("is a failed test for clerk %s, and the others run", async (line) => {
    const { status, stdout } = await closed("tests/closed").clerk(line);
    expect(stdout).toContain('You do not have permission to use "tests/closed".');
    expect([status, stdout]).toEqual([1, expect.stringMatching(/tests +1 +1 +2/)]);
  });

  test.each(["test -b python", "test --reset", "typecheck", "run tests"])("stops clerk %s", async (line) => {
    const { status, stderr } = await closed("tests/closed").clerk(line);
    expect([status, unframed(stderr)]).toEqual([125, expect.stringContaining('permission to use "tests/closed"')]);
  });

  test("is no obstacle to a command that does not need it, nor is a system's own", async () => {
    expect((await closed("private").clerk("test tests")).status).toBe(0);
    expect((await closed("private").clerk("build")).status).toBe(0);
    expect((await closed("System Volume Information").clerk("test")).status).toBe(0);
  });

  test("is not taken for an empty one to build in", async () => {
    const { clerk, host } = closed("out");
    expect((await clerk("build --build-dir=out")).status).toBe(125);
    expect(host.kindOf(`${ROOT}/out/.clerk-output`)).toBeUndefined();
  });
});

describe("nothing of the user's is overwritten", () => {
  const mine = { "src/python/Tax.py": "mine", "python/Tax.py": "mine", "../python/Tax.py": "mine" };
  const python = 'backends = ["python"]';

  test.each([
    `[project]\nbuild_dir = "."\n${target("tax", python)}`,
    `[project]\nbuild_dir = ".."\n${target("tax", python)}`,
    `[project]\nbuild_dir = "src"\n${target("tax", python)}`,
    `[project]\ntarget_dir = "."\n${target("src", python)}`,
    `[project]\ntarget_dir = "src"\n${target(".", python)}`,
    target("..", python),
    target("../..", python),
    target("../src", `${python}\ninclude_sources = true`),
  ])("%j", async (configuration) => {
    const { clerk, host } = projectWith(configuration, mine);
    const theirs = () => filesUnder(host, "/").filter(([name]) => !/_build|_targets/.test(name));
    const before = theirs();
    const { status, stderr } = await clerk("build");
    expect([status, unframed(stderr)]).toEqual([123, expect.stringContaining("holds files that clerk did not make")]);
    expect(theirs()).toEqual(before);
  });

  test("not even a source that was put in a folder of clerk's", async () => {
    const source = { "_targets/t/lone.catala_en": "> Module Lone\n" };
    const configuration = `[project]\ninclude_dirs = ["_targets/t"]\n${target("t", "include_sources = true", '"User"')}`;
    const { stderr } = await projectWith(configuration, {
      ...source,
      "user.catala_en": "> Module User\n> Using Lone\n",
    }).clerk("build");
    expect(unframed(stderr)).toContain('Building would replace "_targets/t/lone.catala_en"');
  });
});

test("a module from outside the project is built inside it", async () => {
  const files = { "../shared/far.catala_en": "> Module Far\n" };
  const { clerk, host, read } = projectWith(
    `[project]\ninclude_dirs = ["../shared"]\n${target("t", "", '"Far"')}`,
    files,
  );
  expect((await clerk("build")).status).toBe(0);
  expect(read("_targets/t/ocaml/Far.ml")).toContain("Far");
  expect(host.list("/shared").map(({ name }) => name)).toEqual(["far.catala_en"]);
});
