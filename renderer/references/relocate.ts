import type { Excerpt } from "../../core/editor/location";
import type { Range } from "../../core/source/parts";

/** Where a listed place is in a text that may have been edited since: the nearest line that still reads the same. */
export function relocate(text: string, place: Range, { before, match, after }: Excerpt): Range {
  for (const [lead, trail] of [
    [before, after],
    ["", ""],
  ] as const) {
    const wanted = lead + match + trail;
    const from = place.start - lead.length;
    const found = [text.indexOf(wanted, from), text.lastIndexOf(wanted, from)].filter((index) => index >= 0);
    const [nearest] = found.sort((a, b) => Math.abs(a - from) - Math.abs(b - from));
    if (nearest !== undefined) return { start: nearest + lead.length, end: nearest + lead.length + match.length };
  }
  return place;
}
