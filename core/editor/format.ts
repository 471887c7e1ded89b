// "Format code": indentation and spacing inside code blocks. Line breaks are the drafter's, so no line ever moves.
import { applyEdits, type TextEdit } from "../source/diagnostic";
import type { Language } from "../source/language";
import { readSource } from "../source/literate";
import { tokenize } from "../syntax/lexer";
import { parseBlock } from "../syntax/parse";
import { endsValue, terminalOf, type Token } from "../syntax/token";
import { indentations } from "./format-indentation";

/** The edits, in order. A block that has a mistake is left as it is. */
export function formatSource(text: string, language: Language): TextEdit[] {
  const { file } = readSource({ path: "", name: "", language, text });
  return file.parts.flatMap((part) => {
    if (part.kind !== "code" || part.body.end === part.end) return [];
    const offset = part.body.start;
    const edits = formatBlock(text.slice(offset, part.body.end), language);
    return edits.map((edit) => ({ ...edit, start: offset + edit.start, end: offset + edit.end }));
  });
}

function formatBlock(text: string, language: Language): TextEdit[] {
  if (parseBlock(text, language).faults.some((fault) => fault.severity === "error")) return [];
  const tokens = tokenize(text, language);
  const indents = indentations(text, tokens);
  const edits: TextEdit[] = [];
  const replace = (start: number, end: number, wanted: string): void => {
    if (text.slice(start, end) !== wanted) edits.push({ start, end, text: wanted });
  };
  /** Replaces the space on each line of a gap between tokens. Only its last line can keep some. */
  const clearLines = (start: number, end: number, last: string | undefined): void => {
    for (const { 0: space, index } of text.slice(start, end).matchAll(/[^\r\n]+(?=\r?\n)/g)) {
      replace(start + index, start + index + space.length, "");
    }
    if (last !== undefined) replace(start + text.slice(start, end).lastIndexOf("\n") + 1, end, last);
  };

  tokens.forEach((token, at) => {
    const start = tokens[at - 1]?.end ?? 0;
    const gap = text.slice(start, token.start);
    if (at > 0 && !gap.includes("\n")) replace(start, token.start, spaceBefore(tokens, at, gap));
    else clearLines(start, token.start, indents.has(token) ? " ".repeat(indents.get(token)!) : undefined);
    if (token.kind === "comment") replace(token.start + token.text.trimEnd().length, token.end, "");
    const written = token.kind === "keyword" ? text.slice(token.start, token.end) : "\n";
    if (!written.includes("\n")) replace(token.start, token.end, written.replace(/\s+/g, " "));
  });
  clearLines(tokens.at(-1)?.end ?? 0, text.length, undefined);
  return edits.length > 0 && haveSameTokens(tokens, tokenize(applyEdits(text, edits), language)) ? edits : [];
}

/** The space between two tokens of one line. Where usage differs, as in `15%` and `15 %`, the drafter's is kept. */
function spaceBefore(tokens: readonly Token[], at: number, gap: string): string {
  const [before, left, right] = [tokens[at - 2], terminalOf(tokens[at - 1]!), terminalOf(tokens[at]!)];
  const asWritten = gap === "" ? "" : " ";
  if (right === "<comment>" || right === "<doc-comment>") return /^ +$/.test(gap) ? gap : " ";
  if (left === "(" || left === "#[" || right === ")" || right === "," || right === ";") return "";
  // In `t.1 .2`, the space keeps the two numbers from making a decimal.
  if (right === ".") return left === "<integer>" ? asWritten : "";
  if (left === ".") return "";
  if (left === "[" || right === "]" || right === "%" || right === ":" || (left === "{" && right === "}"))
    return asWritten;
  const isNegation = left === "-" && !(before && endsValue(before));
  return isNegation ? asWritten : " ";
}

/** A last guard that the meaning is the same, since a space can join or part tokens in many ways. */
function haveSameTokens(before: readonly Token[], after: readonly Token[]): boolean {
  const key = ({ kind, text, suffix }: Token): string =>
    `${kind} ${suffix} ${kind === "comment" ? text.trimEnd() : text}`;
  return before.length === after.length && before.every((token, at) => key(token) === key(after[at]!));
}
