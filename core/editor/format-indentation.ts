// The indentation of each line of a code block, for the formatter and for typing.
import { endOfLine, startOfLine } from "../source/characters";
import type { Language } from "../source/language";
import { tokenize } from "../syntax/lexer";
import { terminalOf, type Token } from "../syntax/token";
import { Nesting, STEP } from "./format-nesting";

/** The indentation, in spaces, of the line that holds an offset. A blank line gets that of what most likely comes. */
export function indentationAt(blockText: string, offset: number, language: Language): number {
  const start = startOfLine(blockText, offset);
  const tokens = tokenize(blockText, language);
  const index = tokens.findIndex((token) => token.end > start);
  const first = tokens[index];
  if (first && first.start < endOfLine(blockText, start)) {
    const kept = blockText.slice(start, endOfLine(blockText, start)).search(/\S|$/);
    return (first.start >= start ? indentations(blockText, tokens).get(first) : undefined) ?? kept;
  }
  const code = withoutRemarks(first ? tokens.slice(0, index) : tokens);
  const nesting = new Nesting(code);
  code.forEach((token, at) => nesting.step(at, breaksLine(blockText, code[at - 1], token)));
  return nesting.after(code.length - 1);
}

/** The indentation of each token that starts a line. One that must stay where it is has none. */
export function indentations(text: string, tokens: readonly Token[]): Map<Token, number> {
  const result = new Map<Token, number>();
  const code = withoutRemarks(tokens);
  const nesting = new Nesting(code);
  let next = 0;
  /** The indexes of the comments and attributes that start a line, since the last token of code. */
  let remarks: number[] = [];
  const placeRemarks = (indentation: (remark: Token) => number): void => {
    for (const at of remarks) {
      const wanted = indentation(tokens[at]!);
      if (!isPinned(text, tokens, at, wanted)) result.set(tokens[at]!, wanted);
    }
    remarks = [];
  };
  // Between two items, an indented comment is about the one above.
  const betweenItems = (remark: Token): number =>
    remark.kind === "comment" && isIndented(text, remark) && next > 0 ? STEP : 0;

  tokens.forEach((token, at) => {
    const startsLine = breaksLine(text, tokens[at - 1], token);
    if (token !== code[next]) return void (startsLine && remarks.push(at));
    const within = nesting.within;
    const indentation = nesting.step(next, breaksLine(text, code[next - 1], token));
    if (startsLine) result.set(token, indentation);
    placeRemarks(indentation === 0 ? betweenItems : () => (ENDINGS.has(terminalOf(token)) ? within : indentation));
    next++;
  });
  placeRemarks((remark) =>
    remark.kind === "comment" ? betweenItems(remark) : isIndented(text, remark) && next > 0 ? STEP : 0,
  );
  return result;
}

/** A comment before one of these is about what it ends. */
const ENDINGS = new Set([")", "]", "}", "in", "consequence"]);

/** Lines of `##` in the first column are one token, so to move one would split or join documentation. */
function isPinned(text: string, tokens: readonly Token[], at: number, indentation: number): boolean {
  const [previous, token] = [tokens[at - 1], tokens[at]!];
  if (token.kind !== "doc-comment") return false;
  if (token.text.includes("\n")) return true;
  return (
    indentation === 0 && previous?.kind === "doc-comment" && /^\r?\n[^\n]*$/.test(text.slice(previous.end, token.start))
  );
}

function withoutRemarks(tokens: readonly Token[]): Token[] {
  let depth = 0;
  return tokens.filter((token) => {
    const word = terminalOf(token);
    // An attribute left open must not hide the rest of the block.
    if (word === "declaration" || word === "definition") depth = 0;
    if (word === "#[" || (depth > 0 && word === "[")) depth++;
    else if (depth > 0 && word === "]") depth--;
    else return depth === 0 && token.kind !== "comment" && token.kind !== "doc-comment";
    return false;
  });
}

function breaksLine(text: string, previous: Token | undefined, token: Token): boolean {
  return !previous || text.slice(previous.end, token.start).includes("\n");
}

function isIndented(text: string, { start }: Token): boolean {
  return startOfLine(text, start) < start;
}
