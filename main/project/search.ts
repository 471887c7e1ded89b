// Finds and replaces plain text across the project, unsaved text included.
import { setImmediate } from "node:timers/promises";
import type { FileEdits } from "../../core/service/data";
import { Refusal, stopped } from "../../core/service/reply";
import { languageOfPath } from "../../core/source/language";
import { readSource } from "../../core/source/literate";
import { positionOf } from "../../core/source/position";
import type { SearchMatch, SearchQuery, SearchResult } from "../../preload/data";
import type { Project } from "./project";

export const MAX_MATCHES = 1000;
const CONTEXT_CHARACTERS = 60;
const SEARCHED = /\.(catala_(en|fr|pl)|md|toml|json|txt)$/i;

type Searched = Pick<Project, "folder" | "documents">;

export async function search(project: Searched, query: SearchQuery, signal?: AbortSignal): Promise<SearchResult> {
  const matches: SearchMatch[] = [];
  for (const { file, text, ranges } of findAll(project, query)) {
    const source = readSource({ path: file, name: file, language: languageOfPath(file) ?? "en", text }).file;
    for (const { start, end } of ranges) {
      if (matches.length === MAX_MATCHES) return { matches, truncated: true };
      const { startLine: line, startColumn: column, ...position } = positionOf({ file: source, start, end });
      matches.push({
        place: { ...position, start, end, line, column },
        before: text.slice(Math.max(source.lineStarts[line - 1]!, start - CONTEXT_CHARACTERS), start).trimStart(),
        text: text.slice(start, end),
        after: text.slice(end, end + CONTEXT_CHARACTERS).split("\n")[0]!,
      });
    }
    // Key presses pass through this process.
    await setImmediate();
    if (signal?.aborted) throw stopped();
  }
  return { matches, truncated: false };
}

export function replacements(project: Searched, query: SearchQuery, replacement: string): FileEdits[] {
  return [...findAll(project, query)].map(({ file, ranges }) => ({
    file,
    edits: ranges.map((range) => ({ ...range, text: replacement })),
  }));
}

function* findAll(
  { folder, documents }: Searched,
  query: SearchQuery,
): Generator<{ file: string; text: string; ranges: { start: number; end: number }[] }> {
  if (query.text === "") return;
  const pattern = patternOf(query);
  for (const { file, kind } of folder.list()) {
    if (kind !== "file" || !SEARCHED.test(file)) continue;
    let text: string;
    try {
      text = documents.textOf(file) ?? "";
    } catch (error) {
      if (error instanceof Refusal) continue;
      throw error;
    }
    const ranges = Array.from(text.matchAll(pattern), ({ index, 0: found }) => ({
      start: index,
      end: index + found.length,
    }));
    if (ranges.length > 0) yield { file, text, ranges };
  }
}

/** What looks the same matches: either apostrophe, any kind of space, an accent composed or not. */
function patternOf({ text, matchCase, wholeWord }: SearchQuery): RegExp {
  const escape = (literal: string): string => literal.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const parts = Array.from(text.normalize("NFC"), (character) => {
    if (/['’]/.test(character)) return "['’]";
    if (/[ \u00a0\u202f]/.test(character)) return "[ \\u00a0\\u202f]";
    const decomposed = character.normalize("NFD");
    return decomposed === character ? escape(character) : `(?:${escape(character)}|${escape(decomposed)})`;
  });
  const word = "[\\p{L}\\p{M}\\p{N}_]";
  const source = wholeWord ? `(?<!${word})${parts.join("")}(?!${word})` : `${parts.join("")}(?!\\p{M})`;
  return new RegExp(source, matchCase ? "gu" : "giu");
}
