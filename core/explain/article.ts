import { headingTrail } from "../source/position";
import type { Span } from "../source/source-file";
import type { Article } from "./steps";

/** The article of law that a piece of code stands under: all the prose between the headings before and after it. */
export function articleOf({ file, start }: Span): Article {
  const trail = headingTrail(file, start);
  const from = trail.at(-1)?.end ?? 0;
  const to = file.parts.find((part) => part.kind === "heading" && part.start > start)?.start ?? file.text.length;
  const passages = file.parts
    .filter((part) => part.kind === "prose" && part.start >= from && part.end <= to)
    .map((part) => ({ start: part.start, text: file.text.slice(part.start, part.end).trim() }))
    .filter(({ text }) => text !== "");
  return {
    headings: trail.map(({ title }) => title),
    passages: passages.map(({ text }) => text),
    nearest: Math.max(0, passages.filter((passage) => passage.start < start).length - 1),
  };
}
