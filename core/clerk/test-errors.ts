// Why a scope test failed, as plain data.
import type { ScopeBody } from "../calculus/program";
import type { AssertionFailure, Explanation, Outcome, RunTimeError } from "../evaluate/outcome";
import { assertionMessage, explanationText } from "../report/assertion";
import type { FileFinder } from "../report/excerpt";
import { messageText } from "../report/message";
import { runTimeErrorMessage } from "../report/outcome";
import { printValue } from "../report/print-value";
import { type AnyDiagnostic, describe } from "../report/wording/describe";
import { describeRunTimeProblem } from "../report/wording/run-time";
import type { Locale } from "../report/wording/wording";
import { type ExpectedUpdate, expectedUpdate } from "../review/expected-value";
import type { Language } from "../source/language";
import { type Position, textOf } from "../source/position";
import { placeOf } from "./place";
import type { FailedAssertion, Operand, Place, TestError } from "./results";

/** Without a locale, run-time errors are worded as `catala` prints them. */
export interface Phrasing {
  readonly locale: Locale | undefined;
  readonly language: Language;
  readonly findFile: FileFinder;
}

/** A fatal error hides the assertions that failed before it. */
export function outcomeErrors({ error, failures }: Outcome, phrasing: Phrasing, test?: ScopeBody): TestError[] {
  if (error) return [runTimeError(error, phrasing)];
  return failures.map((failure) => {
    // An assertion of the law is a rule, and no test's expectation.
    const isOwn = test?.assertions.includes(failure.assertion);
    return assertionError(failure, test && isOwn ? expectedUpdate(failure, test.scope.module) : undefined, phrasing);
  });
}

export function compileError(diagnostic: AnyDiagnostic, locale: Locale = "en"): TestError {
  return { message: describe(diagnostic, locale), places: diagnostic.spans.map(placeOf) };
}

function runTimeError(error: RunTimeError, { locale, language, findFile }: Phrasing): TestError {
  return {
    message: locale ? describeRunTimeProblem(error.problem, locale, language) : messageText(runTimeErrorMessage(error)),
    places: error.places.map((place) => ("startLine" in place ? placeAt(place, findFile) : placeOf(place))),
  };
}

function assertionError(
  failure: AssertionFailure,
  update: ExpectedUpdate | undefined,
  { locale, language }: Phrasing,
): TestError {
  const { assertion, explanation } = failure;
  const french = ["Assertion non vérifiée", assertion.note, explanationText(explanation, language)];
  return {
    message:
      locale === "fr" ? french.filter(Boolean).join("\u00a0: ") : messageText(assertionMessage(failure, language)),
    places: [placeOf(assertion.span)],
    assertion: { source: textOf(assertion.span), comparison: comparisonOf(explanation, language), update },
  };
}

const NEGATIONS: Readonly<Record<string, string>> = { "=": "!=", "<": ">=", "<=": ">", ">": "<=", ">=": "<" };

function comparisonOf(explanation: Explanation, language: Language): FailedAssertion["comparison"] {
  const e = explanation.kind === "not" ? explanation.operand : explanation;
  if (e.kind !== "binary" || !(e.operator in NEGATIONS) || e.left.kind !== "value" || e.right.kind !== "value")
    return undefined;
  const operand = ({ value, type, span }: Explanation & { kind: "value" }): Operand => ({
    source: textOf(span),
    value: printValue(value, type, language),
    place: placeOf(span),
  });
  return {
    operator: e === explanation ? e.operator : NEGATIONS[e.operator]!,
    left: operand(e.left),
    right: operand(e.right),
  };
}

function placeAt(
  { file, startLine, startColumn, endLine, endColumn, headings }: Position,
  findFile: FileFinder,
): Place {
  const source = findFile(file);
  const offset = (line: number, column: number): number => {
    const start = source?.lineStarts[line - 1];
    return start === undefined
      ? 0
      : start +
          Array.from(source!.text.slice(start, source!.lineStarts[line]))
            .slice(0, column - 1)
            .join("").length;
  };
  return {
    file,
    start: offset(startLine, startColumn),
    end: offset(endLine, endColumn),
    line: startLine,
    column: startColumn,
    endLine,
    endColumn,
    headings,
  };
}
