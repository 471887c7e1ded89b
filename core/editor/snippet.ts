// Code to insert, with blanks for the drafter to fill in.
import type { Language } from "../source/language";
import { spell } from "./spelling";

export type Snippet = readonly (string | Blank)[];

/** `text` is valid as it stands. Blanks that are linked and have the same text are filled in together. */
export interface Blank {
  readonly text: string;
  readonly isLinked: boolean;
}

/**
 * In a pattern, `<under condition>` is a keyword or a built-in name by its English spelling, `«x»` is a blank, and
 * `«=x»` a linked one. Catala names cannot hold these marks.
 */
export function snippet(language: Language, pattern: string): Snippet {
  return spell(language, pattern)
    .split(/«(.*?)»/)
    .map((piece, index) => (index % 2 === 0 ? piece : { text: piece.replace(/^=/, ""), isLinked: piece[0] === "=" }))
    .filter((piece) => piece !== "");
}

/** The text that a snippet gives if no blank is touched. */
export function snippetText(pieces: Snippet): string {
  return pieces.map((piece) => (typeof piece === "string" ? piece : piece.text)).join("");
}
