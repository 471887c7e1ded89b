import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { Scanner } from "../../../core/clerk/scanner";
import { MemoryHost } from "../../../core/host/memory";
import { NodeHost } from "../../../core/host/node";
import { code, cram, testScope } from "../../support/commands";
import { temporaryFolder } from "../../support/temporary";

const scannerOf = (files: Record<string, string>) => new Scanner(new MemoryHost(files, "/p"), "/p");
const ids = (files: Record<string, string>, file: string) =>
  scannerOf(files)
    .testsOf(file)
    .map(({ id }) => id);

test("folders come first, names compare as people read them, and litter is skipped", () => {
  const wanted = ["z/b.catala_pl", "a9.catala_en.md", "a10.catala_fr", "B.CATALA_EN"];
  const skipped = ["_build/a.catala_en", ".git/a.catala_en", "._a.catala_en", "~$a.catala_en", "a.txt"];
  expect(
    scannerOf(Object.fromEntries([...wanted, ...skipped].reverse().map((file) => [file, ""]))).sourceFiles(),
  ).toEqual(wanted);
});

test.skipIf(process.platform === "win32")("links are followed, but not in circles", () => {
  const folder = temporaryFolder({ "p/a/x.catala_en": "", "other/y.catala_en": "" });
  for (const [target, link] of [
    ["..", "p/a/up"],
    ["..", "p/out"],
    ["../other", "p/b"],
    ["self", "p/self"],
  ])
    symlinkSync(target, `${folder}/${link}`);
  expect(new Scanner(new NodeHost(), `${folder}/p`).sourceFiles()).toEqual(["a/x.catala_en", "b/y.catala_en"]);
});

test("tests are found in a file that does not parse, and not in comments or prose", () => {
  const text = `#[test] In A Heading\n${code('# #[test]\ndeclaration scope No:\n#[ test ] #[doc = "A ] B"]\n## The Case\ndeclaration scoop Yes: ((\n#[testcase.testui]\ndeclaration scope Nor:\n#[test] declaration structure S:')}${cram("typecheck")}`;
  expect(scannerOf({ "a.catala_en": text }).testsOf("a.catala_en")).toMatchObject([
    { id: "a.catala_en#cram:0", name: "typecheck", place: { line: 13 } },
    { id: "a.catala_en#scope:Yes", name: "Yes", place: { line: 7, column: 19 } },
  ]);
});

test("a file has the test scopes of what it includes, but not the cram tests, even in a cycle", () => {
  const files = {
    "a.catala_fr": "> Inclusion: sub/b.catala_en\n",
    "sub/b.catala_en": `> Include: ../a.catala_fr\n${code(testScope("Été", "1", "1"))}${cram("typecheck")}`,
  };
  expect(ids(files, "a.catala_fr")).toEqual(["a.catala_fr#scope:Été"]);
  expect(ids(files, "sub/b.catala_en")).toEqual(["sub/b.catala_en#cram:0", "sub/b.catala_en#scope:Été"]);
});

test("a file that cannot be read is not taken for one without tests", () => {
  expect(ids({ "a.catala_en": "PK\x03\x04" }, "a.catala_en")).toEqual(["a.catala_en#scope:compilation"]);
});
