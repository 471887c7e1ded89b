import fc from "fast-check";
import { expect, test } from "vitest";
import { indentationAt } from "../../../core/editor/format-indentation";
import { SYNTAX_WORDING } from "../../../core/report/wording/syntax";
import { applyEdits } from "../../../core/source/diagnostic";
import { LANGUAGES } from "../../../core/source/language";
import { readSource } from "../../../core/source/literate";
import { attempt } from "../../../core/syntax/attempt";
import { tokenize } from "../../../core/syntax/lexer";
import { withLikelyScope } from "../../../core/syntax/likely-scope";
import { parseBlock } from "../../../core/syntax/parse";
import { EVERYTHING, outline } from "./support";

const lineOf = (text, offset) => text.slice(0, offset).split("\n").length;

function check(lines, tree, errors) {
  const text = `${lines.join("\n")}\n`;
  const { items, faults } = parseBlock(text, "en");
  expect(faults.map(({ range, problem }) => `${lineOf(text, range.start)} ${problem.kind}`)).toEqual(errors);
  expect(outline(items)).toBe(tree);
  return items;
}

test("each clause has its own error, and keeps its head", () => {
  const [{ clauses }] = check(
    [
      "scope S:",
      "  definition a equals rate * * Limits.top",
      "  label l",
      "  exception",
      "  definition b under condition ) consequence equals 1",
      "  rule c under condition ? consequence fulfilled",
      "  assertion (1 +",
      "  definition 3",
      "  definition d equals 4",
    ],
    "scope-use(definition! definition! definition! assertion! broken definition)",
    ["2 missing-part", "5 unopened-bracket", "6 invalid-character", "8 missing-part", "8 missing-part"],
  );
  expect(clauses[0].consequence.names).toEqual(["rate", "Limits", "top"]);
  expect(clauses[1]).toMatchObject({ label: { text: "l" }, exception: {}, condition: { kind: "invalid" } });
});

test("a broken member leaves the others, and gives its names", () => {
  const [structure] = check(
    [
      "declaration structure P:",
      "  data age content 3",
      "  data b content money",
      "declaration enumeration E:",
      "  -- 1",
      "  -- B",
      "declaration scope S:",
      "  input a content ?",
      "  sub scope T",
      "declaration f content money equals )",
    ],
    "structure(broken field) enumeration(broken case) scope(broken subscope) toplevel!",
    ["2 missing-part", "5 missing-part", "8 invalid-character", "10 unopened-bracket"],
  );
  expect(structure.fields[0].names).toEqual(["age"]);
});

test("reading goes on as if each known mistake were fixed", () => {
  const [{ clauses }] = check(
    ["scope S", "  definition a under condition b == 1", "  equals d + 30 days"],
    "scope-use(definition)",
    ["2 missing-word", "2 wrong-symbol", "3 missing-word", "3 duration-notation"],
  );
  expect(clauses[0].consequence.right.literal).toEqual({ type: "duration", count: 30n, unit: "day" });
});

test("a broken arm leaves no match that seems to lack its cases", () => {
  const lines = ["scope S:", "  definition a equals match b with pattern", "  -- A: 1", "  -- 2: 2"];
  check(lines, "scope-use(definition!)", ["4 missing-part"]);
});

test("a long expression whose lines look like clauses is one mistake", () => {
  const lines = (arm) => ["scope S:", "  definition a equals match b with pattern -- A:", ...Array(2000).fill(arm)];
  check(lines("  assertion a in 1 -- A:"), "scope-use(definition!)", ["2003 missing-part"]);
  expect(parseBlock(lines("  assertion a in match b with pattern -- A:").join("\n"), "en").faults).toHaveLength(1);
});

test("a broken condition of a scope keeps its clauses", () => {
  check(["scope S under condition a +:", "  rule a fulfilled"], "scope-use!(definition)", ["1 missing-part"]);
});

test("the clauses under a broken head are not given to the scope above", () => {
  const lines = ["scope S:", "  rule a fulfilled", "In the scope of T:", "  rule b fulfilled"];
  check(lines, "scope-use(definition) broken broken", ["3 unexpected-code"]);
});

test("law text left in a block is one error, and spares the clause above", () => {
  const lines = [
    "scope S:",
    "  definition a equals 1",
    "The tax is due, if at all,",
    "on the first day.",
    "  rule b fulfilled",
  ];
  check(lines, "scope-use(definition broken definition)", ["3 unexpected-code"]);
});

test("a definition at the top of a block is placed in the scope that declares its variable", () => {
  const code = (body) => `\`\`\`catala\n${body}\n\`\`\`\n`;
  const above = code("declaration scope Tax:\n  output due content money\ndeclaration scope Other:");
  const { file } = readSource({ path: "", name: "", language: "en", text: above + code("  definition due equals $1") });
  const bodies = file.parts.map(({ body }) => file.text.slice(body.start, body.end));
  const trees = bodies.map((body) => parseBlock(body, "en"));
  const blocks = file.parts.map((part, index) => ({ file, part, items: trees[index].items }));
  const { problem, fix } = withLikelyScope(trees[1].faults[0], blocks[1], blocks);
  expect(SYNTAX_WORDING[problem.kind].en(problem, "en")).toBe(
    "This definition is outside any scope. Put `scope Tax:` above it.",
  );
  expect(applyEdits(bodies[1], fix)).toBe("scope Tax:\n  definition due equals $1\n");
});

const PIECES = tokenize(EVERYTHING, "en").map(({ start, end }) => EVERYTHING.slice(start, end));
const offset = fc.nat(EVERYTHING.length);
const piece = fc.oneof(
  fc.constantFrom("", "\n", '"', "##", "’", "€", ...PIECES),
  fc.string({ unit: "binary", maxLength: 3 }),
);
const mutation = fc.tuple(offset, fc.nat(12), piece);
const mutated = fc
  .array(mutation, { minLength: 1, maxLength: 4 })
  .map((all) => all.reduce((text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut), EVERYTHING));

function survives(text, language) {
  const { items, faults } = parseBlock(text, language);
  for (const { start, end } of [...items, ...faults.flatMap(({ range, fix }) => [range, ...(fix ?? [])])]) {
    expect(0 <= start && start <= end && end <= text.length).toBe(true);
  }
  for (const { problem } of faults) {
    for (const say of Object.values(SYNTAX_WORDING[problem.kind]))
      expect(say(problem, language)).not.toContain("undefined");
  }
  expect(indentationAt(text, text.length, language)).toBeGreaterThanOrEqual(0);

  // However it recovers, what the grammar refuses is refused, and no later than on that line.
  const tokens = tokenize(text, language).filter(({ kind }) => kind !== "comment");
  const whole = attempt({ text, language, tokens }, undefined);
  if (whole.kind !== "stuck") return;
  const first = faults.find(({ severity }) => severity === "error");
  expect(lineOf(text, first.range.start)).toBeLessThanOrEqual(lineOf(text, tokens[whole.index]?.start ?? text.length));
}

test("a mutated source gives faults, never a crash", () => {
  fc.assert(
    fc.property(mutated, (text) => survives(text, "en")),
    { seed: 1, numRuns: 400 },
  );
});

test("a truncated source gives faults, never a crash", () => {
  fc.assert(
    fc.property(offset, (end) => survives(EVERYTHING.slice(0, end), "en")),
    { seed: 2, numRuns: 200 },
  );
});

test("any jumble of tokens, in any language, gives faults, never a crash", () => {
  const jumble = fc.array(fc.tuple(piece, fc.constantFrom(" ", " ", "\n", "")), { maxLength: 25 });
  const property = fc.property(jumble, fc.constantFrom("en", ...LANGUAGES), (pieces, language) =>
    survives(pieces.flat().join(""), language),
  );
  fc.assert(property, { seed: 3, numRuns: 600 });
});
