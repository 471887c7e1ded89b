// What no test applies. It is measured apart, after a run, and only while the list or the marks are wanted.
import { create } from "zustand";
import type { ListedDefinition } from "../../core/clerk/untested";
import type { Failure } from "../../core/service/reply";
import type { CoverageReport } from "../../core/service/test-coverage";
import type { Job } from "../../preload/contract";
import { core } from "../bridge";
import { onLawChange } from "../tests/changes";
import { failures } from "../tests/results";
import { isRunning, useTests } from "../tests/store";
import { focusTab } from "../workbench/focus";
import { openTab, useTabs } from "../workbench/tabs";

interface CoverageState {
  readonly report: CoverageReport | undefined;
  readonly failure: Failure | undefined;
  readonly isMeasuring: boolean;
  /** The law has changed since the report. */
  readonly isStale: boolean;
  readonly isMarked: boolean;
  readonly countsCram: boolean;
  /** The files that the user has opened or closed in the list. */
  readonly expanded: ReadonlyMap<string, boolean>;
}

export const useCoverage = create<CoverageState>(() => ({
  report: undefined,
  failure: undefined,
  isMeasuring: false,
  isStale: false,
  isMarked: false,
  countsCram: true,
  expanded: new Map(),
}));

/** After a live run, the next edit may be close behind. */
const PAUSE_MILLISECONDS = 700;

let job: Job<CoverageReport> | undefined;
let pause: ReturnType<typeof setTimeout> | undefined;

export function isUntested({ appliedBy }: ListedDefinition, countsCram: boolean): boolean {
  return appliedBy === undefined || (appliedBy === "cram" && !countsCram);
}

export function showUntested(): void {
  const { report, isStale, isMeasuring } = useCoverage.getState();
  if (!report) useCoverage.setState({ isMarked: true });
  openTab("untested");
  focusTab();
  if ((!report || isStale) && !isMeasuring && !isRunning()) void measure();
}

export async function measure(): Promise<void> {
  stopMeasuring();
  const tests = useTests.getState();
  const failing = failures(tests).flatMap(({ id, file }) => (tests.stale.has(file) ? [] : id));
  useCoverage.setState({ isMeasuring: true, failure: undefined });
  const mine = (job = core("tests.coverage", { failing }));
  const reply = await mine.reply;
  if (job !== mine) return;
  job = undefined;
  if (reply.ok) useCoverage.setState({ isMeasuring: false, report: reply.value, isStale: false });
  else
    useCoverage.setState({ isMeasuring: false, failure: reply.failure.kind === "stopped" ? undefined : reply.failure });
}

export function stopMeasuring(): void {
  clearTimeout(pause);
  if (!job) return;
  job.stop();
  job = undefined;
  useCoverage.setState({ isMeasuring: false });
}

export function followRuns(): void {
  onLawChange(() => {
    stopMeasuring();
    const { report, isStale } = useCoverage.getState();
    if (report && !isStale) useCoverage.setState({ isStale: true });
  });
  useTests.subscribe((tests, before) => {
    // A run shares the thread, and comes first.
    if (isRunning(tests)) return stopMeasuring();
    if (!isRunning(before) || tests.run?.isStopped || !isWanted()) return;
    pause = setTimeout(() => void measure(), before.run?.isLive ? PAUSE_MILLISECONDS : 0);
  });
}

function isWanted(): boolean {
  const { report, isStale, isMarked } = useCoverage.getState();
  return (!report || isStale) && (isMarked || useTabs.getState().tabs.some(({ kind }) => kind === "untested"));
}
