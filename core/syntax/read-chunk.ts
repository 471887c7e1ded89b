// Reads one chunk of a broken block. A mistake whose repair is known is reported, and reading goes on as if it were
// repaired. Any other ends the chunk, of which the sound part is kept.
import { attempt, type Failure, type Member } from "./attempt";
import type { Code } from "./builder";
import { afterAttributes, brokenOf, endOfChunk, terminalAt } from "./chunks";
import { explain } from "./mistakes/explain";
import { findRepair } from "./mistakes/repair";
import { faultAt, type Site } from "./mistakes/site";
import type { Container, SyntaxFault } from "./problems";
import { salvage } from "./salvage";
import type { Token } from "./token";
import type { Broken, Item } from "./tree";

export interface Chunk {
  /** The index after its last token. */
  readonly end: number;
  readonly members: readonly Member[];
  readonly items: readonly Item[];
  /** What follows the part that could be read. */
  readonly unread?: Broken | undefined;
  readonly faults: readonly SyntaxFault[];
}

/** Each repair is tried by parsing the chunk again, so a long chunk gets fewer. */
const TOKENS_FOR_REPAIRS = 20_000;
const MOST_REPAIRS = 20;

export function readChunk(block: Code, first: number, within: Container | undefined): Chunk {
  const faults: SyntaxFault[] = [];
  let end = endOfChunk(block, first);
  let tokens: readonly Token[] = block.tokens.slice(first, end);
  for (;;) {
    const code = { ...block, tokens };
    const outcome = attempt(code, within);
    if (outcome.kind === "read") return { ...outcome, end, faults: faults.concat(outcome.faults) };
    if (outcome.kind === "too-deep") {
      const { start, end: wordEnd } = tokens[Math.min(afterAttributes(code, 0), tokens.length - 1)]!;
      faults.push({ severity: "error", problem: { kind: "nested-too-deeply" }, range: { start, end: wordEnd } });
      return { end, members: [], items: [], unread: brokenOf(tokens), faults };
    }

    const starter = afterAttributes(block, end);
    const following = terminalAt(block.tokens, starter);
    if (outcome.index === tokens.length && following && outcome.expected.has(following)) {
      // The cut fell inside something, such as between `label a` and its `definition`.
      const from = end;
      end = endOfChunk(block, from);
      tokens = tokens.concat(block.tokens.slice(from, end));
      continue;
    }
    const site = siteOf(code, outcome, within, block.tokens[outcome.expected.has("#[") ? starter : end], following);
    const mayRepair = faults.length < MOST_REPAIRS && faults.length * tokens.length < TOKENS_FOR_REPAIRS;
    const repaired = mayRepair ? findRepair(site) : undefined;
    if (!repaired) {
      const kept = salvage(site);
      return { ...kept, end, faults: faults.concat(kept.faults, faultAt(site, explain(site))) };
    }
    faults.push(faultAt(site, repaired.repair));
    tokens = repaired.tokens;
  }
}

function siteOf(
  code: Code,
  { index, expected }: Failure,
  within: Container | undefined,
  next: Token | undefined,
  following: string | undefined,
): Site {
  const found = code.tokens[index];
  const { start, end } = found ?? next ?? { start: code.text.length, end: code.text.length };
  return {
    ...code,
    within,
    index,
    expected,
    found,
    previous: code.tokens[index - 1],
    place: { start, end },
    following,
  };
}
