// Cuts a broken block where an item, a member or a clause starts a line, so that each mistake stays in its chunk.
import { startOfLine } from "../source/characters";
import type { Code } from "./builder";
import type { Container } from "./problems";
import { endsValue, terminalOf, type Token } from "./token";
import type { Broken } from "./tree";

/** The index after the last token of the chunk that starts at `first`. Attributes go with what follows them. */
export function endOfChunk(code: Code, first: number): number {
  const { tokens } = code;
  let inExpression = false;
  let hasArmOrField = false;
  for (let at = afterAttributes(code, first); at < tokens.length;) {
    inExpression ||= BEFORE_AN_EXPRESSION.has(terminalOf(tokens[at]!));
    hasArmOrField ||= inExpression && terminalAt(tokens, at) === "--";
    at++;
    if (at === tokens.length || !startsLine(code, at)) continue;
    const word = afterAttributes(code, at);
    // After the colon of an arm or a field, `assertion` starts a value.
    const isValue = hasArmOrField && terminalAt(tokens, at - 1) === ":" && terminalAt(tokens, word) === "assertion";
    if (!isValue && startsChunk(tokens, word, tokens[at - 1]!, inExpression)) return at;
    at = word;
  }
  return tokens.length;
}

/** The kind of item in which the tokens from an index belong, going by their first words. */
export function homeOf(tokens: readonly Token[], at: number): Container | "block" | undefined {
  const [first, second, third] = [0, 1, 2].map((ahead) => terminalAt(tokens, at + ahead));
  if (first === "--") return "enumeration";
  // Followed by a sign, a keyword is being used as a name.
  if (["operator", "punctuation"].includes(tokens[at + 1]?.kind ?? "") && second !== "#[" && second !== ":") {
    return first === "assertion" ? "scope-use" : undefined;
  }
  if (first === "date") return second === "<name>" && (third === "up" || third === "down") ? "scope-use" : undefined;
  if (first === "output" && second === "of") return undefined;
  if (first === "<name>") {
    if (second !== "scope" || third !== "<capitalized>") return undefined;
    // With a colon, it is no subscope but a misspelt `declaration`.
    return terminalAt(tokens, at + 3) === ":" ? "block" : "scope";
  }
  return HOMES.get(first!);
}

/** The index of the first token from `at` that is not part of an attribute. */
export function afterAttributes(code: Code, at: number): number {
  const { tokens } = code;
  for (let depth = 0; at < tokens.length; at++) {
    const terminal = terminalOf(tokens[at]!);
    if (terminal === "#[" || (depth > 0 && terminal === "[")) depth++;
    else if (depth > 0 && terminal === "]") depth--;
    else if (terminal !== "<doc-comment>" && (depth === 0 || (HOMES.has(terminal) && startsLine(code, at)))) break;
  }
  return at;
}

export function startsLine({ text, tokens }: Code, at: number): boolean {
  return at === 0 || text.slice(tokens[at - 1]!.end, tokens[at]!.start).includes("\n");
}

export function indentationOf(text: string, { start }: Token): number {
  return text.slice(startOfLine(text, start), start).search(/\S|$/);
}

export function terminalAt(tokens: readonly Token[], at: number): string | undefined {
  const token = tokens[at];
  return token && terminalOf(token);
}

export function brokenOf(tokens: readonly Token[]): Broken {
  return { kind: "broken", names: namesIn(tokens), start: tokens[0]!.start, end: tokens.at(-1)!.end };
}

export function namesIn(tokens: readonly Token[]): string[] {
  return [...new Set(tokens.filter(({ kind }) => kind === "name" || kind === "capitalized").map(({ text }) => text))];
}

const HOMES = new Map<string, Container | "block">([
  ...["declaration", "scope"].map((word) => [word, "block"] as const),
  ...["data", "condition"].map((word) => [word, "structure"] as const),
  ...["input", "context", "internal", "output"].map((word) => [word, "scope"] as const),
  ...["label", "exception", "definition", "rule", "assertion"].map((word) => [word, "scope-use"] as const),
]);

const BEFORE_AN_EXPRESSION = new Set(["equals", "under condition", "definition", "rule", "assertion", "match", "{"]);
const BEFORE_A_CLAUSE = new Set([":", "fulfilled", "up", "down"]);

function startsChunk(tokens: readonly Token[], at: number, previous: Token, inExpression: boolean): boolean {
  switch (terminalAt(tokens, at)) {
    case "--":
    case "<name>":
      return !inExpression && homeOf(tokens, at) !== undefined;
    case "condition":
      return !inExpression && terminalAt(tokens, at + 1) === "<name>";
    case "assertion":
      return endsValue(previous) || BEFORE_A_CLAUSE.has(terminalOf(previous));
    default:
      return homeOf(tokens, at) !== undefined;
  }
}
