// Finds and runs the tests, and keeps their results.
import { create } from "zustand";
import type { TestItem } from "../../core/clerk/results";
import type { RunResult } from "../../core/service/data";
import type { Failure } from "../../core/service/reply";
import type { Job, RunProgress, RunSummary, TestSelection } from "../../preload/contract";
import { core, start } from "../bridge";
import { noteTest } from "../why/open";
import { catchLostFocus } from "../workbench/focus";
import { openTab, useTabs } from "../workbench/tabs";
import { compilationId, failures, fileOfTest, isCompilation, withResults, type Results } from "./results";

export interface TestsState extends Results {
  /** The current run, or the last one if it was stopped. */
  readonly run: Run | undefined;
  /** Why the last scan or run could not be done at all. */
  readonly failure: Failure | undefined;
  readonly needsTrust: boolean;
}

interface Run {
  readonly total: number | undefined;
  readonly done: number;
  readonly isStopped: boolean;
  /** Nobody asked for it: it follows an edit. */
  readonly isLive: boolean;
}

export const useTests = create<TestsState>(() => ({
  files: undefined,
  results: new Map(),
  pending: new Set(),
  stale: new Set(),
  run: undefined,
  failure: undefined,
  needsTrust: false,
}));

export function isRunning({ run }: TestsState = useTests.getState()): boolean {
  return run !== undefined && !run.isStopped;
}

/** Results are drawn in batches, since thousands may come in a second. Most live runs end before their first. */
const BATCH_MILLISECONDS = { live: 400, asked: 200 };

let job: Job<RunSummary> | undefined;
/** Counts runs and scans, to tell what came before what. */
let clock = 0;
let [lastScan, lastReset] = [0, 0];
const lastRunOfFile = new Map<string, number>();

/** Runs all the tests, or some. A run under way gives way to it. Resolves to whether it ran to its end. */
export async function runTests(
  selection: TestSelection = {},
  { showFailure = true, isLive = false } = {},
): Promise<boolean> {
  const began = ++clock;
  const ran = new Set<string>();
  const { active } = useTabs.getState();
  let batch: RunResult[] = [];

  function flush(): void {
    if (job !== mine || batch.length === 0) return;
    const state = useTests.getState();
    const { results, pending } = withResults(state, batch);
    batch = [];
    useTests.setState({ results, pending, run: state.run && { ...state.run, done: state.run.total! - pending.size } });
  }

  function onProgress(progress: RunProgress): void {
    if (job !== mine) return;
    if (progress.kind === "planned") {
      plan(progress.tests, began);
      if (progress.tests.length === 1 && !isLive) noteTest(progress.tests[0]!);
    }
    if (progress.kind !== "result") return;
    ran.add(progress.result.id);
    if (batch.push(progress.result) === 1) setTimeout(flush, BATCH_MILLISECONDS[isLive ? "live" : "asked"]);
  }

  outdatePending();
  useTests.setState({ run: { total: undefined, done: 0, isStopped: false, isLive }, failure: undefined });
  const mine = (job = start("tests.run", selection, onProgress));
  // The run finds the tests for itself, and the explorer must list the same ones.
  const [reply] = await Promise.all([mine.reply, discoverTests()]);
  if (job !== mine) return false;
  flush();
  job = undefined;
  forgetPending();

  if (reply.ok) useTests.setState({ run: undefined, needsTrust: reply.value.needsTrust });
  else if (reply.failure.kind !== "stopped") useTests.setState({ run: undefined, failure: reply.failure });
  else useTests.setState(({ run }) => ({ run: run && { ...run, isStopped: true } }));
  const first = failures(useTests.getState()).find(({ id }) => ran.has(id));
  // Whoever has gone on to the review meanwhile is looking at the failures already.
  const front = useTabs.getState().active;
  const isReviewing = front !== active && front?.kind === "review";
  if (reply.ok && showFailure && first && !isReviewing) {
    openTab("test", first.id);
    catchLostFocus();
  }
  return reply.ok;
}

/** The selection that runs these tests again. The failure of a whole file is not a test of its own. */
export function selectionOf(ids: readonly string[]): TestSelection {
  const testsOf = (path: string): string[] =>
    (useTests.getState().files?.find(({ file }) => file === path)?.tests ?? []).map(({ id }) => id);
  return { ids: [...new Set(ids.flatMap((id) => (isCompilation(id) ? testsOf(fileOfTest(id)) : id)))] };
}

export function stopTests(): void {
  job?.stop();
}

export async function discoverTests(): Promise<void> {
  const began = ++clock;
  const reply = await core("tests.discover", {}).reply;
  if (began < lastScan) return;
  lastScan = began;
  // An edit to the law moves no test, and need not draw them all again.
  if (reply.ok && JSON.stringify(reply.value) === JSON.stringify(useTests.getState().files)) return;
  if (reply.ok) useTests.setState(({ files, failure }) => ({ files: reply.value, failure: files && failure }));
  else if (reply.failure.kind !== "stopped") useTests.setState({ files: undefined, failure: reply.failure });
}

/** Call it as soon as a file changes, and give what it returns to `markStale`. */
export function now(): number {
  return ++clock;
}

/** Marks the results that a change at a given time may have altered, unless they have run again since. */
export async function markStale(changed: string, time: number): Promise<void> {
  if (lastRunOfFile.size === 0) return;
  const reply = await core("tests.affected", { files: [changed] }).reply;
  if (!reply.ok || time < lastReset) return;
  const files = reply.value.filter((file) => (lastRunOfFile.get(file) ?? Infinity) < time);
  const { stale } = useTests.getState();
  if (files.some((file) => !stale.has(file))) useTests.setState({ stale: new Set([...stale, ...files]) });
}

export function resetTests(): void {
  stopTests();
  job = undefined;
  lastScan = lastReset = ++clock;
  lastRunOfFile.clear();
  useTests.setState(useTests.getInitialState());
}

function plan(tests: readonly TestItem[], began: number): void {
  const ids = tests.map(({ id }) => id);
  const { results, stale, run } = useTests.getState();
  const pending = new Set(ids);
  const files = new Set(ids.map(fileOfTest));
  for (const file of files) lastRunOfFile.set(file, began);
  // When only part of a changed file runs, its other results must not pass for fresh ones.
  const isKept = ({ id, file }: RunResult): boolean => pending.has(id) || !files.has(file) || !stale.has(file);
  const kept = new Map([...results].filter(([, result]) => isKept(result)));
  for (const id of ids) if (id.includes("#scope:")) kept.delete(compilationId(fileOfTest(id)));
  useTests.setState({
    pending,
    results: kept,
    stale: new Set([...stale].filter((file) => !files.has(file))),
    run: run && { ...run, total: ids.length },
  });
}

/** When a run gives way to another, the results that it had yet to replace stay in sight, as old ones. */
function outdatePending(): void {
  const { results, pending, stale } = useTests.getState();
  const files = [...pending].filter((id) => results.has(id)).map(fileOfTest);
  if (pending.size > 0) useTests.setState({ pending: new Set(), stale: new Set([...stale, ...files]) });
}

/** A test that was meant to run again and did not has no result worth showing. */
function forgetPending(): void {
  const { results, pending } = useTests.getState();
  if (pending.size === 0) return;
  useTests.setState({ pending: new Set(), results: new Map([...results].filter(([id]) => !pending.has(id))) });
}
