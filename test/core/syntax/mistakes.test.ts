import { expect, test } from "vitest";
import { SYNTAX_WORDING } from "../../../core/report/wording/syntax";
import { applyEdits } from "../../../core/source/diagnostic";
import { parseBlock } from "../../../core/syntax/parse";
import { inDeclaration as member, inDefinition as value, inScope as clause } from "./support";

const block = (text) => text;
const french = (text) => value(text, "fr");
const frenchClause = (text) => clause(text, "fr");
const frenchBlock = (text) => text;
const IN_FRENCH = [french, frenchClause, frenchBlock];

/** For each kind: where the text stands, the text, and the text once fixed, if a fix is safe. */
const MISTAKES = {
  "non-portable-spelling": [
    [frenchBlock, "champ d’application S:", "champ d'application S:"],
    [french, "a\u0302ge", "âge"],
    [french, "1\u00a0000 €", "1 000 €"],
  ],
  "invalid-character": [
    [value, "a ? b"],
    [value, "a\u200b"],
    [value, "`a"],
  ],
  "foreign-block": [
    [block, "champ d'application S: définition x égal à arrondi de 0,5", "scope S: definition x equals round of 0.5"],
    [block, "champ d'application S: définition x égal à 5 €"],
    [block, "champ d'application S: définition year égal à 5"],
  ],
  "foreign-keyword": [
    [clause, "definition x égal à 1", "definition x equals 1"],
    [value, "if a alors b else c", "if a then b else c"],
    [frenchClause, "definicja x égal à 1", "définition x égal à 1"],
  ],
  "misspelt-keyword": [
    [clause, "defintion x equals 1", "definition x equals 1"],
    [clause, "Definition x equals 1", "definition x equals 1"],
    [clause, "exeption\n  rule x fulfilled", "exception\n  rule x fulfilled"],
    [clause, "rule x under conditon a consequence fulfilled", "rule x under condition a consequence fulfilled"],
    [member, "ouput x content money", "output x content money"],
    [member, "output x content list money", "output x content list of money"],
    [value, "if a then 1 elif b then 2 else 3", "if a then 1 else if b then 2 else 3"],
    [value, "for each a among l we have a", "for all a among l we have a"],
    [french, "nombre d'enfants", "nombre de enfants"],
    [
      frenchBlock,
      "déclaration structure P:\n  donnée a contenu liste d'entier\n  donnée b contenu date",
      "déclaration structure P:\n  donnée a contenu liste de entier\n  donnée b contenu date",
    ],
    [
      frenchBlock,
      "déclaration champ d'application S:\n  entrée a contenu liste d'entier\n  entrée b contenu date",
      "déclaration champ d'application S:\n  entrée a contenu liste de entier\n  entrée b contenu date",
    ],
    [frenchClause, "définition x egal a 1", "définition x égal à 1"],
  ],
  "wrong-symbol": [
    [clause, "definition x = 1", "definition x equals 1"],
    [clause, "definition x:=1", "definition x equals 1"],
    [clause, "definition x under condition a then 1", "definition x under condition a consequence equals 1"],
    [member, "input x: money", "input x content money"],
    [value, "let a = 1 in a", "let a equals 1 in a"],
    [value, "if a equals b then 1 else 2", "if a = b then 1 else 2"],
    [value, "a == b", "a = b"],
    [value, "match a with pattern -- A of b: b", "match a with pattern -- A content b: b"],
    [value, "match a with pattern -- A: 1 -- _: 2", "match a with pattern -- A: 1 -- anything: 2"],
    [value, "match a with pattern -- A: 1 -- otherwise: 2", "match a with pattern -- A: 1 -- anything: 2"],
    [value, "a <> b", "a != b"],
    [value, "a&&b", "a and b"],
    [value, "a ≤ b", "a <= b"],
    [value, "a –1", "a - 1"],
    [value, "x--1", "x - -1"],
    [value, "t.1.2", "t.1 .2"],
    [value, "[1,2]", "[1;2]"],
    [french, "[1,2,3]"],
    [value, "1 // why", "1 # why"],
    [value, "for all a among l such that a", "for all a among l we have a"],
    [value, "match a with pattern – A : 0 -- B : 1", "match a with pattern -- A : 0 -- B : 1"],
    [value, "match a with pattern -- A : 0\n - B : 1", "match a with pattern -- A : 0\n -- B : 1"],
  ],
  "wrong-initial": [
    [block, "scope tax:", "scope Tax:"],
    [member, "input Income content money", "input income content money"],
  ],
  "name-in-several-words": [
    [member, "input date of birth content date", "input date_of_birth content date"],
    [clause, "definition net-income equals 1", "definition net_income equals 1"],
    [block, "scope Income Tax:", "scope IncomeTax:"],
  ],
  "keyword-as-name": [
    [member, "input date content date"],
    [value, "year + 1"],
    [value, "sum + 1"],
  ],
  "keyword-swallows-name": [[french, "a ou bien_loué"]],
  "reserved-name": [[member, "input number content integer"]],
  "unknown-type-word": [
    [member, "input x content argent", "input x content money"],
    [member, "input x content int", "input x content integer"],
    [member, "input x content decimel", "input x content decimal"],
    [member, "input x content string"],
  ],
  "number-notation": [
    [value, "1,000", "1000"],
    [value, "1 000 000.5", "1000000.5"],
    [value, "1,5", "1.5"],
    [value, ".5 * a", "0.5 * a"],
    [french, "0.20", "0,20"],
  ],
  "money-notation": [
    [value, "500$", "$500"],
    [value, "$1 000", "$1,000"],
    [value, "$-3", "-$3"],
    [french, "12.50 €", "12,50 €"],
    [french, "€1,000.50", "1 000,50 €"],
    [french, "1.000 €"],
  ],
  "odd-digit-groups": [
    [value, "$12,50"],
    [french, "f de 1 2 €"],
  ],
  "too-many-cents": [
    [value, "$1.234"],
    [french, "1,234 €"],
  ],
  "date-notation": [
    [value, "2024-12-31", "|2024-12-31|"],
    [value, "|31/12/2024|", "|2024-12-31|"],
    [value, "|12/31/2024|", "|2024-12-31|"],
    [value, "31.12.2024", "|2024-12-31|"],
    [value, "|2024-1-5|", "|2024-01-05|"],
    [value, "|01/02/2024|"],
    [value, "|1 May 2024|"],
    [french, "|01/02/2024|", "|2024-02-01|"],
    [french, "1.2.2024", "|2024-02-01|"],
  ],
  "nonexistent-date": [
    [value, "|2023-02-29|"],
    [value, "|2023-13-01|"],
  ],
  "duration-notation": [
    [value, "30 days", "30 day"],
    [value, "2 weeks", "14 day"],
    [french, "18 ans", "18 an"],
  ],
  "fractional-duration": [[value, "1.5 year"]],
  "duration-too-long": [[value, "4611686018427387904 day"]],
  "glued-minus": [
    [value, "x-1", "x - 1"],
    [value, "x -$5.50", "x - $5.50"],
    [french, "x-1 000 €", "x - 1 000 €"],
  ],
  "unclosed-string": [[clause, '#[doc = "why]\n  rule x fulfilled']],
  "misplaced-string": [[value, '"single"']],
  "missing-word": [
    [clause, "definition x under condition a equals 1", "definition x under condition a consequence equals 1"],
    [clause, "x equals 1", "definition x equals 1"],
    [clause, "rule x"],
    [member, "input x money", "input x content money"],
    [block, "scope S\n  rule x fulfilled", "scope S:\n  rule x fulfilled"],
    [block, "declaration P:\n  data x content A", "declaration structure P:\n  data x content A"],
    [value, "if a b else c", "if a then b else c"],
    [value, "let a equals 1\n a", "let a equals 1 in\n a"],
    [value, "f(a)", "f of (a)"],
    [value, "P { a: 1 }", "P { -- a: 1 }"],
  ],
  "missing-else": [
    [value, "if a then b"],
    [value, "if a then b\n    c", "if a then b\n    else c"],
  ],
  "missing-operator": [
    [value, "rate amount"],
    [clause, "rule x under condition a\n b\n consequence fulfilled"],
  ],
  "missing-part": [
    [value, "1 +"],
    [value, "person."],
    [value, "match a with pattern"],
    [value, "P { }"],
    [member, "input x content"],
    [member, "output content money"],
    [block, "scope :"],
    [block, "declaration S:"],
  ],
  "unclosed-bracket": [
    [value, "(a + b", "(a + b)"],
    [value, "P { -- a: 1", "P { -- a: 1 }"],
    [value, "(a + b * c"],
  ],
  "unopened-bracket": [[value, "a + b)"]],
  "superfluous-token": [
    [value, "1;", "1"],
    [value, "$1.", "$1"],
    [member, "input x content condition", "input x condition"],
    [value, "P { -- a: 1, -- b: 2 }", "P { -- a: 1 -- b: 2 }"],
    [clause, "definition x consequence equals 1", "definition x equals 1"],
  ],
  "words-out-of-order": [
    [member, "output context x content A", "context output x content A"],
    [clause, "exception a label b rule x fulfilled", "label b exception a rule x fulfilled"],
  ],
  "misplaced-doc-comment": [
    [value, "if a then b\n#### or\n## not\nelse c", "if a then b\n# or\n# not\nelse c"],
    [value, "a ## plus\n + b", "a # plus\n + b"],
  ],
  "dangling-attribute": [[block, "scope S:\n#[test]\n"]],
  "clause-outside-scope": [
    [block, "definition x equals 1\ndefinition y equals 2"],
    [member, "output x content A\n  definition x equals 1", "output x content A\n\nscope S:\n  definition x equals 1"],
  ],
  "missing-declaration": [
    [
      block,
      "#[test]\nscope S:\n  input x content A\n  output y content A",
      "#[test]\ndeclaration scope S:\n  input x content A\n  output y content A",
    ],
  ],
  "misplaced-member": [
    [clause, "rule a fulfilled\n  input x content A\n  output y content A"],
    [member, "data x content A"],
    [block, "-- A"],
  ],
  "condition-after-value": [[value, "1 under condition a"]],
  "rule-with-value": [[clause, "rule x equals true"]],
  "definition-fulfilled": [[clause, "definition x fulfilled"]],
  "argument-needs-parentheses": [[value, "f of a + 1, b"]],
  "extremum-of-values": [[value, "maximum of a, $0"]],
  "sum-of-what": [
    [value, "sum of amounts"],
    [french, "somme de montants"],
  ],
  "unit-after-value": [
    [value, "start + delay day"],
    [value, "amount * (a + b)%"],
  ],
  "call-needs-parentheses": [[value, "output of M.T.y", "(output of M.T).y"]],
  "field-after-match": [[value, "P { -- a: match b with pattern -- A: 1 -- c: 2 }"]],
  "unexpected-code": [
    [value, "1\nThe tax is due."],
    [member, "input x content decimal = 5"],
  ],
  "unfinished-code": [[value, "content of a among l such that a is"]],
  "nested-too-deeply": [[(depth) => value(`${"(".repeat(depth)}1${")".repeat(depth)}`), 100_000]],
  "missing-qualifier": [[member, "x content A"]],
  "internal-output": [[member, "internal output x content A", "output x content A"]],
  "subscope-qualifier": [[member, "context x scope T", "x scope T"]],
  "state-of-builtin": [[value, "round state a"]],
  "not-date-rounding": [[clause, "date rounding up", "date round up"]],
  "tuple-index-below-one": [[value, "t.0"]],
  "mixed-logic": [[value, "a and b or c and d"]],
  "chained-comparison": [[value, "0 < a <= 5"]],
  "operator-not-for-dates": [
    [value, "a *@ b"],
    [value, "-@ a"],
  ],
  "match-needs-parentheses": [[value, "match f of a with pattern -- A: 1", "match (f of a) with pattern -- A: 1"]],
};

test("every kind of problem has a case", () => {
  expect(Object.keys(MISTAKES).sort()).toEqual(Object.keys(SYNTAX_WORDING).sort());
});

const CASES = Object.entries(MISTAKES).flatMap(([kind, cases]) =>
  cases.map(([place, text, mended]) => ({
    kind,
    place,
    text,
    mended,
    language: IN_FRENCH.includes(place) ? "fr" : "en",
  })),
);

test.each(CASES)("$kind: $text", ({ kind, place, text, mended, language }) => {
  const { faults } = parseBlock(place(text), language);
  expect(faults.map(({ problem }) => problem.kind)).toEqual([kind]);
  const [{ fix, severity }] = faults;
  expect(severity).toBe(["non-portable-spelling", "odd-digit-groups"].includes(kind) ? "advice" : "error");
  expect(fix && applyEdits(place(text), fix)).toBe(mended && place(mended));
  if (mended) expect(parseBlock(place(mended), language).faults).toEqual([]);
});

test("each is told in English and in French", async () => {
  const told = CASES.map(({ kind, place, text, language }) => {
    const [{ problem }] = parseBlock(place(text), language).faults;
    const { en, fr } = SYNTAX_WORDING[kind];
    return `${JSON.stringify(text)}\n  ${en(problem, language)}\n  ${fr(problem, language)}\n`;
  });
  await expect(told.join("")).toMatchFileSnapshot("mistakes.txt");
});
