// The messages for a run of a scope: its results, or why it has none.
import type { Outcome, RunTimeError, RunTimeProblem } from "../evaluate/outcome";
import type { Scope } from "../resolve/declarations";
import type { Language } from "../source/language";
import { dateText } from "../values/date";
import type { Value } from "../values/value";
import { assertionMessage } from "./assertion";
import { characters, CUT, filling, SPACE, vertical, words } from "./document";
import type { Document } from "./document";
import { excerptOf } from "./excerpt";
import type { FileFinder } from "./excerpt";
import { numbered, plainError, plainResult } from "./message";
import type { Message, Part } from "./message";
import { valueDocument } from "./print-value";
import { printRawValue } from "./raw-value";
import { DURING_EVALUATION, invalidDate, RESULTS, RUN_TIME_ERRORS, SCOPE_HAS_INPUTS } from "./recorded";
import { describeRunTimeProblem } from "./wording/run-time";

/** `rawDigits` asks for the notation of `--debug`, with so many digits. */
export function resultMessage(
  scope: Scope,
  outputs: readonly Value[],
  language: Language,
  rawDigits?: number,
): Message {
  if (scope.outputs.length === 0) return plainResult(RESULTS.noOutput);
  const parts = scope.outputs.map(({ member: { name, type } }, index): Part => {
    const value = outputs[index]!;
    const shown =
      rawDigits === undefined ? valueDocument(value, type, language) : printRawValue(value, type, rawDigits);
    return { kind: "line", content: [characters(name, "name"), " =", SPACE, shown] };
  });
  return { level: "result", title: scope.name, parts };
}

/** Empty if the run passed. A fatal error hides the assertions that failed before it. */
export function failureMessages(outcome: Outcome, language: Language, findFile?: FileFinder): Message[] {
  if (outcome.error) return [runTimeErrorMessage(outcome.error, findFile)];
  return numbered(outcome.failures.map((failure) => assertionMessage(failure, language)));
}

export function runTimeErrorMessage({ problem, places }: RunTimeError, findFile?: FileFinder): Message {
  return plainError(
    runTimeText(problem),
    places.map((place) => excerptOf(place, findFile)),
  );
}

/** For a scope run with no values for its `input` variables. Nothing if it has none. */
export function missingInputsMessage(scope: Scope): Message | undefined {
  const input = scope.inputs.find((variable) => variable.input === "input");
  return input && plainError(SCOPE_HAS_INPUTS, [excerptOf(input.member.span)]);
}

function runTimeText(problem: RunTimeProblem): Document {
  switch (problem.kind) {
    case "limit":
    case "private-scope":
    case "external-missing-file":
    case "external-missing-export":
    case "external-failed":
      return describeRunTimeProblem(problem, "en", "en");
    case "invalid-date":
      return duringEvaluation(invalidDate(dateText(problem)));
    case "impossible":
      return duringEvaluation(RUN_TIME_ERRORS.impossible, problem.note);
    default:
      return duringEvaluation(RUN_TIME_ERRORS[problem.kind]);
  }
}

function duringEvaluation(reason: string, note?: string): Document {
  return vertical(
    0,
    filling(0, DURING_EVALUATION, SPACE, words(reason), "."),
    note === undefined ? [] : [CUT, filling(0, words(note))],
  );
}
