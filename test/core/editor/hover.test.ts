import { expect, test } from "vitest";
import { hover } from "../../../core/editor/hover";
import { open } from "./project";
import { LOI, STATUTE, USTAWA } from "./statute";

function check(files, marked) {
  const { analysis, find } = open(files);
  const { path, offset } = find(marked);
  return hover(analysis, path, offset);
}

test.each([
  ["result.am¦ount", "output amount content money", "Paid each month."],
  ["head.a¦ge", "data age content integer", "In whole years."],
  ["-- Cou¦ple content partner", "-- Couple content Person", "Living with a partner."],
  ["content part¦ner", "partner content Person", undefined],
  ["max of ext¦ra", "extra content money", undefined],
  ["equals per¦son.income", "person content Person", undefined],
  ["condition elig¦ible", "internal eligible condition", undefined],
  ["equals ca¦p of", "cap content money depends on sum_due content money, limit content money", undefined],
  ["exception ba¦se", "label base", undefined],
  ["definition amount state n¦et", "output amount content money state net", "Paid each month."],
])("%s", (marked, code, doc) => {
  expect(check(STATUTE, marked)).toMatchObject({ code, doc });
});

test("a scope shows what goes in and comes out, with types as the reader writes them", () => {
  expect(check(STATUTE, "Benefit.Allow¦ance")).toMatchObject({
    code: "scope Allowance:\n  input household content Benefit.Household\n  context ceiling content money\n  output amount content money",
    doc: "What a household is paid.",
    declaration: { file: "benefit.catala_en", headings: ["Benefit Act", "Article 1"] },
  });
});

test("a library function has its type", () => {
  expect(check(STATUTE, "Money.ma¦x")).toMatchObject({
    kind: "function",
    code: expect.stringMatching(/^max content money depends on/),
  });
});

test("it speaks the file's language", () => {
  expect(check(LOI, "personne.â¦ge")).toMatchObject({ code: "donnée âge contenu entier", doc: "En années révolues." });
  expect(check(USTAWA, "definicja kw¦ota").code).toBe("wyjście kwota typu pieniądze");
});

test("a mistake in one definition does not silence the others", () => {
  const files = { ...STATUTE, "benefit.catala_en": STATUTE["benefit.catala_en"].replace("equals $900", "equals if") };
  expect(check(files, "head.a¦ge").code).toBe("data age content integer");
});

test("prose and keywords have nothing to say", () => {
  expect(check(STATUTE, "Benefit A¦ct")).toBeUndefined();
  expect(check(STATUTE, "mat¦ch")).toBeUndefined();
});
