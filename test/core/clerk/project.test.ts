import { describe, expect, test } from "vitest";
import { findRoot, openProject } from "../../../core/clerk/project";
import { MemoryHost } from "../../../core/host/memory";

const open = (toml: string | Uint8Array, overrides = {}) =>
  openProject(new MemoryHost({ "clerk.toml": toml, "src/a": "", "lib/a": "" }, "/p"), "/p", overrides);

test("every key is read", () => {
  const project = open(`
[project]
include_dirs = ["src", 'lib', "./src/"]
build_dir = "b"
target_dir = "../t"
default_targets = ["one"]
catala_opts = ["-O"]
catala_exe = "catala"

[[target]]
name = "one"
modules = ["A"]
tests = ["tests"]
backends = ["c", "java"]
include_sources = true
include_objects = true

[[target]]
name = "two"
modules = []

[variables]
CC = "clang  -m64"
CFLAGS = ["-D", "A B"]

[[doc]]
name = "d"
kind = "html"
entrypoints = ["a"]
doc_options = []

[[rule]]
backend = "c"
in_exts = ["o"]
out_exts = ["so"]
commandline = ["cc", "$src"]
`);
  expect(project).toMatchObject({
    faults: [],
    includeDirectories: ["/p/lib", "/p/src"],
    buildDirectory: "/p/b",
    targetDirectory: "/t",
    compilerOptions: ["-O"],
  });
  expect(project.configuration).toMatchObject({
    defaultTargets: ["one"],
    targets: [
      {
        name: "one",
        modules: ["A"],
        tests: ["tests"],
        backends: ["c", "java"],
        includeSources: true,
        includeObjects: true,
      },
      { name: "two", modules: [], tests: [], backends: ["ocaml"], includeSources: false, includeObjects: false },
    ],
    variables: { CC: ["clang", "-m64"], CFLAGS: ["-D", "A B"] },
    rules: [{ backend: "c", inputExtensions: ["o"], outputExtensions: ["so"], commandLine: ["cc", "$src"] }],
  });
});

test.each([
  'project.include_dirs = ["src"]',
  'project = { include_dirs = ["src"] }\ntarget = [{ name = "a", modules = [] }]',
  '["project"]\n"include_dirs" = [\n  "SRC", # law\n]',
  Buffer.from('\ufeff[project]\r\ninclude_dirs = ["src"]', "utf16le"),
])("any way to write TOML will do: %#", (toml) => {
  expect(open(toml)).toMatchObject({ faults: [], includeDirectories: ["/p/src"] });
});

test("the command line adds to the file, or overrides it", () => {
  const overrides = {
    includeDirectories: ["lib"],
    buildDirectory: "o",
    compilerOptions: ["-t"],
    variables: { CC: ["tcc"] },
  };
  expect(
    open('[project]\ninclude_dirs = ["src"]\ncatala_opts = ["-O"]\n[variables]\nCC = "gcc"', overrides),
  ).toMatchObject({
    includeDirectories: ["/p/lib", "/p/src"],
    buildDirectory: "/p/o",
    targetDirectory: "/p/_targets",
    compilerOptions: ["-O", "-t"],
    variables: { CC: ["tcc"] },
  });
});

describe("a mistake is told once, at its place, in both languages", () => {
  const target = '[[target]]\nname = "a"\nmodules = []\n';
  test.each([
    ['[project]\nbuild_dir = "a', 2, "cannot be read", "illisibles"],
    ['[project]\ninclude_dirs = ["a",\n\n', 2, "cannot be read", "illisibles"],
    ["[project]\nbuild_dir = “a”", 2, "curled", "guillemets"],
    ['[project]\nbuild_dir = "C:\\Users\\me"', 2, "backslash", "oblique"],
    ['[project]\nbuild_dir = "out\\law"', 2, "backslash", "oblique"],
    ['[project]\nbuild_dir\u00a0= "a"', 2, "no-break", "insécable"],
    ["\n[projet]", 2, "`project`", "`project`"],
    ['build_dir = "a"', 1, "outside any section", "aucune section"],
    ['[target]\nname = "a"\nmodules = []', 1, "`[[target]]`", "crochets doubles"],
    ["[[project]]", 1, "`[project]`", "crochets simples"],
    ["[project]\ninclude_dir = []", 2, "`include_dirs`", "`include_dirs`"],
    ["[project]\ncolour = 1", 2, "`build_dir`, `catala_exe`", "Ses réglages"],
    ['[[target]]\nname = "a"\nmodule = []', 3, "`modules`", "`modules`"],
    ['\n[[target]]\nname = "a"', 2, "needs a `modules`", "doit avoir"],
    ["[project]\nbuild_dir = 3", 2, "a text", "un texte"],
    ['[project]\ninclude_dirs = "src"', 2, "a list", "une liste"],
    ["[project]\ncatala_opts = [\n1]", 3, "a list", "une liste"],
    [`${target}include_sources = "yes"`, 4, "`true`", "`true`"],
    [`${target}backends = ["rust"]`, 4, "`rust`", "`python`"],
    [target + target, 5, "Two targets", "Deux cibles"],
    ['[[doc]]\nname = "d"\nentrypoints = []\nkind = "pdf"', 4, "`latex`", "`latex`"],
    ["PK\x03\x04", 1, "Word", "Word"],
  ])("%j", (toml, line, en, fr) => {
    const sentences = { en: expect.stringContaining(en), fr: expect.stringContaining(fr) };
    expect(open(toml).faults).toMatchObject([{ severity: "error", sentences, place: { file: "clerk.toml", line } }]);
  });
});

test("what surrounds a mistake is still used, and a missing folder is a warning", () => {
  const { includeDirectories, faults } = open('[project]\nbuild_dir = oops\ninclude_dirs = ["src", "gone"]');
  expect(includeDirectories).toEqual(["/p/src"]);
  expect(faults.map(({ severity, place }) => [severity, place?.line])).toEqual([
    ["error", 2],
    ["warning", 3],
  ]);
});

test.each([
  [["/a/clerk.toml", "/a/b/.git/HEAD"], "/a/b/c", undefined, "/a"],
  [["/a/b/.git/HEAD"], "/a/b/c", undefined, "/a/b"],
  [["/a/catala.opam"], "/a/b/c", "/a", "/a"],
  [["/a/clerk.toml"], "/a/b/c", "/a/b", "/a/b/c"],
  [["C:/clerk.toml"], "C:/a/b", undefined, "C:/"],
  [[], "C:/a", undefined, "C:/a"],
])("with %j, the root of %s (home %s) is %s", (files, directory, home, root) => {
  expect(findRoot(new MemoryHost(Object.fromEntries(files.map((file) => [file, ""]))), directory, home)).toBe(root);
});
