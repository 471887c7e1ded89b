// A block is parsed alone, so it cannot tell which scope a stray definition belongs to. Its file often can.
import { startOfLine } from "../source/characters";
import type { ParsedBlock } from "./block";
import { keyword } from "./keywords";
import type { SyntaxFault } from "./problems";
import type { Item } from "./tree";

/** Names the scope, and adds the fix, when a fault of `block` is a definition outside any scope. */
export function withLikelyScope(fault: SyntaxFault, block: ParsedBlock, blocks: Iterable<ParsedBlock>): SyntaxFault {
  const { problem, range } = fault;
  if (problem.kind !== "clause-outside-scope" || problem.scope !== undefined) return fault;
  const stray = block.items.find((item) => item.start <= range.start && range.end <= item.end);
  const scope = likelyScope(problem.variable, block, [...blocks]);
  if (!scope || stray?.kind !== "broken") return fault;

  const { text, language } = block.file;
  const offset = block.part.body.start;
  const at = stray === block.items[0] ? 0 : startOfLine(text, offset + stray.start) - offset;
  const fix = [{ start: at, end: at, text: `${keyword(language, "scope")} ${scope}:\n` }];
  return { ...fault, problem: { ...problem, scope }, fix };
}

/** The scope that has the variable. Among several, or with none, the one that the blocks above spoke of last. */
function likelyScope(
  variable: string | undefined,
  block: ParsedBlock,
  blocks: readonly ParsedBlock[],
): string | undefined {
  const owners = new Set(
    blocks.flatMap(({ items }) => items.filter((item) => mentions(item, variable)).flatMap(scopeOf)),
  );
  if (owners.size === 1) return [...owners][0];
  const above = blocks
    .filter(({ part }) => part.start < block.part.start)
    .flatMap(({ items }) => items.flatMap(scopeOf));
  return above.findLast((name) => owners.size === 0 || owners.has(name));
}

function scopeOf(item: Item): string[] {
  return item.kind === "scope" || item.kind === "scope-use" ? [item.name.text] : [];
}

function mentions(item: Item, variable: string | undefined): boolean {
  if (item.kind === "scope")
    return item.members.some((member) => member.kind !== "broken" && member.name.text === variable);
  if (item.kind !== "scope-use") return false;
  return item.clauses.some((clause) => clause.kind === "definition" && clause.target[0]!.text === variable);
}
