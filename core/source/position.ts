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
  return Math.max(
    1,
    countLeading(lineStarts, (start) => start <= offset),
  );
}

/** The headings in force at an offset, outermost first. */
export function headingTrail({ trails }: SourceFile, offset: number): readonly Heading[] {
  return trails[countLeading(trails, (trail) => trail.at(-1)!.start <= offset) - 1] ?? [];
}

/** How many items pass a test, when those that do all come first. */
export function countLeading<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function textOf({ file, start, end }: Span): string {
  return file.text.slice(start, end);
}

function columnAt(file: SourceFile, line: number, offset: number): number {
  return Array.from(file.text.slice(file.lineStarts[line - 1], offset)).length + 1;
}
