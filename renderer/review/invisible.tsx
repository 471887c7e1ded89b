// Shows and names the differences that the eye would miss.
import type { Extension } from "@codemirror/state";
import { Decoration, MatchDecorator, ViewPlugin } from "@codemirror/view";
import type { ReactNode } from "react";
import type { InvisibleChange } from "../../core/review/output-change";
import { text } from "./text";

const MOST_NAMED = 4;

const spaces = new MatchDecorator({
  regexp: /[\p{Zs}\t]/gu,
  decoration: ([space]) =>
    Decoration.mark({ class: `shown-${space === " " ? "space" : space === "\t" ? "tab" : "other"}` }),
});

/** As a word processor does when asked to show formatting marks. */
export const shownSpaces: Extension = ViewPlugin.define(
  (view) => ({
    marks: spaces.createDeco(view),
    update(update) {
      this.marks = spaces.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

export function InvisibleList({ changes }: { readonly changes: readonly InvisibleChange[] }): ReactNode {
  const words = text();
  if (changes.length === 0) return null;
  return (
    <ul className="invisible-changes" aria-label={words.invisibleChanges}>
      {changes.slice(0, MOST_NAMED).map(({ line, before, after }, index) => (
        <li key={index}>
          {words.onLine(line)}
          {before && after
            ? words.replaced(named(before), named(after))
            : before
              ? words.lost(named(before))
              : words.gained(named(after))}
        </li>
      ))}
      {changes.length > MOST_NAMED && <li>{words.moreDifferences(changes.length - MOST_NAMED)}</li>}
    </ul>
  );
}

function named(characters: string): string {
  const counts = new Map<string, number>();
  for (const character of characters) counts.set(character, (counts.get(character) ?? 0) + 1);
  return [...counts].map(([character, n]) => nameOf(character, n)).join(", ");
}

function nameOf(character: string, n: number): string {
  if (character === " ") return text().spaces(n);
  if (character === "\t") return text().tabs(n);
  if (/[\u00a0\u202f]/.test(character)) return text().noBreakSpaces(n);
  return text().unseenCharacters(n, `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`);
}
