// Text that the grammar can read, but not as the drafter meant it.
import type { Fix } from "../source/diagnostic";
import type { Code } from "./builder";
import { DECIMAL_MARK } from "./keywords";
import { meantDate } from "./literals";
import type { SyntaxFault } from "./problems";
import type { Token } from "./token";
import type { Expression, Form } from "./tree";

/** `31.12.2024`, and in French `0.2`, read as members of a tuple, which a number never is. */
export function dottedNumber({ text, language }: Code, start: number, index: Token): SyntaxFault | undefined {
  const date = /^(?:\d\d?\.\d\d?\.\d{4}|\d{4}\.\d\d?\.\d\d?)(?!\d)/.exec(text.slice(start, start + 11));
  const written = date?.[0] ?? text.slice(start, index.end);
  if (!date && !/^-?\d+\.\d+$/.test(written)) return undefined;
  const range = { start, end: start + written.length };
  const problem = date
    ? ({
        kind: "date-notation",
        written,
        meant: meantDate(written.split(".") as [string, string, string], language),
      } as const)
    : ({ kind: "number-notation", written, meant: written.replace(".", DECIMAL_MARK[language]) } as const);
  return {
    severity: "error",
    problem,
    range,
    fix: problem.meant === undefined ? undefined : [{ ...range, text: problem.meant }],
  };
}

/** Separators may stand anywhere in an amount, so `$12,50` is $1,250. */
export function oddGrouping({ language }: Code, { kind, text, start, end }: Token): SyntaxFault | undefined {
  if (kind !== "money") return undefined;
  const groups = text.split(DECIMAL_MARK[language])[0]!.match(/\d+/g)!;
  if (groups.length === 1 || groups.at(-1)!.length === 3) return undefined;
  return {
    severity: "advice",
    problem: { kind: "odd-digit-groups", written: text, whole: groups.join("") },
    range: { start, end },
  };
}

/** Whether an expression ends with an operand that would read the `with pattern` of a `match` as its own. */
export function takesPatternTest(expression: Expression): boolean {
  if (expression.isParenthesized) return false;
  switch (expression.kind) {
    case "attributed":
    case "unary":
      return takesPatternTest(expression.operand);
    case "constructor":
      return expression.content !== undefined && takesPatternTest(expression.content);
    case "sort":
      return expression.by !== undefined;
    case "extremum":
      return expression.by === undefined || expression.fallback !== undefined;
    default:
      return OPEN_ENDED.has(expression.kind);
  }
}

const OPEN_ENDED: ReadonlySet<Form["kind"]> = new Set([
  ...(["binary", "application", "if", "let", "assert", "match"] as const),
  ...(["exists", "for-all", "filter", "find", "map", "combine", "sum"] as const),
]);

export function parentheses(start: number, end: number): Fix {
  return [
    { start, end: start, text: "(" },
    { start: end, end, text: ")" },
  ];
}
