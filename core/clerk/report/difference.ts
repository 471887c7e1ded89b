// How a new output differs from the recorded one. Each function gives lines without their ends.
import { diffArrays, structuredPatch } from "diff";
import { inert } from "../../report/terminal";
import type { Paint } from "./palette";

/** Beyond so many changed lines, matching them up takes long and helps nobody. */
const MOST_EDITS = 2000;

/** Recorded on the left, new on the right. `width` is that of each side. */
export function sideBySide(recorded: string, actual: string, width: number, paint: Paint): string[] {
  const rows = pairedLines(linesOf(recorded), linesOf(actual));
  const cut = (line: string | undefined): string =>
    Array.from(inert(line ?? "-").replaceAll("\t", " "))
      .slice(0, width)
      .join("")
      .trimEnd();
  const padded = (text: string): string => text + " ".repeat(Math.max(0, width - Array.from(text).length));
  const centred = (title: string): string => " ".repeat(Math.max(0, width - title.length) >> 1) + title;
  const isHidden = rows.every(([left, right]) => cut(left) === cut(right));
  return [
    `${padded(centred("Reference"))}│${centred("Result")}`,
    ...rows.map(([left, right]) =>
      left === right
        ? `${padded(cut(left))}│${cut(right)}`
        : `${paint("passed", padded(cut(left)))}${paint("failed", `╳${cut(right)}`)}`,
    ),
    ...(isHidden ? ["The difference is in white space, or beyond the edge. Run with --diff to see it."] : []),
  ];
}

export function unified(recorded: string, actual: string, paint: Paint): string[] {
  const [before, after] = [linesOf(recorded), linesOf(actual)];
  const whole = {
    oldStart: 1,
    oldLines: before.length,
    newStart: 1,
    newLines: after.length,
    lines: [...before.map((line) => `-${line}`), ...after.map((line) => `+${line}`)],
  };
  const hunks = structuredPatch("", "", recorded, actual, "", "", { context: 3, maxEditLength: MOST_EDITS })?.hunks ?? [
    whole,
  ];
  const painted = (line: string): string =>
    line.startsWith(" ") ? line : paint(line.startsWith("-") ? "passed" : "failed", line);
  return [
    "--- Reference",
    "+++ Result",
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines.map((line) => painted(inert(line))),
    ]),
  ];
}

export function linesOf(text: string): string[] {
  return text === "" ? [] : text.replace(/\n$/, "").split("\n");
}

type Row = readonly [left: string | undefined, right: string | undefined];

/** Removed lines face the lines that were added in their place. */
function pairedLines(before: string[], after: string[]): Row[] {
  const facing = (left: readonly string[], right: readonly string[]): Row[] =>
    Array.from({ length: Math.max(left.length, right.length) }, (_, index) => [left[index], right[index]]);
  const changes = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  if (!changes) return facing(before, after);
  return changes.flatMap(({ added, removed, value }, index) => {
    if (added) return changes[index - 1]?.removed ? [] : facing([], value);
    const next = changes[index + 1];
    return facing(value, !removed ? value : next?.added ? next.value : []);
  });
}
