// Finds the places that messages name, such as `tests/cases.catala_en:12.3-18`, in a line of the terminal.

export interface Link {
  /** Offsets in the line. */
  readonly start: number;
  readonly end: number;
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

const PLACE = /(\.catala_(?:en|fr|pl)(?:\.md)?|\.toml):(\d+)(?:[.:](\d+))?(?:-\d+(?:\.\d+)?)?/gi;

/**
 * A path may hold spaces, be absolute, or be relative to any folder. So it is matched from its end against the
 * project's files, and names the one that agrees with it on the most folders.
 */
export function linksIn(text: string, files: readonly string[]): Link[] {
  return [...text.matchAll(PLACE)].flatMap((match) => {
    const before = text.slice(0, match.index + match[1]!.length).replaceAll("\\", "/");
    const scored = files.map((file) => ({ file, length: sharedEnd(before, file) })).filter(({ length }) => length > 0);
    const longest = Math.max(0, ...scored.map(({ length }) => length));
    const best = scored.filter(({ length }) => length === longest);
    const found = best.find(({ file }) => file.length === longest) ?? (best.length === 1 ? best[0] : undefined);
    if (!found) return [];
    const [line, column] = [Number(match[2]), Number(match[3] ?? 1)];
    return { start: before.length - longest, end: match.index + match[0].length, file: found.file, line, column };
  });
}

/** The length of the longest end of `file`, in whole names, with which the text ends. */
function sharedEnd(text: string, file: string): number {
  const names = file.split("/");
  const ends = names.map((_, index) => names.slice(index).join("/"));
  return (
    ends.find((end) => text.endsWith(end) && !/[\p{L}\p{N}_.-]/u.test(text.at(-end.length - 1) ?? ""))?.length ?? 0
  );
}
