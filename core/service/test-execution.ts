// Runs tests for the window with clerk's own runner. A file's results are kept for as long as all that it read is the same.
import { digest } from "../backends/digest";
import type { TestFile, TestItem, TestResult } from "../clerk/results";
import { COMPILATION } from "../clerk/scanner";
import { TestRunner } from "../clerk/test-runner";
import type { Problem, RunResult } from "./data";
import type { Context } from "./method";
import type { Reads } from "./overlay-host";
import { settingsProblems } from "./problems";
import { type Selection, selectTests } from "./test-discovery";
import type { Workspace } from "./workspace";

/** Enough for the main process to know what to blame, and what is left, if this thread dies. */
export type TestProgress =
  | { readonly kind: "planned"; readonly files: readonly TestFile[] }
  | { readonly kind: "faulty-settings"; readonly problem: Problem }
  | { readonly kind: "file"; readonly ids: readonly string[] }
  | { readonly kind: "started"; readonly id: string }
  | { readonly kind: "result"; readonly result: RunResult }
  | { readonly kind: "file-ended"; readonly ids: readonly string[]; readonly needsTrust: boolean };

export async function executeTests(
  selection: Selection,
  { workspace, report, checkpoint }: Context<TestProgress>,
): Promise<null> {
  const files = selectTests(workspace, selection);
  report({ kind: "planned", files });
  const problem = settingsProblems(workspace).find(({ severity }) => severity === "error");
  if (problem) report({ kind: "faulty-settings", problem });

  const run = new Run(workspace);
  for (const { file, tests } of files) {
    checkpoint();
    const ids = tests.map(({ id }) => id);
    report({ kind: "file", ids });
    await run.file(file, new Set(ids), {
      starting({ id }) {
        checkpoint();
        report({ kind: "started", id });
      },
      finished: (result) => report({ kind: "result", result }),
    });
    report({ kind: "file-ended", ids, needsTrust: run.neededTrust && !workspace.trusted });
  }
  return null;
}

interface Listener {
  starting(test: TestItem): void;
  finished(result: RunResult): void;
}

interface Kept {
  readonly settings: string;
  readonly reads: Reads;
  readonly results: readonly RunResult[];
}

function keptResults(): Map<string, Kept> {
  return new Map();
}

export class Run {
  private readonly runner: TestRunner;
  private readonly settings: string;
  private readonly trustNeeds: number;

  constructor(private readonly workspace: Workspace) {
    const { project, host, compiler, scanner, locale } = workspace;
    this.runner = new TestRunner(project, host, { compiler, scanner, locale });
    this.settings = JSON.stringify([project.includeDirectories, project.compilerOptions]);
    this.trustNeeds = host.trustNeeds;
  }

  get neededTrust(): boolean {
    return this.workspace.host.trustNeeds > this.trustNeeds;
  }

  async file(file: string, ids: ReadonlySet<string>, listener: Listener): Promise<readonly RunResult[]> {
    const { workspace, settings } = this;
    const tests = workspace.scanner.testsOf(file);
    const isWhole = tests.every(({ id }) => ids.has(id));
    const wantsScopes = tests.some(({ id, kind }) => kind === "scope" && ids.has(id));
    const kept = workspace.kept(keptResults);
    const earlier = kept.get(file);
    if (earlier?.settings === settings && earlier.reads.areUnchanged()) {
      const results = earlier.results.filter(
        ({ id, kind, name }) => isWhole || ids.has(id) || (wantsScopes && kind === "scope" && name === COMPILATION),
      );
      results.forEach(listener.finished);
      return results;
    }

    const results: RunResult[] = [];
    const [, reads] = await workspace.host.recordReads(() =>
      this.runner.runFile(file, {
        wants: ({ id }) => isWhole || ids.has(id),
        starting: listener.starting,
        finished: (result) => {
          results.push({ ...result, fingerprint: this.fingerprintOf(result) });
          listener.finished(results.at(-1)!);
        },
      }),
    );
    // What a project's program reads cannot be known, and once loaded it serves the rest of the run.
    if (isWhole && !this.neededTrust) kept.set(file, { settings, reads, results });
    return results;
  }

  private fingerprintOf(result: TestResult): string {
    if (result.passed) return "";
    const textOf = (file: string): string => this.workspace.scanner.scan(file).source.text;
    if (result.kind === "cram") return digest(`${textOf(result.file)}\0${result.actual}`);
    const updates = result.errors.filter(({ assertion }) => assertion?.update);
    const files = new Set(updates.map(({ places }) => places[0]!.file));
    return updates.length === 0 ? "" : digest(JSON.stringify([[...files].map(textOf), updates]));
  }
}
