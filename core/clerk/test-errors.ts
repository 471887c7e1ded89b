// Why a scope test failed, as plain data.
import type { AssertionFailure, Explanation, Outcome, RunTimeError } from "../evaluate/outcome";
import { assertionMessage, explanationText } from "../report/assertion";
import type { FileFinder } from "../report/excerpt";
import { messageText } from "../report/message";
import { runTimeErrorMessage } from "../report/outcome";
import { printValue } from "../report/print-value";
import { type AnyDiagnostic, describe } from "../report/wording/describe";
import { describeRunTimeProblem } from "../report/wording/run-time";
import type { Locale } from "../report/wording/wording";
import type { Scope } from "../resolve/declarations";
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
export function outcomeErrors({ error, failures }: Outcome, phrasing: Phrasing): TestError[] {
  return error ? [runTimeError(error, phrasing)] : failures.map((failure) => assertionError(failure, phrasing));
}

export function compileError(diagnostic: AnyDiagnostic, locale: Locale = "en"): TestError {
  return { message: describe(diagnostic, locale), places: diagnostic.spans.map(placeOf) };
}

/** Nothing if the scope can run without being given anything. */
export function inputError(scope: Scope, locale: Locale = "en"): TestError | undefined {
  const input = scope.inputs.find((variable) => variable.input === "input")?.member;
  if (!input) return undefined;
  const message = {
    en: `\`${scope.name}\` is a test, so nothing gives it its input \`${input.name}\`. Define that variable in the test, or test a scope that calls this one.`,
    fr: `\`${scope.name}\` est un test, donc rien ne lui fournit son entrée \`${input.name}\`. Définissez cette variable dans le test, ou testez un champ d’application qui appelle celui-ci.`,
  }[locale];
  return { message, places: [placeOf(input.span)] };
}

function runTimeError(error: RunTimeError, { locale, language, findFile }: Phrasing): TestError {
  return {
    message: locale ? describeRunTimeProblem(error.problem, locale, language) : messageText(runTimeErrorMessage(error)),
    places: error.places.map((place) => ("startLine" in place ? placeAt(place, findFile) : placeOf(place))),
  };
}

function assertionError(failure: AssertionFailure, { locale, language }: Phrasing): TestError {
  const { assertion, explanation } = failure;
  const french = ["Assertion non vérifiée", assertion.note, explanationText(explanation, language)];
  return {
    message:
      locale === "fr" ? french.filter(Boolean).join("\u00a0: ") : messageText(assertionMessage(failure, language)),
    places: [placeOf(assertion.span)],
    assertion: { source: textOf(assertion.span), comparison: comparisonOf(explanation, language) },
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
