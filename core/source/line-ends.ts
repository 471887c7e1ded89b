// Text is edited with `\n` alone. This remembers how a file ends its lines, and puts those ends back.
import { diffArrays } from "diff";

export type LineEnd = "\n" | "\r\n" | "\r";

export interface LineEnds {
  /** The commonest, which new lines take. */
  readonly lineEnd: LineEnd;
  /** Only in a file that mixes them: its text as it was read, and the end of each line. */
  readonly mixed?: { readonly text: string; readonly ends: readonly LineEnd[] } | undefined;
}

export function withoutLineEnds(written: string): { text: string; ends: LineEnds } {
  if (!written.includes("\r")) return { text: written, ends: { lineEnd: "\n" } };
  const text = written.replace(/\r\n?/g, "\n");
  const ends = written.match(/\r\n?|\n/g) as LineEnd[];
  const count = (end: LineEnd): number => ends.filter((other) => other === end).length;
  const lineEnd = (["\r\n", "\n", "\r"] as const).reduce((best, end) => (count(end) > count(best) ? end : best));
  return { text, ends: count(lineEnd) === ends.length ? { lineEnd } : { lineEnd, mixed: { text, ends } } };
}

export function withLineEnds(text: string, { lineEnd, mixed }: LineEnds): string {
  if (!mixed) return text.replace(/\r\n?|\n/g, lineEnd);
  const lines = text.split(/\r\n?|\n/);
  const origins = originsOf(lines, mixed.text.split("\n"));
  let before: string | undefined;
  const ended = lines.slice(0, -1).map((line, index) => {
    const end = mixed.ends[origins[index] ?? -1] ?? lineEnd;
    // An empty line's `\n` would merge with a `\r` just before it, and the line would be lost.
    before = before === "\r" && line === "" && end === "\n" ? "\r\n" : end;
    return line + before;
  });
  return ended.join("") + lines.at(-1);
}

/** Past this many changed lines, comparing would take seconds. Lines are then paired by their text alone. */
const MOST_CHANGES = 2000;

/** For each line, the index of the old line that it is, or that it replaces. */
function originsOf(lines: string[], old: string[]): (number | undefined)[] {
  const changes = diffArrays(old, lines, { maxEditLength: MOST_CHANGES });
  if (!changes) return originsByText(lines, old);
  const origins: (number | undefined)[] = [];
  let next = 0;
  let replaceable = 0;
  for (const { added, removed, count } of changes) {
    for (let line = 0; line < count && !removed; line++) {
      origins.push(!added ? next + line : line < replaceable ? next - replaceable + line : undefined);
    }
    if (!added) next += count;
    replaceable = removed ? count : 0;
  }
  return origins;
}

function originsByText(lines: readonly string[], old: readonly string[]): (number | undefined)[] {
  const places = new Map<string, number[]>();
  for (let index = old.length - 1; index >= 0; index--) {
    if (!places.get(old[index]!)?.push(index)) places.set(old[index]!, [index]);
  }
  return lines.map((line) => places.get(line)?.pop());
}
