// A message, and its two forms: a frame for people, and one line for each part for other programs.
import { characters, CUT, filling, hint, MARGIN, text, vertical, words } from "./document";
import type { Document } from "./document";
import { arrowLine, positionText, sourceLines, trailLines } from "./excerpt";
import type { Excerpt } from "./excerpt";
import { flatten, layOut } from "./layout";
import { LEVELS } from "./recorded";
import { coloured } from "./terminal";

export interface Message {
  readonly level: Level;
  /** A scope's name, or `2/3`. */
  readonly title?: string | undefined;
  readonly parts: readonly Part[];
}

export type Level = "result" | "warning" | "error";

export type Part =
  /** A `line` stands right under the one before it; the others follow an empty line. */
  | { readonly kind: "line" | "text" | "suggestion"; readonly content: Document }
  | { readonly kind: "position"; readonly excerpt: Excerpt; readonly caption?: string | undefined };

export interface Style {
  readonly format: "human" | "gnu";
  readonly colors: boolean;
  /** The terminal's width, or 78 for anything else. */
  readonly width: number;
}

/** For output that does not go to a terminal. */
export const RECORDED_STYLE: Style = { format: "human", colors: false, width: 78 };

/** Whole lines. Results belong on the standard output, and the other levels on the error stream. */
export function render(message: Message, style: Style = RECORDED_STYLE): string {
  if (style.format === "gnu") return gnuLines(message);
  const border = style.colors ? coloured("│", message.level) : "│";
  return `${layOut(frame(message), { width: style.width, colors: style.colors, border })}\n`;
}

/** A result of one line, which is never wrapped. */
export function plainResult(line: Document): Message {
  return { level: "result", parts: [{ kind: "line", content: line }] };
}

/** A string is wrapped at its spaces and broken at its line ends. A document is taken as it is. */
export function plainError(content: Document, excerpts: readonly Excerpt[] = []): Message {
  return textMessage("error", content, excerpts);
}

export function plainWarning(content: Document, excerpts: readonly Excerpt[] = []): Message {
  return textMessage("warning", content, excerpts);
}

export function withSuggestion(message: Message, content: Document): Message {
  return { ...message, parts: [...message.parts, { kind: "suggestion", content: prose(content) }] };
}

/** Titles the errors `1/3`, `2/3`, `3/3` if there are several. Other messages are left as they are. */
export function numbered(messages: readonly Message[]): Message[] {
  const count = messages.filter((message) => message.level === "error").length;
  let rank = 0;
  return messages.map((message) =>
    message.level === "error" && count > 1 ? { ...message, title: `${++rank}/${count}` } : message,
  );
}

/** What a message says, on one line and without its places or suggestions. */
export function messageText({ parts }: Message): string {
  return parts
    .flatMap((part) => (part.kind === "line" || part.kind === "text" ? [flatten(part.content)] : []))
    .join(" ");
}

function textMessage(level: Level, content: Document, excerpts: readonly Excerpt[]): Message {
  const positions = excerpts.map((excerpt): Part => ({ kind: "position", excerpt }));
  return { level, parts: [{ kind: "text", content: prose(content) }, ...positions] };
}

function prose(content: Document): Document {
  return typeof content === "string" ? words(content, characters) : content;
}

function frame({ level, title, parts }: Message): Document {
  const top = [
    characters(`┌─[${LEVELS[level]}]─`, level),
    title === undefined ? [] : [" ", text(title, undefined, "name"), text(" ─", undefined, level)],
  ];
  const body = parts.map((part, index) => framed(part, level, index === parts.length - 1));
  const last = parts.at(-1);
  const endsWithTrail = last?.kind === "position" && last.excerpt.position.headings.length > 0;
  return vertical(1, top, body, endsWithTrail ? [] : [MARGIN, characters("└─", level)]);
}

function framed(part: Part, level: Level, isLast: boolean): Document {
  switch (part.kind) {
    case "line":
      return [hint(0, 1), vertical(1, filling(2, part.content))];
    case "text":
      return [CUT, vertical(2, CUT, filling(0, part.content)), isLast ? CUT : []];
    case "suggestion":
      return [CUT, vertical(1, CUT, filling(2, part.content))];
    case "position":
      return [
        CUT,
        part.caption === undefined ? [] : vertical(1, CUT, filling(2, part.caption)),
        framedExcerpt(part.excerpt, level, isLast),
      ];
  }
}

function framedExcerpt(excerpt: Excerpt, level: Level, isLast: boolean): Document {
  const quoted = [
    [MARGIN, characters("├", level), arrowLine(excerpt)],
    sourceLines(excerpt, level).map((line) => [hint(0, 1), line]),
  ];
  const [outermost, ...inner] = excerpt.position.headings;
  if (outermost === undefined) return quoted;
  // The trail of the last part closes the frame.
  const indent = isLast ? [MARGIN, "   "] : hint(0, 2);
  return [
    quoted,
    MARGIN,
    characters(isLast ? "└─" : "├─", level),
    " ",
    outermost,
    trailLines(inner).map((line) => [indent, line]),
  ];
}

function gnuLines({ level, title, parts }: Message): string {
  const positions = parts.filter((part) => part.kind === "position");
  const main = positions.find((part) => part.caption === undefined) ?? positions[0];
  const place = main ? `${positionText(main.excerpt.position)}: ` : "";
  const label = `[${LEVELS[level]}]${title === undefined ? "" : ` ${title}:`} `;
  return parts
    .filter((part) => part.kind !== "position")
    .map((part) => `${flatten([part.kind === "text" ? place : "", label, part.content])}\n`)
    .join("");
}
