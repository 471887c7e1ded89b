// The failures that a drafter may settle by changing the test: a changed output, or an expected value.
import type { CramResult, FailedAssertion, Place } from "../../core/clerk/results";
import { outputChange, type OutputChange, outputLanguage, changeKind } from "../../core/review/output-change";
import { changesOfValue } from "../../core/review/value-changes";
import type { RunResult } from "../../core/service/data";
import { languageOfPath } from "../../core/source/language";
import { failures, type Results } from "../tests/results";

export interface Proposal extends OutputChange {
  readonly result: RunResult;
  /** The output, or the assertions, as they are and as they would be. */
  readonly before: string;
  readonly after: string;
}

/** In the explorer's order, with errors last: updating an expected value often mends one. */
export function reviewable(state: Results): RunResult[] {
  const all = failures(state).filter(isReviewable);
  return [...all.filter((result) => !isDoubtful(result)), ...all.filter(isDoubtful)];
}

export function isReviewable(result: RunResult): boolean {
  return !result.passed && (result.kind === "cram" || updatesOf(result).length > 0);
}

export function obstacleOf(result: RunResult): CramResult["obstacle"] {
  return result.kind === "cram" ? result.obstacle : undefined;
}

const proposals = new WeakMap<RunResult, Proposal>();

export function proposalOf(result: RunResult): Proposal {
  if (!proposals.has(result)) proposals.set(result, result.kind === "cram" ? ofOutput(result) : ofAssertions(result));
  return proposals.get(result)!;
}

const doubts = new WeakMap<RunResult, boolean>();

function isDoubtful(result: RunResult): boolean {
  if (result.kind !== "cram") return false;
  if (!doubts.has(result))
    doubts.set(result, !!result.obstacle || changeKind(result.recorded, result.actual) === "error");
  return doubts.get(result)!;
}

function ofOutput(result: RunResult & CramResult): Proposal {
  const { recorded, actual, name, file } = result;
  const language = outputLanguage(name, languageOfPath(file) ?? "en");
  const [before, after] = [recorded.replace(/\n$/, ""), actual.replace(/\n$/, "")];
  return { ...outputChange(recorded, actual, language), result, before, after };
}

function ofAssertions(result: RunResult): Proposal {
  const updates = updatesOf(result);
  const language = languageOfPath(result.file) ?? "en";
  const values = updates.flatMap(({ comparison, update }) => {
    const { left, right } = comparison!;
    const [expected, found] = update!.side === "left" ? [left, right] : [right, left];
    return changesOfValue(found.source.replace(/\s+/g, " "), expected.value, found.value, language);
  });
  const before = updates.map(({ source }) => source).join("\n");
  const after = updates.map(({ update }) => update!.source).join("\n");
  return { kind: "other", values, invisible: [], result, before, after };
}

function updatesOf(result: RunResult): (FailedAssertion & { readonly place: Place })[] {
  if (result.kind !== "scope") return [];
  return result.errors
    .flatMap(({ assertion, places }) => (assertion?.update ? [{ ...assertion, place: places[0]! }] : []))
    .sort((a, b) => a.place.start - b.place.start);
}
