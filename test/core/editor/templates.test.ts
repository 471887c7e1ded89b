import { describe, expect, test } from "vitest";
import { snippetText } from "../../../core/editor/snippet";
import { TEMPLATES } from "../../../core/editor/template-names";
import { template } from "../../../core/editor/templates";
import { applyEdits } from "../../../core/source/diagnostic";
import { open } from "./project";
import { code, LOI, STATUTE, USTAWA } from "./statute";

function insertAt(files, file, offset, name) {
  const { analysis, source } = open(files);
  const insertion = template(analysis, source(file), offset, name);
  if ("missing" in insertion) return insertion.missing;
  const { at, snippet, edits } = insertion;
  return applyEdits(files[file], [...edits, { start: at, end: at, text: snippetText(snippet) }]);
}

const check = (marked, name) =>
  insertAt({ "a.catala_en": marked.replace("¦", "") }, "a.catala_en", marked.indexOf("¦"), name);

describe.each([
  ["benefit.catala_en", STATUTE],
  ["parts/couples.catala_en", STATUTE],
  ["cases.catala_en", STATUTE],
  ["aide.catala_fr", LOI],
  ["ulga.catala_pl", USTAWA],
])("in %s", (file, files) => {
  test.each(TEMPLATES)("%s compiles wherever the cursor is", (name) => {
    const offsets = [...files[file].matchAll(/^|$/gm)].map(({ index }) => index);
    const project = open(files);
    const insertions = new Map(
      offsets.map((offset) => [JSON.stringify(template(project.analysis, project.source(file), offset, name)), offset]),
    );
    for (const offset of insertions.values()) {
      const text = insertAt(files, file, offset, name);
      expect(text.length).toBeGreaterThan(files[file].length);
      expect(open({ ...files, [file]: text }).errors(file), text).toEqual([]);
    }
  });
});

test.each(["en", "fr", "pl"])("a law can be built from an empty file, template by template (%s)", (language) => {
  const file = `a.catala_${language}`;
  let text = "";
  for (const name of [
    "article",
    "scope",
    "exception",
    "exception",
    "definition",
    "scopeTest",
    "cramTest",
    "scope",
    "codeBlock",
  ]) {
    const before = text;
    text = insertAt({ [file]: text }, file, text.length, name);
    expect(text.startsWith(before.trimEnd().slice(0, -4))).toBe(true);
    expect(open({ [file]: text }).errors(file), text).toEqual([]);
  }
  expect(text).toMatch(/\$ catala test-scope Test\p{L}+\n/u);
});

test("an article goes after the present one, at its level", () => {
  expect(check("### One\n\nTe¦xt.\n\nMore.\n\n### Two\n", "article")).toBe(
    "### One\n\nText.\n\nMore.\n\n### Article\n\nThe text of the article.\n\n### Two\n",
  );
});

test("a block goes after the paragraph, never inside it", () => {
  expect(check("One ¦line\nand another.\n\nNext.", "codeBlock")).toBe(
    "One line\nand another.\n\n```catala\n\n```\n\nNext.",
  );
});

const DECLARED = code("declaration scope S:\n  output x content money\n  output y content date");

test("a definition is of a variable that has none yet, after the clause at the cursor", () => {
  expect(check(DECLARED + code("scope S:\n  definition x¦ equals $1 # why"), "definition")).toBe(
    DECLARED + code("scope S:\n  definition x equals $1 # why\n\n  definition y equals |2025-01-01|"),
  );
});

test("an exception names the label of the definition at the cursor, and gives it one if it must", () => {
  expect(check(DECLARED + code("scope S:\n  label mine definition x¦ equals $1"), "exception")).toContain(
    "exception mine\n  definition x\n",
  );
  const guarded = "definition x under condition false consequence equals $1";
  const text = check(DECLARED + code(`scope S:\n  ${guarded}\n  ¦definition x equals $2`), "exception");
  expect(text).toContain("label general_rule definition x equals $2\n\n  exception general_rule\n");
  expect(open({ "a.catala_en": text }).errors("a.catala_en")).toEqual([]);
});

test("a cram test goes below the code that it runs", () => {
  const use = code("scope S:\n  definition x equals $1");
  expect(check(`¦${DECLARED}\n${use}`, "cramTest")).toBe(
    `${DECLARED}\n${use}\n${code("$ catala test-scope S", "catala-test-cli")}`,
  );
});

test("what is missing is named", () => {
  expect(check("Text¦", "definition")).toBe("scope");
  expect(check("Text¦", "scopeTest")).toBe("scope");
  expect(check(`${DECLARED}¦`, "exception")).toBe("definition");
  expect(check(`${code("declaration scope S:\n  input x content money")}¦`, "definition")).toBe("variable");
});
