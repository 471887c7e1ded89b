import { describe, expect, test } from "vitest";
import { rename } from "../../../core/editor/rename";
import { applyEdits } from "../../../core/source/diagnostic";
import { open } from "./project";
import { code, LOI, STATUTE, USTAWA } from "./statute";

function check(files, marked, name) {
  const { analysis, find } = open(files);
  const { path, offset } = find(marked);
  const outcome = rename(analysis, path, offset, name);
  if ("reason" in outcome) return outcome.reason;
  return {
    ...files,
    ...Object.fromEntries(outcome.files.map(({ file, edits }) => [file, applyEdits(files[file], edits)])),
  };
}

const everywhere = (files, pattern, name) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [file, text.replace(pattern, name)]));

describe("every use follows, and nothing else changes", () => {
  test.each([
    ["a scope", "declaration scope Allow¦ance", /Allowance/g, "Grant"],
    ["a scope, from a cram command", "test-scope Al¦one", /Alone/g, "LivingAlone"],
    ["a structure", "structure Per¦son", /Person/g, "Individual"],
    ["an enumeration", "content Sta¦tus", /Status/g, "Situation"],
    ["a field", "-- a¦ge", /\bage\b/g, "years_lived"],
    ["a case", "status: Sin¦gle", /Single/g, "Unmarried"],
    ["an output", "result.am¦ount", /amount/g, "due"],
    ["an input, which a cram command names", "input house¦hold", /(?<!What a )household/g, "home"],
    ["a subscope", "output res¦ult", /result/g, "outcome"],
    ["a state", "state gro¦ss", /gross/g, "before_cap"],
    ["a label", "exception ba¦se", /base/g, "general"],
    ["a function", "equals ca¦p", /\bcap\b/g, "at_most"],
    ["a function's parameter", "if sum_d¦ue", /sum_due/g, "owed"],
    ["a variable's parameter", "equals per¦son", /\bperson\b/g, "member"],
    ["a local name", "let ext¦ra", /extra/g, "x'"],
    ["a name bound by a pattern", "of part¦ner", /(?<!a )partner/g, "spouse"],
  ])("%s", (_, marked, pattern, name) => {
    expect(check(STATUTE, marked, name)).toEqual(everywhere(STATUTE, pattern, name));
  });

  test("in French and in Polish", () => {
    expect(check(LOI, "personne.â¦ge", "âge_révolu")).toEqual(everywhere(LOI, /âge/g, "âge_révolu"));
    expect(check(USTAWA, "struktura Oso¦ba", "Świadczący")).toEqual(everywhere(USTAWA, /Osoba/g, "Świadczący"));
  });

  test("a namesake in another scope stays", () => {
    const scope = (name, variable) =>
      code(
        `declaration scope ${name}:\n  output ${variable} content integer\nscope ${name}:\n  definition ${variable} equals 1`,
      );
    const renamed = check({ "a.catala_en": scope("A", "x") + scope("B", "x") }, "output ¦x", "y");
    expect(renamed).toEqual({ "a.catala_en": scope("A", "y") + scope("B", "x") });
  });

  test("a file that two programs include ties their names together", () => {
    const main = `${code("declaration scope S:\n  output total content integer")}> Include: shared.catala_en\n`;
    const files = {
      "a.catala_en": main,
      "b.catala_en": main,
      "shared.catala_en": code("scope S:\n  definition total equals 1"),
    };
    expect(check(files, "output to¦tal", "all_of_it")).toEqual(everywhere(files, /total/g, "all_of_it"));
  });

  test("an error elsewhere is no obstacle", () => {
    const files = everywhere(STATUTE, "equals $900", "equals if");
    expect(check(files, "-- a¦ge", "years")).toEqual(everywhere(files, /\bage\b/g, "years"));
  });
});

describe("refusals", () => {
  test.each([
    ["input house¦hold", "two words", "invalid"],
    ["input house¦hold", "", "invalid"],
    ["input house¦hold", "1st", "invalid"],
    ["input house¦hold", "household", "unchanged"],
    ["input house¦hold", "Home", "needs-lowercase"],
    ["structure Per¦son", "individual", "needs-capital"],
    ["input house¦hold", "content", "reserved"],
    ["input house¦hold", "money", "reserved"],
    ["status: Sin¦gle", "Absent", "reserved"],
    ["input house¦hold", "ceiling", "taken"],
    ["data a¦ge", "income", "taken"],
    ["status: Sin¦gle", "Couple", "taken"],
    ["structure Per¦son", "Allowance", "taken"],
    ["state gro¦ss", "net", "taken"],
    ["let ext¦ra", "ceiling", "capture"],
    ["context ceil¦ing", "extra", "capture"],
    ["context ceil¦ing", "cap", "capture"],
    ["if sum_d¦ue", "limit", "capture"],
    ["Money.ma¦x", "greatest", "library"],
    ["Using Ben¦efit", "Grant", "module"],
    ["Benefit A¦ct", "Law", "no-name"],
  ])("%s to %j is %s", (marked, name, reason) => {
    expect(check(STATUTE, marked, name)).toBe(reason);
  });

  test("a word is reserved only in the languages where the name is written", () => {
    expect(check(LOI, "résultat mon¦tant", "selon")).toBe("reserved");
    expect(check(LOI, "résultat mon¦tant", "match")).toEqual(everywhere(LOI, /montant/g, "match"));
  });

  test("two groups of definitions are not merged", () => {
    const text = code(`declaration scope S:\n  output x content integer
scope S:\n  label one definition x equals 1\n  label two definition x under condition false consequence equals 2`);
    expect(check({ "a.catala_en": text }, "label t¦wo", "one")).toBe("taken");
  });

  test("a case may not become ambiguous", () => {
    const text = code(
      `declaration enumeration A:\n  -- Yes\ndeclaration enumeration B:\n  -- Maybe\ndeclaration a content A equals Yes`,
    );
    expect(check({ "a.catala_en": text }, "May¦be", "Yes")).toBe("breaks");
  });

  test("a use in code that cannot be read is not left behind", () => {
    const files = everywhere(STATUTE, "max of extra, ceiling", "max of extra, ceiling + ) ceiling");
    expect(check(files, "context ceil¦ing", "most")).toBe("unreadable");
  });
});
