// A run of tests that outlives the core: if a test crashes it or overruns, that test fails and the others go on.
import type { TestFile, TestItem } from "../../core/clerk/results";
import type { Problem, RunResult } from "../../core/service/data";
import type { TestProgress } from "../../core/service/test-execution";
import { type FailureKind, Refusal } from "../../core/service/reply";
import type { RunProgress, RunSummary, TestSelection } from "../../preload/contract";
import type { Call } from "../channels";
import type { Shell } from "../shell";
import type { Core } from "./supervisor";

const FATAL: readonly FailureKind[] = ["crashed", "out-of-memory", "time-limit"];

export class TestRuns {
  private current: AbortController | undefined;

  constructor(
    private readonly core: Core,
    private readonly shell: Pick<Shell, "locale" | "emit">,
  ) {}

  async run(selection: TestSelection, call: Call<RunProgress>): Promise<RunSummary> {
    this.current?.abort();
    const controller = (this.current = new AbortController());
    call.signal.addEventListener("abort", () => controller.abort());

    const began = performance.now();
    const run = new Run(call.report, ({ place, message }) =>
      this.shell.emit("notice", { severity: "error", message: `\`${place.file}:${place.line}\` ${message}` }),
    );
    for (let params = selection; ; params = { ids: run.remaining() }) {
      try {
        await this.core.request("tests.execute", params, { signal: controller.signal, report: run.note });
        break;
      } catch (error) {
        if (!(
          error instanceof Refusal &&
          FATAL.includes(error.kind) &&
          run.blame(error.sentences[this.shell.locale()])
        ))
          throw error;
      }
    }
    return { ...run.totals, milliseconds: performance.now() - began };
  }
}

class Run {
  readonly totals = { passed: 0, failed: 0, needsTrust: false };
  private waiting: Map<string, { readonly file: string; readonly test: TestItem }> | undefined;
  /** What the core is working on: one test, or while it compiles, all those of a file. */
  private suspects: readonly string[] = [];

  constructor(
    private readonly report: (progress: RunProgress) => void,
    private readonly onFaultySettings: (problem: Problem) => void,
  ) {}

  readonly note = (progress: TestProgress): void => {
    switch (progress.kind) {
      case "planned":
        return this.plan(progress.files);
      case "file":
        this.suspects = progress.ids;
        return;
      case "faulty-settings":
        return this.onFaultySettings(progress.problem);
      case "started":
        this.suspects = [progress.id];
        return;
      case "result":
        return this.finish(progress.result);
      case "file-ended":
        // A file that does not compile has one result for all its scope tests.
        for (const id of progress.ids) this.waiting?.delete(id);
        this.totals.needsTrust ||= progress.needsTrust;
    }
  };

  remaining(): string[] {
    return [...(this.waiting?.keys() ?? [])];
  }

  /** Fails what was running, or else the test that was next, so that each new attempt has less to do. */
  blame(message: string): boolean {
    const running = this.suspects.filter((id) => this.waiting?.has(id));
    const blamed = running.length > 0 ? running : this.remaining().slice(0, 1);
    for (const id of blamed) {
      const { file, test } = this.waiting!.get(id)!;
      // Even for a cram test: it has no output that could be shown or accepted.
      const errors = [{ message, places: [test.place] }];
      this.finish({ ...test, kind: "scope", file, passed: false, milliseconds: 0, errors, fingerprint: "" });
    }
    return blamed.length > 0;
  }

  private plan(files: readonly TestFile[]): void {
    const isFirst = this.waiting === undefined;
    this.waiting = new Map(files.flatMap(({ file, tests }) => tests.map((test) => [test.id, { file, test }] as const)));
    if (isFirst) this.report({ kind: "planned", tests: files.flatMap(({ tests }) => tests) });
  }

  private finish(result: RunResult): void {
    this.waiting?.delete(result.id);
    this.totals[result.passed ? "passed" : "failed"]++;
    this.report({ kind: "result", result });
  }
}
