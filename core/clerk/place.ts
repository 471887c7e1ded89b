import { positionOf } from "../source/position";
import type { Span } from "../source/source-file";
import type { Place } from "./results";

/** Its file is named as the span's is: relative to the project's root. */
export function placeOf(span: Span): Place {
  const { file, startLine, startColumn, endLine, endColumn, headings } = positionOf(span);
  return { file, start: span.start, end: span.end, line: startLine, column: startColumn, endLine, endColumn, headings };
}
