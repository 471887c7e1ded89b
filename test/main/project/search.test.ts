import { expect, test } from "vitest";
import { MAX_MATCHES, replacements, search } from "../../../main/project/search";
import { openProject } from "../support";

const found = async (text, query) =>
  (await search(openProject({ "a.catala_fr": text }), query)).matches.map((match) => match.text);

test("a match has its place and its article, and unsaved text is searched", async () => {
  const project = openProject({ "a.catala_en": "nothing\n", "b.pdf": "rate" });
  project.type("a.catala_en", "# Article 1\n\nThe rate is low.\n");
  expect((await search(project, { text: "rate" })).matches).toMatchObject([
    { before: "The ", after: " is low.", place: { file: "a.catala_en", line: 3, column: 5, headings: ["Article 1"] } },
  ]);
});

test("what looks the same matches, and nothing is a pattern", async () => {
  expect(await found("d’été d'e\u0301te\u0301", { text: "d'été" })).toHaveLength(2);
  expect(await found("1\u202f000 €", { text: "1 000" })).toHaveLength(1);
  expect(await found("$1.5 $125", { text: "$1.5" })).toEqual(["$1.5"]);
  expect(await found("Taux taux taux_réduit", { text: "taux", matchCase: true, wholeWord: true })).toEqual(["taux"]);
});

test("the list is cut short, but a replacement is not", async () => {
  const project = openProject({ "a.catala_en": "x\n".repeat(MAX_MATCHES + 1) });
  expect(await search(project, { text: "x" })).toMatchObject({ truncated: true });
  project.changes.edit(replacements(project, { text: "x" }, "$&"), "edit");
  expect(project.disk.read("a.catala_en")).toBe("$&\n".repeat(MAX_MATCHES + 1));
});
