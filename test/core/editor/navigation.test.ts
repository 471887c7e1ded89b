import { expect, test } from "vitest";
import { findPlaces } from "../../../core/editor/navigation";
import { open } from "./project";
import { LOI, STATUTE } from "./statute";

function check(marked, to, files = STATUTE) {
  const { analysis, find } = open(files);
  const { path, offset } = find(marked);
  return findPlaces(analysis, path, offset, to)?.locations.map(
    ({ file, headings, excerpt }) => `${headings.at(-1) ?? file}: ${excerpt.before}[${excerpt.match}]`,
  );
}

test("a declaration is found from an included file and from another module", () => {
  expect(check("condition elig¦ible", "declaration")).toEqual(["Article 1: internal [eligible]"]);
  expect(check("result.am¦ount", "declaration")).toEqual(["Article 1: output [amount]"]);
  expect(check("personne.â¦ge", "declaration", LOI)).toEqual(["Article 1: donnée [âge]"]);
});

test("definitions are listed by article", () => {
  expect(check("result.am¦ount", "definitions")).toEqual([
    "Article 1: label base definition [amount]",
    "Article 1: definition [amount]",
    "Article 2: exception base definition [amount]",
  ]);
});

test("an input is defined by the scopes that call its own", () => {
  expect(check("input house¦hold", "definitions")).toEqual(["cases.catala_en: definition result.[household]"]);
});

test("a field is defined by its declaration", () => {
  expect(check("head.a¦ge", "definitions")).toEqual(["Article 1: data [age]"]);
});

test("uses are found in the files that import the module", () => {
  expect(check("data a¦ge", "uses")).toEqual([
    "Article 1: rule eligible under condition household.head.[age]",
    "cases.catala_en: -- head: Benefit.Person { -- [age]",
  ]);
});

test("directives and cram commands lead somewhere too", () => {
  expect(check("Using Ben¦efit", "declaration")).toEqual(["benefit.catala_en: > Module [Benefit]"]);
  expect(check("parts/cou¦ples", "declaration")).toEqual(["Article 2: []"]);
  expect(check("test-scope Al¦one", "declaration")).toEqual(["cases.catala_en: declaration scope [Alone]"]);
});

test("a library function is declared in the library", () => {
  const { analysis, find } = open(STATUTE);
  const { path, offset } = find("Money.ma¦x");
  expect(findPlaces(analysis, path, offset, "declaration").locations[0].file).toBe("libcatala/money_en.catala_en");
});

test("prose names nothing", () => {
  expect(check("Benefit A¦ct", "uses")).toBeUndefined();
});
