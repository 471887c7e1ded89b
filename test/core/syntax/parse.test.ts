import { describe, expect, test } from "vitest";
import { parseBlock } from "../../../core/syntax/parse";
import { EVERYTHING, expressionOf, grouping, inDeclaration, inDefinition, inScope, itemsOf, outline } from "./support";

const named = (text) => ({ text });

test("every construct is read", () => {
  expect(outline(itemsOf(EVERYTHING))).toBe(
    "structure(field field field) enumeration(case case) external toplevel " +
      "scope(variable variable variable subscope) " +
      "scope-use(date-rounding definition definition definition definition assertion)",
  );
});

describe("declarations", () => {
  test.each([
    ["money", { kind: "primitive", primitive: "money" }],
    ["(date)", { kind: "primitive", primitive: "date" }],
    ["A.B", { kind: "named", path: [named("A"), named("B")] }],
    ["list of optional of boolean", { kind: "list", of: { kind: "optional", of: { primitive: "boolean" } } }],
    [
      "(duration, code_location)",
      { kind: "tuple", members: [{ primitive: "duration" }, { primitive: "code_location" }] },
    ],
    ["anything of type t", { kind: "anything", variable: named("t") }],
  ])("the type %s", (type, tree) => expect(itemsOf(`declaration x content ${type}`)[0].type).toMatchObject(tree));

  test.each(["a content date, b content A", "(a content date, b content A)"])("the parameters %s", (parameters) => {
    const [{ parameters: read }] = itemsOf(`declaration f content A depends on ${parameters}`);
    expect(read.list).toMatchObject([{ name: named("a") }, { name: named("b") }]);
  });

  test.each([
    ["input x content A", { input: "input", isOutput: false }],
    ["context output x condition", { input: "context", isOutput: true, type: undefined }],
    ["internal x content A state a state b", { input: undefined, isOutput: false, states: [named("a"), named("b")] }],
    ["output sum content A", { name: named("sum") }],
    ["output duration scope M.T", { kind: "subscope", isOutput: true, scope: [named("M"), named("T")] }],
  ])("the member %s", (member, tree) => expect(itemsOf(inDeclaration(member))[0].members).toMatchObject([tree]));

  test("blocks and items may be empty", () => {
    expect(outline(itemsOf("# nothing\n"))).toBe("");
    expect(outline(itemsOf("declaration scope S: scope S:"))).toBe("scope() scope-use()");
  });
});

test("a definition has its label, exception, target, parameters, state and condition", () => {
  const text = inScope(
    "#[a] label l exception e definition s.f of a, b state t under condition c consequence equals 1",
  );
  const [definition] = itemsOf(text)[0].clauses;
  expect(definition).toMatchObject({
    isRule: false,
    label: named("l"),
    exception: { label: named("e"), start: text.indexOf("exception"), end: text.indexOf(" definition") },
    target: [named("s"), named("f")],
    formals: [named("a"), named("b")],
    state: named("t"),
    condition: { name: named("c") },
    start: text.indexOf("label"),
    end: text.length - 1,
  });
});

test("a rule's consequence is a boolean", () => {
  const { clauses } = itemsOf(inScope("rule a fulfilled exception rule a not fulfilled"))[0];
  expect(clauses.map((rule) => [rule.isRule, rule.consequence.literal.value])).toEqual([
    [true, true],
    [true, false],
  ]);
});

describe("attributes", () => {
  test("those after the last member belong to the next item", () => {
    const [first, second] = itemsOf("declaration scope A: output x content A #[test] declaration scope B:\n## end");
    expect(first.members[0].attributes).toEqual([]);
    expect(second.attributes).toMatchObject([{ path: [named("test")], value: undefined }]);
  });

  test("doc comments and strings give their text", () => {
    const [{ attributes }] = itemsOf('## One\n##  two\n#[a.b = "x\\n\\t\\"\\q\\\n   y"] declaration scope A:');
    expect(attributes.map(({ value }) => value.text)).toEqual(["One\n two", 'x\n\t"qy']);
    expect(attributes.map(({ isDocComment }) => isDocComment)).toEqual([true, false]);
  });

  test("one covers the whole operand that it precedes", () => {
    expect(expressionOf("a + #[p] b * c - d").left.right).toMatchObject({
      kind: "attributed",
      operand: { operator: "*" },
    });
    expect(expressionOf("#[p] a + b")).toMatchObject({ kind: "attributed", operand: { operator: "+" } });
  });

  test("a value is read but not checked", () => {
    expect(expressionOf("#[p = a and b or |2023-02-30|] 1").attributes[0].value.operator).toBe("and");
  });
});

test.each([
  ["en", "007", { type: "integer", value: 7n }],
  ["en", "123456789012345678901234567890", { type: "integer", value: 123456789012345678901234567890n }],
  ["en", "-0.250", { type: "decimal", numerator: -1n, denominator: 4n }],
  ["en", "0.0", { type: "decimal", numerator: 0n, denominator: 1n }],
  ["en", "300%", { type: "decimal", numerator: 3n, denominator: 1n }],
  ["fr", "12,5 %", { type: "decimal", numerator: 1n, denominator: 8n }],
  ["en", "$7.5", { type: "money", cents: 750n }],
  ["en", "-$0.05", { type: "money", cents: -5n }],
  ["fr", "1 234,56 €", { type: "money", cents: 123456n }],
  ["pl", "1,234.5 PLN", { type: "money", cents: 123450n }],
  ["en", "|0000-02-29|", { type: "date", year: 0, month: 2, day: 29 }],
  ["pl", "-3 miesiąc", { type: "duration", count: -3n, unit: "month" }],
  ["fr", "faux", { type: "boolean", value: false }],
])("the literal in %s %s", (language, text, literal) => expect(expressionOf(text, language).literal).toEqual(literal));

test.each([
  "‹‹a - b› + ‹‹c * d› / e›› ++ f",
  "a and ‹‹b < c› and d›",
  "‹a with pattern A content y› and ‹b or c›",
  "‹f of x› + 1",
  "f of ‹g of x, y›",
  "f of ‹x with pattern A›",
  "f of ‹x contains y›",
  "f of ‹if c then a else b›, d",
  "‹not f› of x",
  "‹- f› of x",
  "‹not a› = b",
  "‹not x› with pattern A",
  "‹C content f› of x",
  "‹C content a.b› + 1",
  "a ++ ‹b contains x›",
  "‹maximum of a› ++ b",
  "‹maximum of l or if list empty then 0› + 1",
  "‹sort all x among l in increasing order of x and then y› * 2",
  "‹sort ‹a ++ b› in decreasing order› ++ c",
  "1 + ‹if c then 2 else ‹3 * 4››",
  "if a then b else ‹if c then d else ‹e + 1››",
  "let a equals 1 in ‹assertion a in ‹a + 1››",
  "a and ‹exists x among l such that ‹p or q››",
  "‹a but replace { -- b: 1 }›.b",
  "‹output of S with { }›.x",
  "match ‹not x› with pattern -- A: ‹match y with pattern -- B: 1 -- C: 2›",
  "match ‹x with pattern A› with pattern -- B: 1",
  "content of x among l such that ‹x + 1› is minimum or if list empty then 0",
  "map each x among ‹list of y among l such that p› such that q to x",
  "‹sum integer of l› + 1",
])("groups as %s", (expected) => expect(grouping(expected.replace(/[‹›]/g, ""))).toBe(expected));

test.each([
  ["en", "(f of x, y)", { kind: "application", isParenthesized: true }],
  ["en", "(f of a + 1, b)", { kind: "tuple", members: [{ kind: "binary" }, { kind: "name" }] }],
  ["en", "[1; 2;]", { kind: "list", members: [{}, {}] }],
  ["en", "A.B.x.C.y.2", { index: 2, operand: { structure: [named("C")], operand: { modules: [{}, {}] } } }],
  ["en", "x state a", { kind: "name", state: named("a") }],
  ["en", "-$ x *. y", { suffix: "decimal", left: { kind: "unary", suffix: "money" } }],
  ["en", "content of (a, b) among l such that a", { kind: "find", over: { binder: [named("a"), named("b")] } }],
  ["en", "duration", { kind: "name" }],
  ["fr", "nombre de l", { callee: { kind: "builtin", builtin: "number" } }],
  ["fr", "Argent.somme", { kind: "name", name: named("somme") }],
  ["fr", "t.1.2", { index: 2, operand: { index: 1 } }],
  ["pl", "istnieje x wśród l takie że to x", { kind: "exists" }],
])("in %s, %s", (language, text, tree) => expect(expressionOf(text, language)).toMatchObject(tree));

test("an expression's range has its parentheses and not its attributes", () => {
  const text = inDefinition("#[p] ((a + b))");
  const { start, end } = expressionOf("#[p] ((a + b))");
  expect(text.slice(start, end)).toBe("((a + b))");
});

test.each([
  inDefinition("f of a + 1▶, b"),
  inDefinition("match a + b with pattern ▶-- A: 1"),
  inDefinition("match if a then b else c with pattern ▶-- A: 1"),
  inDefinition("match - maximum of l with pattern ▶-- A: 1"),
  inDefinition("if a then b else c = d ▶= e"),
  inDefinition("output of S.▶x"),
  inDefinition("x with pattern A.▶b"),
  inDefinition("S { ▶}"),
  inDefinition("(▶)"),
  inDefinition("[▶;]"),
  inDefinition("combine all x among l in a initially output of S with ▶a"),
  inDefinition("let (a, ▶(b, c)) equals d in a"),
  inDefinition("a and b ▶and c or d"),
  inDefinition("a ▶xor b xor c"),
  inDefinition("a and e with pattern C ▶and b or c"),
  inDefinition("(e with pattern C) ▶and b or c"),
  inDefinition("x.▶number"),
  inDefinition("▶|1900-02-29|"),
  inScope("definition ▶sum equals 1"),
  inScope("#[form.▶label] definition x equals 1"),
  inDeclaration("output x content ▶#[a] integer"),
  "declaration f content integer equals\n\n## doc\n▶declaration g content integer",
  "scope S: definition x equals\n▶",
])("is refused at the mark: %j", (marked) => {
  const { faults } = parseBlock(marked.replace("▶", ""), "en");
  expect([faults[0].severity, faults[0].range.start]).toEqual(["error", marked.indexOf("▶")]);
});

describe("long and deep programs", () => {
  const repeated = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join("");

  test("5,000 definitions", () => {
    expect(itemsOf(inScope(repeated(5000, (n) => `definition x${n} equals ${n}\n`)))[0].clauses).toHaveLength(5000);
  });

  test("2,000 else if", () => {
    let depth = 0;
    for (
      let at = expressionOf(`${repeated(2000, (n) => `if a = ${n} then ${n} else `)}0`);
      at.kind === "if";
      at = at.otherwise
    )
      depth++;
    expect(depth).toBe(2000);
  });

  test("200 nested parentheses, whole or broken at the deepest", () => {
    expect(expressionOf(`${"(".repeat(200)}1${")".repeat(200)}`).literal.value).toBe(1n);
    const { faults } = parseBlock(inDefinition(`${"if a then b else c + (".repeat(200)}*${")".repeat(200)}`), "en");
    expect(faults.map(({ problem }) => problem.kind)).toEqual(["missing-part"]);
  });

  test("a list of 1,000,000 elements", () => {
    expect(expressionOf(`[${"1;".repeat(1_000_000)}]`).members.length).toBe(1_000_000);
  });
});
