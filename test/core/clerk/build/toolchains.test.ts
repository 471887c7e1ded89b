// `clerk build`, `ci`, `test --backend` and `run --backend`, with the real toolchains.
import fs from "node:fs";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { BACKEND_NAMES, diskProject, filesUnder } from "../../../support/backends";
import { code, testScope, unframed } from "../../../support/commands";

const GLUE = filesUnder(`${import.meta.dirname}/../../../fixtures/glue`);
const SOURCE = "src/parcel_fees.catala_en";

/** It is over before its optimising compiler would pay off. */
const JAVAC = ["javac", "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"];

const RULE = `
[[rule]]
backend = "c"
in_exts = ["o"]
out_exts = ["a"]
commandline = ["\${AR}", "$dst", "$src"]

[variables]
AR = "ar rcs"
`;

const project = diskProject({ ...GLUE, "clerk.toml": GLUE["clerk.toml"] + RULE });
const { clerk, root } = project;
afterAll(project.remove);

async function succeeding(words, environment?) {
  const { status, stdout, stderr } = await project.start(words, environment);
  expect([status, stderr]).toEqual([0, ""]);
  return stdout;
}

const compiled = ({ stderr }) => stderr.match(/(?<=^\[DEBUG\] (cc|javac|ocamlopt|ar): ).*/gm) ?? [];

let ci;
beforeAll(async () => {
  ci = await clerk("ci --xml");
});

test("ci tests each language, and leaves the standard output to the report", () => {
  const scopes = GLUE["tests/test_parcel_fees.catala_en"].match(/#\[test\]/g).length;
  expect(ci.stderr.match(/executed successfully/g)).toHaveLength(4 * scopes);
  expect(ci.stdout).toMatch(/^<\?xml[^]*<\/testsuites>\s*$/);
  expect(ci.status).toBe(0);
});

describe("a program calls a built target, with no other file", () => {
  const exported = (language, suffix) =>
    fs
      .readdirSync(`${root}/_targets/parcel/${language}`)
      .flatMap((name) => (name.endsWith(suffix) ? [`_targets/parcel/${language}/${name}`] : []));
  const callers = {
    async c() {
      await succeeding([
        "cc",
        "-std=c89",
        "-I",
        "_targets/parcel/c",
        ...exported("c", ".c"),
        "callers/main.c",
        "-lgmp",
        "-o",
        "_build/caller",
      ]);
      return succeeding([`${root}/_build/caller`]);
    },
    async java() {
      await succeeding([
        ...JAVAC,
        "-d",
        "_build/caller.java",
        "-sourcepath",
        "_targets/parcel/java",
        "callers/Main.java",
      ]);
      return succeeding(["java", "-cp", "_build/caller.java", "Main"]);
    },
    python() {
      fs.cpSync(`${root}/_targets/parcel/python`, `${root}/_build/packages/parcel`, { recursive: true });
      return succeeding(["python3", "callers/main.py"], { PYTHONPATH: "_build/packages:_build/packages/parcel" });
    },
    async ocaml() {
      fs.cpSync(`${root}/_targets/parcel/ocaml`, `${root}/_build/ml`, { recursive: true });
      const sources = fs.readdirSync(`${root}/_build/ml`).map((name) => `_build/ml/${name}`);
      const sorted = (await succeeding(["ocamldep", "-I", "_build/ml", "-sort", ...sources])).trim().split(" ");
      project.write("_build/ml/main.ml", GLUE["callers/main.ml"]);
      const flags = ["-package", "zarith", "-linkpkg", "-I", "_build/ml"];
      await succeeding(["ocamlfind", "ocamlopt", ...flags, ...sorted, "_build/ml/main.ml", "-o", "_build/ml/main"]);
      return succeeding([`${root}/_build/ml/main`]);
    },
  };

  test.each(BACKEND_NAMES)("in %s", async (language) => {
    expect(await callers[language]()).toBe(GLUE["callers/expected.txt"]);
  });
});

test("only what has changed is compiled again", async () => {
  for (const backend of ["c", "java", "ocaml"]) expect(compiled(await clerk(`test -d -b ${backend}`))).toEqual([]);
  onTestFinished(() => project.write(SOURCE, GLUE[SOURCE]));
  project.write(SOURCE, GLUE[SOURCE].replace("<= 30.0", "<= 31.0"));
  expect(compiled(await clerk("test -d -b c"))).toEqual([
    "_build/src/c/Parcel_fees.o",
    "_build/tests/c/test_parcel_fees.exe",
  ]);
  fs.rmSync(`${root}/_build/tests/c/test_parcel_fees.exe`);
  expect(compiled(await clerk("test -d -b c"))).toEqual(["_build/tests/c/test_parcel_fees.exe"]);
});

test.each(BACKEND_NAMES)("a failed test in %s fails the command", async (backend) => {
  project.write("extra/wrong.catala_en", code(testScope("Wrong", "1 + 1", "3")));
  const { status, stderr } = await clerk(`test -b ${backend} extra/wrong.catala_en`);
  expect(stderr).toMatch(/Failed to interpret scope Wrong[^]*\[ERROR\] At extra\/wrong.catala_en:\d+/);
  expect(status).not.toBe(0);
});

test("--autotest catches generated code that differs from the interpreter", async () => {
  const runtime = project.read("_build/libcatala/python/catala_scalars.py");
  project.write("faulty/python/catala_scalars.py", runtime.replace("_closed(int.__add__", "_closed(int.__sub__"));
  project.write("extra/sum.catala_en", code(testScope("Sum", "Integer.sum of [1; 2]", "x")));
  const { status, stderr } = await clerk("test -b python --vars=CATALA_RUNTIME=faulty extra/sum.catala_en");
  expect([status, stderr]).toEqual([1, expect.stringContaining("Automatic test for x: inconsistency")]);
});

test("run prints one scope's results, in Catala's notation or in JSON", async () => {
  project.write("extra/two.catala_en", code(testScope("One", "1", "1") + testScope("Two", "2000", "2000")));
  expect((await clerk("run -b python -s Two extra/two")).stdout).toBe("Two {\n  -- x: 2,000\n}\n");
  expect((await clerk("run -b python -s One -F json extra/two")).stdout).toBe('{ "x": 1.0 }\n');
  expect(await clerk("run -b python --prepare-only extra/two")).toMatchObject({ status: 0, output: "" });
});

test("a compiler's failure is shown, and the next build tries again", async () => {
  const failed = await clerk("build src/c/Parcel_fees.o --vars=CFLAGS=--no-such-flag");
  expect([failed.status, failed.stderr]).toEqual([1, expect.stringContaining("--no-such-flag")]);
  expect(compiled(await clerk("build -d src/c/Parcel_fees.o"))).toEqual(["_build/src/c/Parcel_fees.o"]);
  const missing = await clerk("build src/c/Parcel_fees.o --vars=CC=no-such-compiler");
  expect(unframed(missing.stderr)).toMatch(/"no-such-compiler" was not found.*apt install gcc/);
});

test("a [[rule]] gets the files of a module and of all that it uses", async () => {
  expect((await clerk("build src/c/Parcel_fees.a")).status).toBe(0);
  expect(await succeeding(["ar", "t", "_build/src/c/Parcel_fees.a"])).toBe(
    "Date_internal.o\nDate_en.o\nParcel_fees.o\n",
  );
});

test("Java works from a path with an accent on a system that has no locale", async () => {
  vi.stubEnv("LC_ALL", "C");
  onTestFinished(() => void vi.unstubAllEnvs());
  project.write("extra/saisons.catala_en", code(testScope("Été", "1", "1")));
  expect(await clerk("run -b java -s Été extra/saisons")).toMatchObject({ status: 0, stdout: "Été {\n  -- x: 1\n}\n" });
});

test("a jar runs by itself", async () => {
  expect((await clerk("build tests/java/test_parcel_fees.jar")).status).toBe(0);
  const { status, stderr } = await project.start(["java", "-jar", "_build/tests/java/test_parcel_fees.jar"]);
  expect([status, stderr]).toEqual([0, expect.stringContaining("executed successfully")]);
});

test("include_objects exports classes that a caller can use without the sources", async () => {
  project.write(
    "objects.toml",
    GLUE["clerk.toml"].replace(/backends = .*/, 'backends = ["java"]\ninclude_objects = true'),
  );
  expect((await clerk("build --config=objects.toml")).status).toBe(0);
  await succeeding([
    ...JAVAC,
    "-d",
    "_build/linked",
    "-sourcepath",
    "callers",
    "-cp",
    "_targets/parcel/java",
    "callers/Main.java",
  ]);
  expect(await succeeding(["java", "-cp", "_build/linked:_targets/parcel/java", "Main"])).toBe(
    GLUE["callers/expected.txt"],
  );
});

test("a link in the target folder is not written through", async () => {
  const path = `${root}/_targets/parcel/python/Parcel_fees.py`;
  onTestFinished(() => fs.rmSync(path));
  fs.rmSync(path);
  fs.symlinkSync(`${root}/callers/main.py`, path);
  expect((await clerk("build")).status).toBe(123);
  expect(project.read("callers/main.py")).toBe(GLUE["callers/main.py"]);
});
