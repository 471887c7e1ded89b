// Completion. The text at the cursor is half-written, so its context is read from its words and not from a tree; the
// names on offer come from the declarations, which the parser recovers from around it.
import type { CodeBlock } from "../../source/parts";
import type { SourceFile } from "../../source/source-file";
import type { TokenKind } from "../../syntax/token";
import type { Analysis } from "../analysis";
import { longKeywords } from "../spelling";
import { readWords, type Word } from "./words";
import { completeClause } from "./clause";
import { completeDeclaration } from "./declaration";
import { completeCommand, completeDirective } from "./directive";
import { type Cursor, itemOptions } from "./names";
import { broad, type Completions } from "./option";

const WITHOUT_NAMES: readonly TokenKind[] = [
  "comment",
  "doc-comment",
  "string",
  "invalid",
  "integer",
  "decimal",
  "money",
  "date",
];

export function complete(analysis: Analysis, file: SourceFile, offset: number): Completions | undefined {
  const part = file.parts.findLast(({ start }) => start <= offset);
  const lineStart = offset > 0 ? file.text.lastIndexOf("\n", offset - 1) + 1 : 0;
  const line = file.text.slice(lineStart, offset);
  if (part?.kind === "code" || part?.kind === "raw") {
    if (offset < part.body.start || offset > part.body.end) return undefined;
    if (part.kind === "code") return completeCode(analysis, file, part, offset, line);
    const isCommand = part.info === "catala-test-cli" && lineStart === part.body.start;
    return isCommand ? completeCommand(analysis, file, offset, line) : undefined;
  }
  return line.startsWith(">") ? completeDirective(analysis, file, offset, line) : undefined;
}

function completeCode(
  analysis: Analysis,
  file: SourceFile,
  { body }: CodeBlock,
  offset: number,
  line: string,
): Completions | undefined {
  const { language, text } = file;
  const unfinished = readWords(text.slice(body.start, offset), language).at(-1);
  const isInside = unfinished?.end === offset - body.start;
  if (isInside && WITHOUT_NAMES.includes(unfinished.kind)) return undefined;

  const start = offset - typedWord(line, file).length;
  const significant = (code: string): Word[] =>
    readWords(code, language).filter(({ kind }) => kind !== "comment" && kind !== "doc-comment");
  const code = text.slice(body.start, start);
  const before = withoutAttributes(significant(code));
  if (!before) return undefined;
  const after = significant(text.slice(offset, body.end).replace(/^[\p{L}\d_']+/u, ""));
  const unit = analysis.unitOf(file.path);
  const startsLine = line.slice(0, line.length - (offset - start)).trim() === "";
  const words = before.slice(itemStart(before, code));
  const cursor: Cursor = { unit, module: unit.module, language, words, after, startsLine };
  const first = words[0]?.is;
  if (first === "declaration") return { start, ...completeDeclaration(cursor) };
  return { start, ...(first === "scope" ? completeClause(cursor) : broad(itemOptions(language))) };
}

/** The name being typed, or the beginning of a keyword of several words. */
function typedWord(line: string, { language }: SourceFile): string {
  const keywords = longKeywords(language);
  for (const { index } of line.matchAll(/(?<![\p{L}\d_'.])\p{L}/gu)) {
    const typed = line.slice(index);
    const isUnfinished = (spelling: string): boolean => spelling !== typed && spelling.startsWith(typed);
    // `with p` may be the keyword `with` and a name, but `under c` can only go on one way.
    if (typed.includes(" ") && keywords.some(isUnfinished) && readWords(typed, language)[0]?.is === "<name>")
      return typed;
  }
  return /(\p{L}[\p{L}\d_']*)?$/u.exec(line)![0];
}

/** Nothing if the last attribute is still open. */
function withoutAttributes(words: readonly Word[]): Word[] | undefined {
  let depth = 0;
  const kept = words.filter(({ is }) => {
    const wasInside = depth > 0;
    if (is === "#[" || (wasInside && is === "[")) depth++;
    else if (wasInside && is === "]") depth--;
    return !wasInside && depth === 0;
  });
  return depth === 0 ? kept : undefined;
}

/** The word `scope` also follows `declaration`, and declares a subscope. */
function itemStart(words: readonly Word[], code: string): number {
  const index = words.findLastIndex(({ is, start }, at) => {
    if (is !== "scope") return is === "declaration";
    const previous = words[at - 1];
    if (previous?.is === "declaration") return false;
    const next = words[at + 2]?.is;
    return !previous || next === ":" || next === "under condition" || code.slice(previous.end, start).includes("\n");
  });
  return Math.max(0, index);
}
