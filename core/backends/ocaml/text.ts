// OCaml's lexical rules and layout: comments and strings from which users' text cannot escape, and parentheses.
import { indent } from "../text";

export type Lines = readonly string[];

/** An expression, with how tightly it holds together. */
export interface Code {
  readonly lines: Lines;
  readonly level: Level;
}

/** `open` is a `let`, `match`, `fun` or `if`, which would swallow what follows. */
export const LEVELS = { open: 0, operator: 1, application: 2, atom: 3 } as const;
export type Level = keyof typeof LEVELS;

const WIDTH = 96;
const LONGEST_LITERAL = 32;

/** OCaml reads nested comments, strings and quoted strings even inside a comment. */
export function comment(lines: Lines, opening = "(*"): Lines {
  const safe = lines.map((line) => line.replace(/\((?=\*)|\*(?=\))|\{(?! )/g, "$& ").replaceAll('"', "''"));
  const margin = " ".repeat(opening.length);
  const framed = safe.map((line, index) => `${index === 0 ? opening : margin} ${line}`.trimEnd());
  return wrap("", framed, " *)");
}

/** In ASCII; the string's bytes are UTF-8. */
export function string(text: string): string {
  const escaped = text
    .replace(/\p{Cs}/gu, "\ufffd")
    .replace(/["\\]|[^ -~]/gu, (character) =>
      character === '"' || character === "\\" ? `\\${character}` : `\\u{${character.codePointAt(0)!.toString(16)}}`,
    );
  return `"${escaped}"`;
}

export function atom(text: string): Code {
  return { lines: [text], level: "atom" };
}

/** With parentheses if it is looser than the level. */
export function atLeast(level: Level, code: Code): Lines {
  if (LEVELS[code.level] >= LEVELS[level]) return code.lines;
  return wrap(
    "(",
    code.lines.map((line, index) => (index === 0 ? line : ` ${line}`)),
    ")",
  );
}

export function apply(head: string, operands: readonly (Code | string)[]): Code {
  if (operands.length === 0) return atom(head);
  const parts = operands.map((operand) => (typeof operand === "string" ? [operand] : atLeast("atom", operand)));
  return { lines: oneLine([[head], ...parts], " ") ?? [head, ...nested(parts.flat())], level: "application" };
}

export function infix(left: Lines, operator: string, right: Lines): Code {
  return {
    lines: oneLine([left, right], ` ${operator} `) ?? [...left, ...wrap(`${operator} `, right, "")],
    level: "operator",
  };
}

/** An array, a record or a tuple. */
export function enclosed(opening: string, parts: readonly Lines[], separator: string, closing: string): Code {
  const gap = opening === "(" || parts.length === 0 ? "" : " ";
  const flat = oneLine(parts, `${separator} `);
  if (flat) return atom(opening + gap + flat[0] + gap + closing);
  const lines = parts.flatMap((part, index) => wrap("", part, index < parts.length - 1 ? separator : ""));
  return { lines: [opening, ...nested(lines), closing], level: "atom" };
}

/** All the elements of a literal are alive at once, which slows the compiler, so a long one is built in pieces. */
export function array(elements: readonly Lines[]): Code {
  if (elements.length <= LONGEST_LITERAL) return enclosed("[|", elements, ";", "|]");
  const size = Math.max(LONGEST_LITERAL, Math.ceil(elements.length / LONGEST_LITERAL));
  const pieces: Lines[] = [];
  for (let start = 0; start < elements.length; start += size)
    pieces.push(array(elements.slice(start, start + size)).lines);
  return apply("Stdlib.Array.concat", [enclosed("[", pieces, ";", "]")]);
}

/** `before body after` on one line if it fits, else with the body indented between them. */
export function hanging(before: string, body: Lines, after = ""): Lines {
  const ending = after === "" ? [] : [after];
  return oneLine([[before], body, ...ending.map((word) => [word])], " ") ?? [before, ...nested(body), ...ending];
}

export function wrap(before: string, lines: Lines, after: string): Lines {
  return lines.map((line, index) => (index === 0 ? before : "") + line + (index === lines.length - 1 ? after : ""));
}

export function nested(lines: Lines): string[] {
  return indent(lines, "  ");
}

export function oneLine(parts: readonly Lines[], separator: string): Lines | undefined {
  if (!parts.every((part) => part.length === 1)) return undefined;
  const flat = parts.join(separator);
  return flat.length <= WIDTH ? [flat] : undefined;
}
