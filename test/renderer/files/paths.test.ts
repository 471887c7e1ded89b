import { expect, test } from "vitest";
import { isWithin, nameProblem, usualLanguage, withExtension } from "../../../renderer/files/paths";

test.each([
  ["Article 3.1", "Article 3.1.catala_fr"],
  ["loi.catala", "loi.catala_fr"],
  ["law.catala_en", "law.catala_en"],
  ["notes.md", "notes.md"],
])("a new file named %s is %s", (typed, name) => {
  expect(withExtension(typed, ".catala_fr")).toBe(name);
});

test("a name must suit every system", () => {
  for (const name of ["", "a/b", "why?", ".hidden", "end.", "CON", "nul.txt"])
    expect(nameProblem(name), name).toBeDefined();
  for (const name of ["Loi d’été", "contract", "section_2.catala_en"]) expect(nameProblem(name), name).toBeUndefined();
});

test("a folder holds only what is beneath it", () => {
  expect([isWithin("tests/a", "tests"), isWithin("tests2/a", "tests")]).toEqual([true, false]);
});

test("a new file is in the language of most of the others", () => {
  expect(usualLanguage(["a.catala_pl", "b.catala_pl", "c.catala_en"], "en")).toBe("pl");
  expect(usualLanguage(["clerk.toml"], "fr")).toBe("fr");
});
