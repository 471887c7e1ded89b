import type { Range } from "../source/parts";
import type { Suffix } from "./tree";

export type TokenKind =
  | "keyword"
  /** Starts with a small letter: a variable, a field, a label, a state, or a built-in name. */
  | "name"
  /** Starts with a capital: a scope, a type, a constructor or a module. */
  | "capitalized"
  | "integer"
  | "decimal"
  | "money"
  | "date"
  /** `+ - * / < <= > >= = != ++ %` */
  | "operator"
  /** `-- . , ; : ( ) [ ] { } #[` */
  | "punctuation"
  | "string"
  | "comment"
  | "doc-comment"
  /** A character that starts no token, or a string left open, to the end of its line. */
  | "invalid"
  /** Never comes from the lexer: recovery puts it in the place of broken code. Its text lists the names there. */
  | "unreadable";

export interface Token extends Range {
  readonly kind: TokenKind;
  /** A keyword's English spelling, an operator without its suffix, and otherwise the portable spelling. */
  readonly text: string;
  readonly suffix: Suffix | undefined;
  /** How to write the token, when it is written in a way that Catala 1.2.1 refuses. */
  readonly portable: string | undefined;
}

export function token(kind: TokenKind, text: string, start: number, end: number, portable?: string): Token {
  return { kind, text, start, end, suffix: undefined, portable };
}

/** What the grammar calls a token: `under condition`, `+`, or for the kinds that have a value, `<name>`. */
export function terminalOf({ kind, text }: Token): string {
  return kind === "keyword" || kind === "operator" || kind === "punctuation" ? text : VALUED[kind];
}

const VALUED = {
  name: "<name>",
  capitalized: "<capitalized>",
  integer: "<integer>",
  decimal: "<decimal>",
  money: "<money>",
  date: "<date>",
  string: "<string>",
  comment: "<comment>",
  "doc-comment": "<doc-comment>",
  invalid: "<invalid>",
  unreadable: "<unreadable>",
} as const;

const LAST_OF_A_VALUE = new Set([
  ...["<name>", "<capitalized>", "<integer>", "<decimal>", "<money>", "<date>", ")", "]", "}", "%"],
  ...["true", "false", "year", "month", "day", "in increasing order", "in decreasing order", "maximum", "minimum"],
]);

/** Whether an expression can end with this token. */
export function endsValue(last: Token): boolean {
  return LAST_OF_A_VALUE.has(terminalOf(last));
}
