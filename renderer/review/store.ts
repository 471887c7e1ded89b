// Where the drafter is in the review. What is left to review comes from the tests' results.
import { create } from "zustand";
import type { RunResult } from "../../core/service/data";
import { useTests } from "../tests/store";
import { focusTab } from "../workbench/focus";
import { openTab } from "../workbench/tabs";
import { acceptResults, undoAccept, useAccepted } from "./accept";
import { reviewable } from "./proposals";

interface ReviewState {
  readonly chosen: string | undefined;
  readonly skipped: ReadonlySet<string>;
  /** The ids accepted since the review was opened. */
  readonly accepted: readonly string[];
}

export const useReview = create<ReviewState>(() => ({ chosen: undefined, skipped: new Set(), accepted: [] }));

/** Starts at the given test, or else at the first. */
export function openReview(id?: string): void {
  useReview.setState({ ...useReview.getInitialState(), chosen: id });
  openTab("review");
  focusTab();
}

/** Nothing once every change has been accepted or skipped. */
export function currentOf(all: readonly RunResult[], { chosen, skipped }: ReviewState): RunResult | undefined {
  return all.find(({ id }) => id === chosen) ?? all.find(({ id }) => !skipped.has(id));
}

export function choose(id: string): void {
  useReview.setState({ chosen: id });
}

export function skip(id: string): void {
  useReview.setState(({ skipped }) => ({ skipped: new Set(skipped).add(id), chosen: following(id) }));
  focusTab();
}

export async function accept(results: readonly RunResult[]): Promise<void> {
  const ids = results.map(({ id }) => id);
  const next = ids.length === 1 ? following(ids[0]!) : undefined;
  const isAccepted = await acceptResults(results);
  if (isAccepted) useReview.setState(({ accepted }) => ({ accepted: [...accepted, ...ids], chosen: next }));
  focusTab();
}

export async function undo(): Promise<void> {
  const ids = useAccepted.getState().accepted?.ids ?? [];
  if (await undoAccept())
    useReview.setState(({ accepted }) => ({ accepted: accepted.filter((id) => !ids.includes(id)), chosen: ids[0] }));
  focusTab();
}

function following(id: string): string | undefined {
  const ids = reviewable(useTests.getState()).map((result) => result.id);
  return ids.slice(ids.indexOf(id) + 1).find((other) => !useReview.getState().skipped.has(other));
}
