// One minimal program for each mistake that is found after parsing. «…» marks the place that the error points at.
import { block } from "./programs";

export interface Mistake {
  readonly name: string;
  readonly kind: string;
  readonly files: Record<string, string>;
  /** Whether it comes with a fix, which must then give a program without errors. */
  readonly isFixable?: true;
}

const scope = (declarations: string, clauses: string, rest = "") =>
  `declaration scope S:\n  ${declarations}\nscope S:\n  ${clauses}\n${rest}`;
const value = (type: string, expression: string, rest = "") =>
  `declaration k content ${type} equals ${expression}\n${rest}`;
const COLOUR = "declaration enumeration Colour:\n  -- Red\n  -- Green\n  -- Other content integer";
const PERSON = "declaration structure Person:\n  data age content integer\n  data income content money";
const TAX = `declaration scope Tax:
  input income content money
  internal rate content decimal
  output due content money
scope Tax:
  definition rate equals 10%
  definition due equals income * rate`;
const WRAP = "declaration scope Wrap:\n  output t scope Tax\nscope Wrap:\n  definition t.income equals $1";
const RATES = `> Module Rates
${block("declaration base content decimal equals 5%\ndeclaration structure Band:\n  data top content money\ndeclaration enumeration Zone:\n  -- North", "catala-metadata")}
${block("declaration secret content integer equals 1\ndeclaration scope Hidden:\n  output x content integer\nscope Hidden:\n  definition x equals 1")}`;
const X = "output x content integer";
const STATES = "output x content integer\n    state gross\n    state net";

const inCode = (kind: string, code: string, isFixable?: true, name = kind): Mistake => ({
  name,
  kind,
  files: { "main.catala_en": block(code) },
  ...(isFixable && { isFixable }),
});
const withFiles = (kind: string, files: Record<string, string>, isFixable?: true): Mistake => ({
  name: kind,
  kind,
  files,
  ...(isFixable && { isFixable }),
});
const withRates = (kind: string, code: string, isFixable?: true) =>
  withFiles(kind, { "main.catala_en": `> Using Rates\n${block(code)}`, "rates.catala_en": RATES }, isFixable);

const doubling = Object.fromEntries(
  Array.from({ length: 15 }, (_, n) => [`f${n}.catala_en`, n < 14 ? `> Include: f${n + 1}.catala_en\n`.repeat(2) : ""]),
);

export const MISTAKES: readonly Mistake[] = [
  withFiles(
    "include-missing",
    { "main.catala_en": ">« Include: part_on.catala_en»\n", "part_one.catala_en": "" },
    true,
  ),
  withFiles("include-with-space", { "main.catala_en": ">« Include: part two.catala_en»\n", "part two.catala_en": "" }),
  withFiles("include-of-module", { "main.catala_en": ">« Include: rates.catala_en»\n", "rates.catala_en": RATES }),
  withFiles("include-cycle", {
    "main.catala_en": "> Include: a.catala_en\n",
    "a.catala_en": ">« Include: main.catala_en»\n",
  }),
  withFiles("too-many-includes", { "main.catala_en": "> Include: f0.catala_en\n", ...doubling }),
  withFiles("language-unknown", { "main.catala_en": ">« Include: notes.txt»\n", "notes.txt": "" }),
  withFiles("module-declared-twice", { "main.catala_en": "> Module «Main»\n> Module Main\n" }),
  withFiles("module-misnamed", { "main.catala_en": "> Module «Other»\n" }, true),
  withFiles(
    "module-missing",
    { "main.catala_en": `> Using «Rtaes»\n${block(value("decimal", "1.0"))}`, "rates.catala_en": RATES },
    true,
  ),
  withFiles("module-ambiguous", {
    "main.catala_en": "> Using «Rates»\n",
    "rates.catala_en": RATES,
    "rates.catala_fr": "> Module Rates\n",
  }),
  withFiles("not-a-module", { "main.catala_en": "> Using «Rates»\n", "rates.catala_en": "" }),
  withFiles("module-cycle", {
    "main.catala_en": "> Module Main\n> Using Rates\n",
    "rates.catala_en": "> Module Rates\n> Using «Main»\n",
  }),
  withFiles("code-in-external-module", {
    "main.catala_en": `> Module Main external\n${block("declaration «k» content integer equals 1")}`,
  }),

  inCode(
    "unknown-name",
    scope(`input income content integer\n  ${X}`, "definition x equals «incme» + 1"),
    true,
    "misspelt variable",
  ),
  inCode("unknown-name", scope("output total content integer", "definition «totl» equals 1"), true, "misspelt target"),
  inCode("unknown-name", `${TAX}\nscope «Taxe»:\n  assertion due > $0`, true, "misspelt scope"),
  inCode("unknown-name", value("«Colur»", "Red", COLOUR), true, "misspelt type"),
  inCode("unknown-name", value("Colour", "«Gren»", COLOUR), true, "misspelt case"),
  inCode("unknown-name", value("money", "«Mony».max of $1, $2"), true, "misspelt module"),
  inCode("unknown-name", value("money", "Money.«trunkate» of $1"), true, "misspelt library function"),
  inCode(
    "unknown-name",
    value("Person", "Person { -- «aeg»: 1 -- income: $1 }", PERSON),
    true,
    "misspelt field of a literal",
  ),
  inCode(
    "unknown-name",
    scope("output x content money", "definition x equals (output of Tax with { -- «incom»: $1 }).due", TAX),
    true,
    "misspelt input",
  ),
  inCode(
    "unknown-name",
    scope(X, "label base definition x equals 1\n  exception «bsae» definition x equals 2"),
    true,
    "misspelt label",
  ),
  inCode(
    "unknown-name",
    scope(X, "definition x equals 1\n  exception «general» definition x equals 2"),
    undefined,
    "unknown label",
  ),
  inCode(
    "unknown-name",
    scope(STATES, "definition x state «gros» equals 1\n  definition x state net equals x"),
    true,
    "misspelt state",
  ),
  inCode("unknown-name", value("integer", "«Elsewhere».k"), undefined, "module that is not used"),
  inCode("foreign-word", value("boolean", "«vrai»"), true),
  inCode("foreign-word", value("optional of integer", "«Présent» content 1"), true, "foreign case"),
  inCode("wrong-kind", value("Date.Month", "«Date».May")),
  inCode("wrong-kind", `${PERSON}\nscope «Person»:\n  assertion true`, undefined, "structure used as a scope"),
  withRates("needs-module", value("decimal", "«base»"), true),
  withRates("private-value", value("integer", "Rates.«secret»")),
  withRates("private-scope", scope(X, "definition x equals (output of Rates.«Hidden»).x")),
  withFiles(
    "hidden-case",
    {
      "main.catala_en": `> Using Zone\n${block(value("Zone", "«Zone.North»", "declaration enumeration Own:\n  -- North"))}`,
      "zone.catala_en": `> Module Zone\n${block("declaration enumeration Zone:\n  -- North", "catala-metadata")}`,
    },
    true,
  ),
  inCode("declared-twice", `declaration structure «A»:\n  data a content integer\ndeclaration enumeration A:\n  -- B`),
  inCode(
    "declared-twice",
    scope("output «x» content integer\n  output x content integer", "definition x equals 1"),
    undefined,
    "variable twice",
  ),
  inCode(
    "declared-twice",
    scope("output x content integer state «a» state a", "definition x state a equals 1"),
    undefined,
    "state twice",
  ),
  inCode("toplevel-clash", "declaration «k» content integer\ndeclaration k content money equals $1"),
  inCode(
    "toplevel-clash",
    "declaration «k» content integer equals 1\ndeclaration k content integer equals 2",
    undefined,
    "two bodies",
  ),
  inCode("misplaced-anything", scope("input a content «anything»\n  " + X, "definition x equals 1")),
  inCode("empty-declaration", "declaration structure «A»:"),
  inCode("empty-declaration", "declaration enumeration «A»:", undefined, "empty enumeration"),
  inCode("lone-tuple-parameter", "declaration f content integer depends on p content «(integer, integer)» equals p.1"),
  inCode("attribute-on-scope-block", `declaration scope S:\n  ${X}\n«#[test]»\nscope S:\n  definition x equals 1`),
  inCode("state-missing", scope(STATES, "definition «x» equals 1")),
  inCode("not-a-subscope", scope("output p content Person", "definition «p.age» equals 1", PERSON)),
  inCode("target-too-deep", scope("output t scope Tax", "definition «t.income.net» equals $1", TAX)),
  inCode("subscope-defined", scope("output t scope Tax", "definition «t» equals $1", TAX)),
  inCode(
    "wrong-formals",
    scope("output f content integer «depends on n content integer»", "definition f equals n"),
    true,
  ),
  inCode(
    "wrong-formals",
    scope("output f content integer depends on «n» content integer", "definition f of m equals m"),
    undefined,
    "parameter under another name",
  ),
  inCode(
    "unknown-name",
    scope("output w scope Wrap", "definition w.«t» equals 1", `${TAX}\n${WRAP}`),
    undefined,
    "subscope of a subscope defined",
  ),
  inCode(
    "unknown-name",
    scope("output w content Wrap", "definition w equals output of Wrap with { -- «t»: 1 }", `${TAX}\n${WRAP}`),
    undefined,
    "subscope given in a call",
  ),
  inCode(
    "unknown-name",
    scope(`input p content Person\n  ${X}`, "definition x equals «age»", PERSON),
    true,
    "field without its structure",
  ),
  inCode("unknown-name", value("money", "«max» of $1, $2"), undefined, "library function without its module"),
  inCode("unknown-name", value("money", "«Money_en».max of $1, $2"), true, "module that goes by another name"),
  {
    ...withFiles(
      "unknown-name",
      { "main.catala_fr": block("déclaration k contenu argent égal à «Money».max de 1 €, 2 €") },
      true,
    ),
    name: "library module by its English name",
  },
  inCode("unknown-name", value("boolean", "«True»"), true, "true with a capital"),
  inCode(
    "wrong-kind",
    scope("output x content money", "definition x equals «Tax».due", TAX),
    undefined,
    "result of a scope not called",
  ),
  inCode("wrong-kind", value("integer", "«Person».age", PERSON), undefined, "field of a type"),
  inCode("wrong-kind", value("Colour", "«Colour».red", COLOUR), undefined, "case without its capital"),
  inCode("wrong-formals", scope(X, "definition «x of n» equals n"), undefined, "parameters of a plain variable"),
  inCode("rounding-twice", scope(X, "«date round up»\n  date round down\n  definition x equals 1")),
  inCode("exception-without-base", scope(X, "«exception definition x equals 1»")),
  inCode(
    "exception-ambiguous",
    scope(X, "label base definition x equals 1\n  «exception definition x equals 2»"),
    true,
  ),
  inCode(
    "exception-ambiguous",
    scope(
      `input c condition\n  ${X}`,
      "definition x under condition c consequence equals 1\n  definition x under condition not c consequence equals 2\n  «exception definition x equals 3»",
    ),
    undefined,
    "two unlabelled bases",
  ),
  inCode("no-states", scope(`input a content integer\n  ${X}`, "definition x equals a state «net»")),
  inCode(
    "own-state",
    scope(STATES, "definition x state gross equals 1\n  definition x state net equals x state «gross»"),
  ),
  inCode(
    "first-state-reads-itself",
    scope(STATES, "definition x state gross equals «x»\n  definition x state net equals x"),
  ),
  inCode("scope-call-at-toplevel", value("Tax", "«output of Tax with { -- income: $1 }»", TAX)),
  inCode("given-twice", value("Person", "Person { -- age: 1 -- age: «2» -- income: $1 }", PERSON)),
  inCode("missing-inputs", scope("output x content Tax", "definition x equals «output of Tax»", TAX)),
  inCode(
    "not-an-input",
    scope("output x content Tax", "definition x equals output of Tax with { -- income: $1 -- rate: «5%» }", TAX),
  ),
  inCode("builtin-arguments", value("decimal", "«round» of 1.5, 2")),
  inCode("impossible-applied", value("integer", "«impossible» of 1")),
  inCode("unsummable-type", value("date", "sum «date» of []")),
  inCode("missing-fields", value("Person", "«Person { -- age: 1 }»", PERSON)),
  inCode("ambiguous-case", value("Colour", "«Red»", `${COLOUR}\ndeclaration enumeration Wine:\n  -- Red`)),
  inCode("mixed-enumerations", value("integer", "match Red with pattern -- Red: 1 -- «Absent»: 2", COLOUR)),
  inCode("arm-twice", value("integer", "match Red with pattern -- Red: 1 -- Red: «2» -- anything: 3", COLOUR)),
  inCode("misplaced-wildcard", value("integer", "match Red with pattern «-- anything: 1» -- Red: 2", COLOUR)),
  inCode("missing-cases", value("integer", "«match Red with pattern -- Red: 1»", COLOUR)),

  inCode(
    "type-mismatch",
    scope("output fee content money", "definition fee equals «500»"),
    true,
    "whole number for money",
  ),
  inCode(
    "type-mismatch",
    scope("output rate content decimal", "definition rate equals if true then 1.5 else «5»"),
    true,
    "whole number for a rate",
  ),
  inCode("type-mismatch", value("duration", "«30»"), undefined, "whole number for a duration"),
  inCode(
    "type-mismatch",
    scope(X, "definition x under condition «1 + 1» consequence equals 1"),
    undefined,
    "number for a condition",
  ),
  inCode("type-mismatch", value("list of integer", "[1; «true»]"), undefined, "odd element"),
  inCode("type-mismatch", value("money", "Money.max of $1, «2»"), true, "wrong argument"),
  inCode("type-mismatch", value("optional of money", "«$5»"), undefined, "bare optional"),
  inCode(
    "compared-types",
    scope("input income content money\n  output x content boolean", "definition x equals «income» > 500"),
    true,
  ),
  inCode(
    "no-overload",
    scope("input income content money\n  output x content money", "definition x equals «income + 500»"),
    true,
  ),
  inCode(
    "no-overload",
    scope("input n content integer\n  output x content decimal", "definition x equals «n * 1.5»"),
    true,
    "integer times decimal",
  ),
  inCode("no-overload", value("date", "«|2024-01-01| + 30»"), undefined, "date plus a number"),
  inCode("no-overload", value("money", "«$2 * $3»"), undefined, "money times money"),
  inCode("no-unary-overload", value("integer", "«integer of 3»")),
  inCode("date-with-slashes", value("date", "«31/12/2024»"), true),
  inCode("date-with-slashes", value("date", "«1/2/2024»"), undefined, "ambiguous date with slashes"),
  inCode("undetermined-type", value("boolean", "«[] = []»")),
  inCode("undetermined-type", value("integer", "«impossible + 1»"), undefined, "unknown operand"),
  inCode(
    "fixed-type-variable",
    "declaration f content anything of type t depends on x content anything of type t equals «1»",
  ),
  inCode(
    "fixed-type-variable",
    "declaration «f» content anything of type t depends on x content anything of type u equals x",
    undefined,
    "merged type variables",
  ),
  inCode(
    "fixed-type-variable",
    "declaration f content anything of type t depends on «n» content integer, c content boolean equals\n  if c then n else n + 1",
    undefined,
    "type variable fixed twice",
  ),
  inCode("mixed-types", value("money", "(if true then 0 else if false then «$1» else $2) + $3"), true),
  inCode(
    "mixed-types",
    value("decimal", "match Red with pattern -- Red: 0 -- Green: «1.0» -- Other: 5%", COLOUR),
    true,
    "first arm",
  ),
  inCode("mixed-types", value("list of money", "[$3] ++ [0; «$1»; $2]"), true, "first element"),
  inCode("not-of-a-value", value("boolean", "let age equals 1 in not «age» > 3")),
  inCode("not-of-a-value", value("boolean", "not «Period.valid» of impossible"), undefined, "not before a call"),
  inCode(
    "type-mismatch",
    value("Colour", "Other content «Integer.positive» of 1", COLOUR),
    undefined,
    "call as the content of a case",
  ),
  inCode("not-a-function", value("money", "«5%» of $100"), undefined, "percentage of an amount"),
  inCode("no-overload", value("money", "«$100 + 5%»"), undefined, "amount plus a percentage"),
  inCode("no-overload", value("money", "«(Present content $1) + $1»"), undefined, "optional operand"),
  inCode("compared-types", value("boolean", "«|2024-01-01|» > 2024"), undefined, "date compared with a year"),
  inCode("compared-types", value("boolean", "«[$1]» = 0"), undefined, "list compared with a count"),
  inCode(
    "not-a-structure",
    "declaration f content integer depends on l content list of Person equals «l.age»\n" + PERSON,
    undefined,
    "field of a list",
  ),
  inCode("content-missing", value("Colour", "«Other»", COLOUR)),
  inCode("content-unwanted", value("Colour", "Red content «1»", COLOUR)),
  inCode("not-a-structure", value("integer", "let n equals 1 in «n.age»", PERSON)),
  inCode("unknown-field", `${PERSON}\ndeclaration f content money depends on p content Person equals «p.incme»`, true),
  inCode(
    "not-an-output",
    scope(
      "t scope Tax\n  output x content decimal",
      "definition t.income equals $1\n  definition x equals «t.rate»",
      TAX,
    ),
  ),
  withFiles("field-of-unused-module", {
    "main.catala_en": `> Using Middle\n${block(value("money", "«Middle.band.top»"))}`,
    "middle.catala_en": `> Module Middle\n> Using Rates\n${block("declaration band content Rates.Band equals Rates.Band { -- top: $1 }", "catala-metadata")}`,
    "rates.catala_en": RATES,
  }),
  inCode(
    "ambiguous-field",
    value("integer", "«(impossible).age»", `${PERSON}\ndeclaration structure Pet:\n  data age content integer`),
  ),
  inCode("not-a-tuple", value("integer", "let n equals 1 in «n».1")),
  inCode(
    "no-overload",
    "declaration f content money depends on m content money equals «m +500»",
    true,
    "fix next to an operator",
  ),
  inCode("tuple-too-short", value("integer", "«(1, 2).3»")),
  inCode("binder-size", value("integer", "let («a, b») equals (1, 2, 3) in a")),
  inCode("not-a-function", value("integer", "let n equals 1 in «n» of 2")),
  inCode("argument-count", value("money", "«Money.max of $1»")),

  inCode("reads-itself", scope(X, "definition x equals «x» + 1")),
  inCode(
    "reads-itself",
    scope("output t scope Tax", "definition t.income equals «t».due", TAX),
    undefined,
    "subscope reads itself",
  ),
  inCode(
    "cycle",
    scope(
      "output a content integer\n  output b content integer\n  output c content integer",
      "definition a equals b\n  definition b equals «c»\n  definition c equals a",
    ),
    undefined,
    "cycle of variables",
  ),
  inCode(
    "cycle",
    "declaration scope A:\n  «b» scope B\ndeclaration scope B:\n  a scope A",
    undefined,
    "cycle of scopes",
  ),
  inCode(
    "cycle",
    "declaration scope A:\n  b scope B\ndeclaration scope B:\n  a scope A\n  «c» scope C\ndeclaration scope C:\n  b scope B",
    undefined,
    "knot of two cycles",
  ),
  inCode("cycle", "declaration «k» content integer equals k + 1", undefined, "constant that uses itself"),
  inCode(
    "cycle",
    "declaration structure Family:\n  data children content «list of Family»",
    undefined,
    "type that contains itself",
  ),
  inCode(
    "cycle",
    scope(X, "«label a exception b definition x» equals 1\n  label b exception a definition x equals 2"),
    undefined,
    "cycle of exceptions",
  ),
  inCode("input-defined", scope(`input «a» content integer\n  ${X}`, "definition a equals 1\n  definition x equals a")),
  inCode(
    "subscope-variable-defined",
    scope("output «t» scope Tax", "definition t.income equals $1\n  definition t.rate equals 5%", TAX),
  ),
  inCode("subscope-inputs-undefined", scope("output «t» scope Tax", "assertion true", TAX)),
  inCode("exception-to-itself", scope(X, "label a exception «a» definition x equals 1")),
  inCode(
    "two-parents",
    scope(
      X,
      "label a definition x equals 1\n  label b definition x equals 2\n  label c exception a definition x equals 3\n  label c exception «b» definition x equals 4",
    ),
  ),
  inCode("toplevel-without-body", "declaration k content «integer»"),
  inCode("scope-computes-nothing", "declaration scope «S»:\n  input a content integer"),
  inCode("test-without-assertion", `#[test] declaration scope «S»:\n  ${X}\nscope S:\n  definition x equals 1`),
];
