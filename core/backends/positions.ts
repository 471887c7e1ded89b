// The table `loc`, without repeating a file and its headings for each position.
import type { Position } from "../source/position";

export interface PositionTable {
  readonly sections: readonly { readonly file: string; readonly headings: readonly string[] }[];
  /** The index of the section, then the line and column of the start and of the end. */
  readonly spans: readonly (readonly number[])[];
}

export function positionTable(positions: readonly Position[]): PositionTable {
  const sections: PositionTable["sections"][number][] = [];
  const indexes = new Map<string, number>();
  const spans = positions.map(({ file, headings, startLine, startColumn, endLine, endColumn }) => {
    const key = JSON.stringify([file, headings]);
    if (!indexes.has(key)) indexes.set(key, sections.push({ file, headings }) - 1);
    return [indexes.get(key)!, startLine, startColumn, endLine, endColumn];
  });
  return { sections, spans };
}
