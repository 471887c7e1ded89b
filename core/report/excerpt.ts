// A place in the source as messages show it: its position, its lines with the marked part, and the headings above it.
import { positionOf } from "../source/position";
import type { Position } from "../source/position";
import type { SourceFile, Span } from "../source/source-file";
import { characters, characterWidth, text } from "./document";
import type { Document, Tone } from "./document";

export interface Excerpt {
  readonly position: Position;
  /** From the first line of the position to its last, without their `\n`. Nothing if the source is not at hand. */
  readonly lines: readonly string[] | undefined;
}

/** Finds a file by the name that a position gives it. */
export type FileFinder = (name: string) => SourceFile | undefined;

export function excerptOf(place: Span | Position, findFile?: FileFinder): Excerpt {
  const position = "startLine" in place ? place : positionOf(place);
  const file = "startLine" in place ? findFile?.(place.file) : place.file;
  if (!file || position.startLine < 1 || position.endLine > file.lineStarts.length)
    return { position, lines: undefined };
  const next = file.lineStarts[position.endLine];
  const source = file.text.slice(file.lineStarts[position.startLine - 1], next === undefined ? undefined : next - 1);
  const lines = source.split("\n");
  return {
    position: {
      ...position,
      startColumn: shownColumn(lines[0]!, position.startColumn),
      endColumn: shownColumn(lines.at(-1)!, position.endColumn),
    },
    lines: lines.map((line) => (hasDecomposedCode(line) ? line.normalize() : line)),
  };
}

/**
 * Such a line is shown as its usual spelling would be, so that one recorded output serves for both. In a string or a
 * comment, where Catala 1.2.1 accepts it, a separate accent takes a column of its own.
 */
function hasDecomposedCode(line: string): boolean {
  return /\p{M}/u.test(line) && /\p{M}/u.test(line.replace(/"(?:[^"\\]|\\.)*"|#(?!\[).*/g, ""));
}

function shownColumn(line: string, column: number): number {
  if (!hasDecomposedCode(line)) return column;
  const before = Array.from(line).slice(0, column - 1);
  return column - before.length + Array.from(before.join("").normalize()).length;
}

/** `file:12.5-9`, `file:12.5-14.3`, or without the columns if it starts a line. */
export function positionText({ file, startLine, startColumn, endLine, endColumn }: Position): string {
  if (startColumn === 1) return startLine === endLine ? `${file}:${startLine}` : `${file}:${startLine}-${endLine}`;
  const start = `${file}:${startLine}.${startColumn}`;
  if (startLine !== endLine) return `${start}-${endLine}.${endColumn}`;
  return startColumn === endColumn ? start : `${start}-${endColumn}`;
}

/** All its lines, for use outside a frame. */
export function unframedLines(excerpt: Excerpt, tone: Tone = "place"): Document[] {
  const [outermost, ...inner] = excerpt.position.headings;
  return [
    arrowLine(excerpt),
    ...sourceLines(excerpt, tone),
    ...(outermost === undefined ? [] : [outermost]),
    ...trailLines(inner),
  ];
}

export function arrowLine({ position }: Excerpt): Document {
  return [characters("─➤", "place"), " ", text(`${positionText(position)}:`, undefined, "name")];
}

/** Each numbered line, and under it the marks in the given tone. */
export function sourceLines({ position, lines }: Excerpt, tone: Tone): Document[] {
  if (!lines) return [""];
  const digits = String(position.endLine).length;
  const gutter = (label: string): Document => text(`${label.padStart(digits)} │`, undefined, "place");
  const shown = lines.flatMap((line, index): Document[] => {
    const points = Array.from(line);
    const start = index === 0 ? position.startColumn - 1 : /^ */.exec(line)![0].length;
    const end = index === lines.length - 1 ? position.endColumn - 1 : points.length;
    const before = " ".repeat(characterWidth(points.slice(0, start).join("")));
    const marks = "‾".repeat(characterWidth(points.slice(start, end).join("")));
    return [
      [gutter(String(position.startLine + index)), " ", line],
      [gutter(""), " ", before, characters(marks, tone)],
    ];
  });
  return [gutter(""), ...shown];
}

/** The headings after the outermost one, as a staircase. */
export function trailLines(headings: readonly string[]): Document[] {
  return headings.map((heading, depth) => [
    " ".repeat(depth),
    characters(depth === headings.length - 1 ? "└─" : "└┬", "place"),
    " ",
    heading,
  ]);
}
