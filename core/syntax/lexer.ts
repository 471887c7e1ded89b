// Cuts code into tokens, always taking the longest. It accepts any text, and keeps comments and invalid characters.
import { endOfLine, endOfString, isWhiteSpace, startOfNextLine } from "../source/characters";
import type { Language } from "../source/language";
import { CURRENCY } from "./keywords";
import { isDigit, NumberReader } from "./lexer-numbers";
import { readWord } from "./lexer-words";
import { type Token, token } from "./token";
import type { Suffix } from "./tree";

export type { Token } from "./token";

export function tokenize(text: string, language: Language): Token[] {
  const tokens: Token[] = [];
  const numbers = new NumberReader(text, language);
  for (let at = 0; at < text.length;) {
    const code = text.charCodeAt(at);
    if (code === 0x20 || isWhiteSpace(code)) {
      at++;
      continue;
    }
    const next =
      (isDigit(code) || code === MINUS || code === DOLLAR ? numbers.read(at) : readWord(text, at, language)) ??
      readSymbol(text, at, language);
    tokens.push(next);
    at = next.end;
  }
  return tokens;
}

const MINUS = 0x2d;
const DOLLAR = 0x24;
const DATE = /\|\d{4}-\d\d-\d\d\|/y;
const SUFFIXES: Readonly<Record<string, Suffix>> = { "!": "integer", ".": "decimal", "@": "date", "^": "duration" };

function readSymbol(text: string, start: number, language: Language): Token {
  const first = text[start]!;
  const second = text[start + 1];
  switch (first) {
    case ".":
    case ",":
    case ";":
    case ":":
    case "(":
    case ")":
    case "[":
    case "]":
    case "{":
    case "}":
      return token("punctuation", first, start, start + 1);
    case "=":
    case "%":
      return token("operator", first, start, start + 1);
    case "+":
      return second === "+" ? token("operator", "++", start, start + 2) : readOperator(text, start, "+", language);
    case "-":
      return second === "-" ? token("punctuation", "--", start, start + 2) : readOperator(text, start, "-", language);
    case "*":
    case "/":
      return readOperator(text, start, first, language);
    case "<":
    case ">":
      return readOperator(text, start, second === "=" ? `${first}=` : first, language);
    case "#":
      return second === "[" ? token("punctuation", "#[", start, start + 2) : readComment(text, start);
    case '"': {
      const end = endOfString(text, start);
      return end === undefined
        ? slice("invalid", text, start, endOfLine(text, start))
        : slice("string", text, start, end);
    }
    case "!":
      if (second === "=") return token("operator", "!=", start, start + 2);
      break;
    case "|":
      DATE.lastIndex = start;
      if (DATE.test(text)) return slice("date", text, start, DATE.lastIndex);
  }
  return slice("invalid", text, start, start + (text.codePointAt(start)! > 0xffff ? 2 : 1));
}

function readOperator(text: string, start: number, operator: string, language: Language): Token {
  const after = start + operator.length;
  const isMoney = text.startsWith(CURRENCY[language], after);
  const suffix = isMoney ? "money" : SUFFIXES[text.charAt(after)];
  const end = after + (isMoney ? CURRENCY[language].length : suffix ? 1 : 0);
  return { kind: "operator", text: operator, start, end, suffix, portable: undefined };
}

function readComment(text: string, start: number): Token {
  let end = endOfLine(text, start);
  if (text[start + 1] !== "#") return slice("comment", text, start, end);
  while (text.startsWith("##", startOfNextLine(text, end))) end = endOfLine(text, startOfNextLine(text, end));
  return slice("doc-comment", text, start, end);
}

function slice(kind: Token["kind"], text: string, start: number, end: number): Token {
  return token(kind, text.slice(start, end), start, end);
}
