// The comments that tie generated code to the law.
import type { Documented } from "../../resolve/declarations";
import { headingTrail, lineAt } from "../../source/position";
import type { Span } from "../../source/source-file";

const LONGEST_TITLE = 60;

/** `Title I > Article 2 (tax.catala_en:52)`. */
export function citation({ file, start }: Span): string {
  const titles = headingTrail(file, start)
    .slice(-2)
    .map(({ title }) => shortened(title));
  const place = `${file.name}:${lineAt(file, start)}`;
  return oneLine(titles.length > 0 ? `${titles.join(" > ")} (${place})` : place);
}

/** An item's documentation, then where it is declared. */
export function commentsOf({ doc, span }: Documented): string[] {
  const lines = doc?.trim().split("\n").map(oneLine) ?? [];
  return [...lines, citation(span)];
}

/** Control and formatting characters could end a comment, or make code read otherwise than it runs. */
export function oneLine(text: string): string {
  return text.replace(/[\p{C}\p{Z}]+/gu, " ").trim();
}

function shortened(title: string): string {
  const characters = Array.from(title);
  return characters.length > LONGEST_TITLE ? `${characters.slice(0, LONGEST_TITLE).join("")}...` : title;
}
