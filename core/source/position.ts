// Spans are offsets, which are cheap to make. Lines, columns and headings are worked out only when one is shown.
import type { Heading } from "./parts";
import type { SourceFile, Span } from "./source-file";

/** Lines and columns start at 1, columns count code points, and the end is excluded. */
export interface Position {
  readonly file: string;
  readonly startLine: number;
  readonly startColumn: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** The titles of the law headings in force, outermost first. */
  readonly headings: readonly string[];
}

export function positionOf({ file, start, end }: Span): Position {
  const startLine = lineAt(file, start);
  const endLine = lineAt(file, end);
  return {
    file: file.name,
    startLine,
    startColumn: columnAt(file, startLine, start),
    endLine,
    endColumn: columnAt(file, endLine, end),
    headings: headingTrail(file, start).map((heading) => heading.title),
  };
}

/** The number of the line that holds an offset, from 1. */
export function lineAt({ lineStarts }: SourceFile, offset: number): number {
  let [low, high] = [0, lineStarts.length];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (lineStarts[middle]! <= offset) low = middle;
    else high = middle;
  }
  return low + 1;
}

/** The headings in force at an offset, outermost first. */
export function headingTrail(file: SourceFile, offset: number): Heading[] {
  const trail: Heading[] = [];
  for (const part of file.parts) {
    if (part.start > offset) break;
    if (part.kind !== "heading") continue;
    while (trail.length > 0 && trail.at(-1)!.level >= part.level) trail.pop();
    trail.push(part);
  }
  return trail;
}

export function textOf({ file, start, end }: Span): string {
  return file.text.slice(start, end);
}

function columnAt(file: SourceFile, line: number, offset: number): number {
  return Array.from(file.text.slice(file.lineStarts[line - 1], offset)).length + 1;
}
