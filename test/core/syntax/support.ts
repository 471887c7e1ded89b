// Sources for the parser's tests, and a compact view of the trees that come back.
import { parseBlock } from "../../../core/syntax/parse";
import { keyword } from "../../../core/syntax/keywords";

export function inScope(clauses, language = "en") {
  return `${keyword(language, "scope")} S:\n  ${clauses}\n`;
}

export function inDefinition(expression, language = "en") {
  return inScope(`${keyword(language, "definition")} x ${keyword(language, "equals")} ${expression}`, language);
}

export function inDeclaration(members) {
  return `declaration scope S:\n  ${members}\n`;
}

export function itemsOf(text, language = "en") {
  const { items, faults } = parseBlock(text, language);
  if (faults.length > 0) throw new Error(`${text} was refused: ${faults[0].problem.kind}`);
  return items;
}

export function expressionOf(text, language = "en") {
  return itemsOf(inDefinition(text, language), language)[0].clauses[0].consequence;
}

/** An expression with each of its compound parts in angle brackets, which shows how it groups. */
export function grouping(text, language = "en") {
  const source = inDefinition(text, language);
  const marks = [];
  const visit = (node, isWhole) => {
    if (typeof node !== "object" || node === null) return;
    const isCompound = node.kind && node.kind !== "attributed" && /\s/.test(source.slice(node.start, node.end));
    if (isCompound && !isWhole && !node.isParenthesized) marks.push([node.start, "‹"], [node.end, "›"]);
    for (const child of Object.values(node)) visit(child, false);
  };
  const whole = expressionOf(text, language);
  visit(whole, true);
  return marks
    .sort((a, b) => b[0] - a[0])
    .reduce((marked, [at, mark]) => marked.slice(0, at) + mark + marked.slice(at), source.slice(0, whole.end))
    .slice(whole.start);
}

/** The kinds of a block's items and of their members. A `!` marks a value that could not be read. */
export function outline(items) {
  return items
    .map((item) => {
      const members = item.clauses ?? item.members ?? item.fields ?? item.cases;
      const isInvalid = (item.consequence ?? item.body ?? item.condition)?.kind === "invalid";
      return item.kind + (isInvalid ? "!" : "") + (members ? `(${outline(members)})` : "");
    })
    .join(" ");
}

/** A block that uses every construct of the language. */
export const EVERYTHING = `declaration structure Person:
  ## In whole years.
  data age content integer
  data rates content list of (decimal, optional of money)
  condition resident depends on on_day content date

declaration enumeration Status:
  -- Single
  -- Couple content Person

declaration type Text: external

declaration twice content anything of type t
  depends on f content anything of type t
  equals f

#[test]
declaration scope Tax:
  input people content list of Person
  context output rate content decimal
    state base
    state capped
  internal liable condition
  output inner scope Other.Relief

scope Tax under condition true:
  date round down
  label general
  definition rate state base equals 20%
  exception general
  definition rate state base
  under condition exists p among people such that p.age >= 65
  consequence equals
    # The reduced rate.
    if number of people > 1 then 0.05
    else if |2024-01-01| + 3 month < today then 0.1
    else -(1 / 3)
  rule liable under condition for all p among people we have not p.resident consequence not fulfilled
  definition inner.amount equals
    let (a, b) equals (1, $1,000.50) in
    match status with pattern
    -- Single : Person { -- age: a -- rates: [] } but replace { -- age: 2 }
    -- Couple content p :
      combine all q among people in total initially 0 with total + q.age
    -- anything : (output of Other.Relief with { -- amount: b }).result
  assertion (map each p among people such that p.age > 0 to p.age) contains 3
`;
