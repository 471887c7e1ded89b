import { describe, expect, test } from "vitest";
import { complete } from "../../../core/editor/completion/complete";
import { snippetText } from "../../../core/editor/snippet";
import { open } from "./project";
import { code, LOI, STATUTE, USTAWA } from "./statute";

/** Completes at the `¦` of text added to the end of a file. */
function completions(added, file = "parts/couples.catala_en", files = STATUTE) {
  const text = `${files[file] ?? ""}\n${added}`;
  const { analysis, source } = open({ ...files, [file]: text.replace("¦", "") });
  const found = complete(analysis, source(file), text.indexOf("¦"));
  return found && { ...found, typed: text.slice(found.start, text.indexOf("¦")) };
}

const labels = (...args) => completions(...args)?.options.map(({ label }) => label);
const inScope = (text) => labels(code(`scope Allowance:\n  ${text}`));
const inExpression = (text) => inScope(`definition ceiling equals ${text}`);
const inTest = (text) => labels(code(`scope Alone:\n  ${text}`), "cases.catala_en");
const PERSON = ["age", "income"];

describe("after a dot", () => {
  test.each([
    "household.head.¦",
    "household.head.in¦",
    "if household.head.¦ then",
    "(household.head).¦",
    "household.head.Person.¦",
    "if household.status with pattern Couple content other and other.¦",
    "match household.status with pattern -- Single: (if true then $0 else $1) -- Couple content other: other.¦",
    "(let h equals household in h.head).¦",
    "let p equals match household.status with pattern -- Single: household.head -- Couple content c: c in p.¦",
    "let h equals household in let p equals h.head in p.¦",
    "let (n, p) equals (1, household.head) in p.¦",
    "exists child among household.children such that child.¦",
    "for all child among household.children we have (1 + child.¦",
    "map each c among household.children such that c.age > 1 to c.¦",
    "combine all c among household.children in total initially $0 with total + c.¦",
    "sort all c among household.children in increasing order of c.¦",
    "let young equals list of c among household.children such that c.age < 3 in exists y among young such that y.¦",
    "(content of c among household.children such that c.age is minimum).¦",
    "match household.status with pattern -- Single: $0 -- Couple content other: other.¦",
    "Person { -- age: 1 -- income: $0 }.¦",
    "let (a, b) equals (household.children, household.children) in map each (x, y) among (a, b) to y.¦",
  ])("%s", (text) => {
    expect(inExpression(text)).toEqual(PERSON);
  });

  test("a parameter has its declared type", () => {
    expect(inScope("definition share of person equals person.¦")).toEqual(PERSON);
    expect(labels(code("declaration f content money depends on p content Person equals p.¦"))).toEqual(PERSON);
  });

  test("a subscope and a call show outputs only", () => {
    expect(inTest("assertion result.¦")).toEqual(["amount"]);
    expect(inTest("assertion (output of Benefit.Allowance with { -- ceiling: $1 }).¦")).toEqual(["amount"]);
  });

  test("a module shows its values and types, and an enumeration its cases", () => {
    expect(inTest("assertion Benefit.¦")).toEqual(["cap", "Status", "Person", "Household", "Allowance"]);
    expect(inTest("assertion Benefit.Status.¦")).toEqual(["Single", "Couple"]);
    expect(inExpression("Money.¦")).toEqual(expect.arrayContaining(["max", "min"]));
  });

  test("in French and in Polish", () => {
    expect(labels(code("champ d'application Aide:\n  assertion personne.¦"), "aide.catala_fr", LOI)).toEqual([
      "âge",
      "situation_connue",
    ]);
    expect(labels(code("zakres Ulga:\n  asercja osoba.¦"), "ulga.catala_pl", USTAWA)).toEqual(["wiek"]);
  });

  test("in a block that has no closing fence yet", () => {
    expect(labels("```catala\nscope Allowance:\n  definition ceiling equals household.head.¦")).toEqual(PERSON);
  });

  test("options carry their type and documentation", () => {
    const { options } = completions(code("scope Allowance:\n  assertion household.head.¦"));
    expect(options[0]).toMatchObject({ kind: "field", detail: "integer", doc: "In whole years." });
  });
});

describe("arms, fields and inputs", () => {
  test("the cases that a match lacks", () => {
    expect(inExpression("match household.status with pattern -- ¦")).toEqual(["Single", "Couple", "anything"]);
    expect(inExpression("match household.status with pattern -- Single: $0 -- ¦")).toEqual(["Couple", "anything"]);
    expect(inExpression("match household.status with pattern -- ¦\n -- Single: $0")).toEqual(["Couple", "anything"]);
  });

  test("all the arms at once", () => {
    const { options } = completions(
      code("scope Allowance:\n  definition ceiling equals match household.status with pattern ¦"),
    );
    expect(snippetText(options[0].snippet)).toBe("\n-- Single: \n-- Couple content x: ");
  });

  test("the cases of a pattern test", () => {
    expect(inExpression("if household.status with pattern ¦")).toEqual(["Single", "Couple"]);
  });

  test("the fields that a literal lacks, even after a nested one", () => {
    expect(inExpression("Person { ¦")).toEqual(PERSON);
    expect(inExpression("Household { -- head: Person { -- age: 1 -- income: $0 } -- ¦ -- status: Single }")).toEqual([
      "children",
    ]);
    expect(inExpression("household.head but replace { -- ¦")).toEqual(PERSON);
  });

  test("a scope's inputs", () => {
    expect(inTest("assertion output of Benefit.Allowance with { -- ¦")).toEqual(["household", "ceiling"]);
    expect(inTest("definition result.¦")).toEqual(["household", "ceiling"]);
  });
});

describe("the head of a clause", () => {
  test.each([
    ["definition ¦", ["ceiling", "eligible", "share", "amount"]],
    ["rule ¦", ["eligible"]],
    ["definition amount state ¦", ["gross", "net"]],
    ["definition share of ¦", ["person"]],
    ["definition amount ¦", ["state", "under condition", "equals"]],
    ["exception ¦", ["base", "definition", "rule"]],
    ["definition ceiling under condition true consequence ¦", ["equals"]],
  ])("%s", (text, expected) => {
    expect(inScope(text)).toEqual(expected);
  });

  test("the scopes that can be opened", () => {
    expect(labels(code("scope ¦"))).toEqual(["Allowance"]);
  });

  test("after a whole definition come the next clause and its snippets", () => {
    expect(inScope("definition ceiling equals $1\n  de¦")).toEqual(
      expect.arrayContaining(["definition", "declaration scope"]),
    );
  });
});

describe("names in an expression", () => {
  test("locals, variables, functions, cases and library functions", () => {
    const names = ["mine", "household", "cap", "Single", "Money", "Money.max", "if"];
    expect(inExpression("let mine equals 1 in ¦")).toEqual(expect.arrayContaining(names));
  });

  test.each([
    "(let gone equals 1 in gone) + ¦",
    "let gone equals ¦",
    "if exists gone among [1] such that gone = 1 then ¦",
    "match household.status with pattern -- Couple content gone: $0 -- Single: ¦",
    "let gone equals $1 in gone\n  definition share of person equals ¦",
  ])("a local is not offered outside its reach: %s", (text) => {
    expect(inExpression(text)).toContain("household");
    expect(inExpression(text)).not.toContain("gone");
  });

  test("the cases of the expected type come first", () => {
    const { options } = completions(code("scope Allowance:\n  assertion household.status = ¦"));
    expect(options.toSorted((a, b) => (b.priority ?? 0) - (a.priority ?? 0))[0].label).toBe("Single");
  });

  test("a case that two enumerations have is qualified", () => {
    const text = code("declaration enumeration Room:\n  -- Single\nscope Allowance:\n  assertion ¦");
    expect(labels(text)).toEqual(expect.arrayContaining(["Status.Single", "Room.Single", "Couple"]));
  });
});

describe("declarations", () => {
  test("types follow `content`", () => {
    const types = ["money", "list of", "Person", "Status", "Date"];
    expect(labels(code("declaration structure New:\n  data x content ¦"))).toEqual(expect.arrayContaining(types));
    expect(labels(code("declaration structure New:\n  data x content list of (money, ¦"))).toEqual(
      expect.arrayContaining(types),
    );
    expect(labels(code("declaration structure New:\n  data x content Benefit.¦"), "cases.catala_en")).toContain(
      "Household",
    );
  });

  test("scopes follow a subscope's name", () => {
    expect(labels(code("declaration scope New:\n  sub scope ¦"))).toEqual(["Allowance"]);
  });

  test("a new name is left to the drafter", () => {
    expect(labels(code("declaration structure New:\n  data na¦"))).toEqual([]);
    expect(labels(code("declaration scope Ne¦"))).toEqual([]);
  });
});

describe("keywords", () => {
  test("are in the file's language", () => {
    expect(labels(code("déclaration champ d'application N:\n  ¦"), "aide.catala_fr", LOI)).toContain("résultat");
    expect(labels(code("zakres Ulga:\n  definicja kwota ¦"), "ulga.catala_pl", USTAWA)).toEqual([
      "pod warunkiem",
      "wynosi",
    ]);
  });

  test("one of several words is completed from its start", () => {
    expect(completions(code("scope Allowance:\n  definition ceiling under co¦")).typed).toBe("under co");
    expect(completions(code("champ d'app¦"), "aide.catala_fr", LOI).typed).toBe("champ d'app");
  });
});

describe("outside code", () => {
  test("modules, files and scopes", () => {
    expect(labels("> Using ¦", "new.catala_en")).toEqual(["Benefit"]);
    expect(labels("> Usage de Be¦", "neuf.catala_fr")).toEqual(["Benefit"]);
    expect(labels("> Include: ¦", "parts/new.catala_en")).toContain("couples.catala_en");
    expect(labels(code("$ catala test-scope ¦", "catala-test-cli"), "cases.catala_en")).toEqual(["Alone"]);
  });

  test("prose and comments are left alone", () => {
    expect(labels("The household.¦")).toBeUndefined();
    expect(labels(code("scope Allowance:\n  # the household.¦"))).toBeUndefined();
  });
});

test("every prefix of a file can be completed", () => {
  const text = STATUTE["parts/couples.catala_en"] + STATUTE["cases.catala_en"];
  const { analysis, source } = open({ ...STATUTE, "cases.catala_en": text });
  for (let offset = 0; offset <= text.length; offset++) {
    expect(complete(analysis, source("cases.catala_en"), offset)?.start ?? 0).toBeLessThanOrEqual(offset);
  }
});
