// Parses one code block. A mistake is a fault, never an exception, and the rest of the block is still read.
import type { Language } from "../source/language";
import { attemptBlock } from "./attempt";
import { foreignBlock } from "./foreign-block";
import { tokenize } from "./lexer";
import { oddGrouping } from "./misreadings";
import type { SyntaxFault } from "./problems";
import { recover } from "./recovery";
import type { Token } from "./token";
import type { Item } from "./tree";

export interface BlockTree {
  readonly items: readonly Item[];
  /** In the order of the text. */
  readonly faults: readonly SyntaxFault[];
}

export function parseBlock(text: string, language: Language): BlockTree {
  const code = { text, language, tokens: tokenize(text, language).filter((token) => token.kind !== "comment") };
  const { items, faults } = attemptBlock(code) ?? foreignBlock(code) ?? recover(code);
  const all = [...faults];
  for (const token of code.tokens) {
    if (token.portable !== undefined) all.push(nonPortable(text, token));
    const grouping = oddGrouping(code, token);
    if (grouping) all.push(grouping);
  }
  return { items, faults: all.sort((a, b) => a.range.start - b.range.start) };
}

function nonPortable(text: string, { kind, start, end, portable }: Token): SyntaxFault {
  const cause = kind === "money" ? "space" : text.slice(start, end).includes("’") ? "apostrophe" : "accent";
  return {
    severity: "advice",
    problem: { kind: "non-portable-spelling", meant: portable!.replace(/\s+/g, " "), cause },
    range: { start, end },
    fix: [{ start, end, text: portable! }],
  };
}
