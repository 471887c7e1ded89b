import { expect, test } from "vitest";
import { outline, projectSymbols } from "../../../core/editor/outline";
import { open } from "./project";
import { code, LOI, STATUTE, USTAWA } from "./statute";

function check(files, name) {
  const { analysis, source } = open(files);
  const lines = (entries, depth) =>
    entries.flatMap(({ kind, name, children }) => [
      `${" ".repeat(depth)}${kind} ${name}`,
      ...lines(children, depth + 1),
    ]);
  return lines(outline(analysis, source(name)), 0);
}

test("code stands under the heading that it implements", () => {
  expect(check(STATUTE, "parts/couples.catala_en")).toEqual([
    "heading Article 2",
    " scope-use Allowance",
    "  exception amount",
  ]);
  expect(check(USTAWA, "ulga.catala_pl")).toEqual([
    "heading Ustawa",
    " heading Artykuł 1",
    "  structure Osoba",
    "  scope Ulga",
    "  scope-use Ulga",
    "   definition kwota",
  ]);
});

test("tests of both kinds are listed", () => {
  expect(check(STATUTE, "cases.catala_en")).toEqual([
    "test Alone",
    "scope-use Alone",
    " definition result.household",
    "cram test-scope Alone",
    "cram exceptions --scope=Alone --variable=result.household",
  ]);
});

test("a scope opened under each paragraph is named once, and a broken block hides nothing else", () => {
  const text = `## A\n${code("scope S:\n  definition a equals 1")}${code("what is this")}${code("scope S:\n  definition b equals 1")}### B\n# C\n`;
  expect(check({ "a.catala_en": text }, "a.catala_en")).toEqual([
    "heading A",
    " scope-use S",
    "  definition a",
    "  definition b",
    " heading B",
    "heading C",
  ]);
});

test("the project's symbols are its articles and declarations, at their names", () => {
  const symbols = projectSymbols(open(LOI).analysis);
  expect(symbols.map(({ name }) => name)).toEqual(["Loi d'aide", "Article 1", "Situation", "Personne", "Aide"]);
  const { file, start, end } = symbols.at(-1);
  expect(LOI[file].slice(start - 12, end)).toBe("application Aide");
});
