// The literate layer: splits a file into law text, headings, directives and fenced blocks. It accepts any text.
import { endOfLine, skipHorizontalSpace, startOfNextLine } from "./characters";
import type { Diagnostic } from "./diagnostic";
import { readDirective, refuseDirective } from "./directives";
import { adviseOnShortFence, readBlock } from "./fences";
import type { Heading, Part } from "./parts";
import type { LiterateFault, LiterateProblem } from "./problems";
import type { SourceFile, SourceText } from "./source-file";

export function readSource(source: SourceText): { file: SourceFile; diagnostics: Diagnostic<LiterateProblem>[] } {
  const { path, name, language, text } = source;
  const parts: Part[] = [];
  const faults: LiterateFault[] = [];
  for (let start = 0; start < text.length;) {
    const part = readPart(source, start, faults);
    const merged = parts.length > 0 ? merge(parts.at(-1)!, part) : undefined;
    if (merged) parts[parts.length - 1] = merged;
    else parts.push(part);
    start = part.end;
  }
  const file = { path, name, language, text, parts, lineStarts: lineStartsOf(text), trails: trailsOf(parts) };
  const diagnostics = faults.map(({ range, ...fault }) => ({ ...fault, spans: [{ file, ...range }] }));
  return { file, diagnostics };
}

function readPart({ text, language }: SourceText, start: number, faults: LiterateFault[]): Part {
  const end = startOfNextLine(text, start);
  const first = skipHorizontalSpace(text, start);
  if (text.startsWith("```", first)) return readBlock(text, start, faults);
  if (text[start] === "#" && endOfLine(text, start) > start + 1) return readHeading(text, start, end);
  if (text[start] === ">") {
    const directive = readDirective(text, start, language);
    if (!directive) return refuseDirective(text, start, language, faults);
    if (text[end - 1] !== "\n") {
      const fix = [{ start: end, end, text: "\n" }];
      faults.push({ severity: "advice", problem: { kind: "directive-without-line-end" }, range: { start, end }, fix });
    }
    return directive;
  }
  if (text[first] === "`") adviseOnShortFence(text, start, faults);
  return { kind: "prose", start, end };
}

/** `### Title | identifier [archive]` */
function readHeading(text: string, start: number, end: number): Heading {
  const [, marks, title, identifier, archive] = /^(#+)([^|]*)(?:\|\s*(\S+)?\s*(\[archive\])?)?/.exec(
    text.slice(start, end),
  )!;
  const isArchive = archive !== undefined;
  return { kind: "heading", start, end, level: marks!.length, title: title!.trim(), identifier, isArchive };
}

/** Lines of law text make one part, and so does a heading that is wrapped over several lines. */
function merge(above: Part, below: Part): Part | undefined {
  if (above.kind === "prose" && below.kind === "prose") return { kind: "prose", start: above.start, end: below.end };
  if (above.kind !== "heading" || below.kind !== "heading" || above.level !== below.level) return undefined;
  return {
    ...above,
    end: below.end,
    title: `${above.title} ${below.title}`,
    identifier: below.identifier ?? above.identifier,
    isArchive: above.isArchive || below.isArchive,
  };
}

function trailsOf(parts: readonly Part[]): Heading[][] {
  let trail: Heading[] = [];
  return parts
    .filter((part) => part.kind === "heading")
    .map((heading) => (trail = [...trail.filter(({ level }) => level < heading.level), heading]));
}

function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (let feed = text.indexOf("\n"); feed >= 0; feed = text.indexOf("\n", feed + 1)) starts.push(feed + 1);
  return starts;
}
