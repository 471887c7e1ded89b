// The place where the parser stopped, and what can be said or done about it.
import { startOfLine } from "../../source/characters";
import type { TextEdit } from "../../source/diagnostic";
import type { Range } from "../../source/parts";
import type { Code } from "../builder";
import { isKeyword, keyword } from "../keywords";
import type { Container, SyntaxFault, SyntaxProblem } from "../problems";
import { terminalOf, type Token } from "../token";

/** `tokens` are those of one chunk. */
export interface Site extends Code {
  readonly within: Container | undefined;
  readonly index: number;
  readonly expected: ReadonlySet<string>;
  /** The token at `index`, unless the chunk ended too soon. */
  readonly found: Token | undefined;
  readonly previous: Token | undefined;
  /** The first token that cannot continue, even if it is in the next chunk, or else the end of the block. */
  readonly place: Range;
  /** The terminal that starts the next chunk. */
  readonly following: string | undefined;
}

export interface Mistake {
  readonly problem: SyntaxProblem;
  /** The text at fault, when it is not just the token at which the parser stopped. */
  readonly culprit?: Range;
  /** Catala refuses the culprit on its own, as it does an unknown type, before it gets to the site. */
  readonly isFaultItself?: boolean;
  readonly fix?: readonly TextEdit[] | undefined;
}

/** A guess at the mistake, which holds if the parser gets further once whole tokens are replaced as `edit` says. */
export interface Repair extends Mistake {
  readonly edit: TextEdit;
  /** What to read in place of the edit's text. */
  readonly tokens?: readonly Token[];
  /** The text can hardly mean anything else, so any progress confirms it. */
  readonly isEvident?: boolean;
  /** It would get a little further through almost any text, so it must finish the member or clause. */
  readonly isBold?: boolean;
}

/** A repair that is safe to offer as a fix. */
export function mend(problem: SyntaxProblem, { start, end }: Range, text: string): Repair {
  const edit = { start, end, text };
  return { problem, culprit: start < end ? { start, end } : undefined, edit, fix: [edit] };
}

/** The fault stays on the line where the parser stopped, which is where other Catala tools report it. */
export function faultAt({ text, place }: Site, { problem, culprit, isFaultItself, fix }: Mistake): SyntaxFault {
  const isOnLine = culprit && (isFaultItself || startOfLine(text, culprit.start) === startOfLine(text, place.start));
  const { start, end } = isOnLine ? culprit : place;
  return { severity: "error", problem, range: { start, end }, fix };
}

/** Text to quote in a message: on one line, and not too long. */
export function written({ text }: Site, first: Range, last: Range = first): string {
  const quoted = Array.from(text.slice(first.start, Math.min(last.end, first.start + 200)).replace(/\s+/g, " "));
  return quoted.length > 50 ? `${quoted.slice(0, 49).join("")}…` : quoted.join("");
}

/** The token before the site, which an earlier repair may have put there. */
export function writtenBefore(site: Site): string {
  const { previous } = site;
  return previous ? written(site, previous) || spell(site, previous.text) : "";
}

/** A terminal, or several in a row, in the file's language. */
export function spell({ language }: Site, ...terminals: readonly string[]): string {
  return terminals.map((terminal) => (isKeyword(terminal) ? keyword(language, terminal) : terminal)).join(" ");
}

/** Adds the spaces that keep new words apart from the text around the range that they replace. */
export function spaced({ text }: Site, { start, end }: Range, words: string): string {
  if (!/\p{L}/u.test(words)) return words;
  return (
    (/[^\s([]/.test(text.charAt(start - 1)) ? " " : "") + words + (/[^\s)\]:,;]/.test(text.charAt(end)) ? " " : "")
  );
}

export function expectsValue({ expected }: Site): boolean {
  return expected.has("if");
}

export function followsValue({ expected }: Site): boolean {
  return expected.has("*");
}

/** Whether a terminal is expected and not just late: with a `consequence` further on, the guard has not ended here. */
export function isLacking({ expected, tokens, index }: Site, terminal: string): boolean {
  const endsGuard = terminal === "consequence" || (terminal === "equals" && expected.has("under condition"));
  return (
    expected.has(terminal) && !(endsGuard && tokens.slice(index).some((token) => terminalOf(token) === "consequence"))
  );
}

export const CLOSING: ReadonlyMap<string, string> = new Map([
  ["(", ")"],
  ["[", "]"],
  ["#[", "]"],
  ["{", "}"],
]);

/** The index of the innermost bracket that is still open at the site, or -1. */
export function openBracket({ tokens, index }: Site): number {
  for (let at = index - 1, closed = 0; at >= 0; at--) {
    const terminal = terminalOf(tokens[at]!);
    if (terminal === ")" || terminal === "]" || terminal === "}") closed++;
    else if (CLOSING.has(terminal) && closed-- === 0) return at;
  }
  return -1;
}
