import type { Language } from "../../source/language";
import { tokenize } from "../../syntax/lexer";
import { terminalOf, type Token } from "../../syntax/token";

/** A token with what the grammar calls it: `under condition`, `--`, `<name>`. */
export interface Word extends Token {
  readonly is: string;
}

export function readWords(code: string, language: Language): Word[] {
  return tokenize(code, language).map((token) => ({ ...token, is: terminalOf(token) }));
}
