// The project's tests and their latest results, and what follows from them.
import type { TestFile, TestItem } from "../../core/clerk/results";
import type { RunResult } from "../../core/service/data";

export interface Results {
  /** Undefined until the project has been scanned. */
  readonly files: readonly TestFile[] | undefined;
  /** By id. A result stays while its test waits to run again. */
  readonly results: ReadonlyMap<string, RunResult>;
  /** The ids that the current run has yet to finish. */
  readonly pending: ReadonlySet<string>;
  /** The test files whose results a later change may have altered. */
  readonly stale: ReadonlySet<string>;
}

export type TestStatus = "not-run" | "running" | "passed" | "failed";

/** Several tests have passed only when all of them have. */
export const PRECEDENCE: readonly TestStatus[] = ["running", "failed", "not-run", "passed"];

/** What it was before the current run, for a test that is running. */
export function lastStatusOf({ results }: Results, id: string): Exclude<TestStatus, "running"> {
  const result = results.get(id);
  return !result ? "not-run" : result.passed ? "passed" : "failed";
}

export function statusOf(state: Results, id: string): TestStatus {
  return state.pending.has(id) ? "running" : lastStatusOf(state, id);
}

/** A file's tests as they are listed: when it does not compile, one failure stands for its scope tests. */
export function listedTests({ results }: Results, { file, tests }: TestFile): readonly TestItem[] {
  const compilation = results.get(compilationId(file));
  return compilation ? [...tests.filter((test) => test.kind === "cram"), compilation] : tests;
}

/** The results of the tests that exist, in the explorer's order. */
export function listedResults(state: Results): RunResult[] {
  const tests = (state.files ?? []).flatMap((file) => listedTests(state, file));
  return tests.flatMap(({ id }) => state.results.get(id) ?? []);
}

export function failures(state: Results): RunResult[] {
  return listedResults(state).filter((result) => !result.passed);
}

/** Takes in results as they come. */
export function withResults(state: Results, arrived: readonly RunResult[]): Pick<Results, "results" | "pending"> {
  const results = new Map(state.results);
  const pending = new Set(state.pending);
  for (const result of arrived) {
    const compilation = compilationId(result.file);
    if (result.id === compilation) {
      const tests = state.files?.find(({ file }) => file === result.file)?.tests ?? [];
      for (const { id } of tests.filter((test) => test.kind === "scope")) {
        results.delete(id);
        pending.delete(id);
      }
    } else if (result.id.startsWith(`${result.file}#scope:`)) results.delete(compilation);
    results.set(result.id, result);
    pending.delete(result.id);
  }
  return { results, pending };
}

export function fileOfTest(id: string): string {
  return id.slice(0, id.lastIndexOf("#"));
}

export function compilationId(file: string): string {
  return `${file}#scope:compilation`;
}

export function isCompilation(id: string): boolean {
  return id === compilationId(fileOfTest(id));
}
