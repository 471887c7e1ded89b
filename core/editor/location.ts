// A place in a file as plain data, with enough around it to be listed without opening the file.
import type { Range } from "../source/parts";
import { headingTrail, lineAt } from "../source/position";
import type { Span } from "../source/source-file";

export interface Location extends Range {
  /** Relative to the project's root. */
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** The titles of the law headings in force, outermost first. */
  readonly headings: readonly string[];
  /** The line, without its indentation, cut around the place. */
  readonly excerpt: Excerpt;
}

export interface Excerpt {
  readonly before: string;
  readonly match: string;
  readonly after: string;
}

export function locationOf({ file, start, end }: Span): Location {
  const line = lineAt(file, start);
  const lineEnd = file.lineStarts[line] ?? file.text.length;
  return {
    file: file.name,
    start,
    end,
    line,
    headings: headingTrail(file, start).map((heading) => heading.title),
    excerpt: {
      before: file.text.slice(file.lineStarts[line - 1], start).trimStart(),
      match: file.text.slice(start, Math.min(end, lineEnd)).trimEnd(),
      after: file.text.slice(end, lineEnd).trimEnd(),
    },
  };
}

/** Names a place across programs, which each have their own objects for a file that they share. */
export function placeKey({ file, start }: Span): string {
  return `${start}:${file.path}`;
}
