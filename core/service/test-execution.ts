// Runs tests for the window with clerk's own runner. A file's results are kept for as long as all that it read is the same.
import { digest } from "../backends/digest";
import { withOutputs } from "../clerk/cram";
import type { TestFile, TestItem, TestResult } from "../clerk/results";
import { COMPILATION } from "../clerk/scanner";
import { TestRunner } from "../clerk/test-runner";
import type { Problem, RunResult } from "./data";
import type { Context } from "./method";
import type { Reads } from "./overlay-host";
import { settingsProblems } from "./problems";
import { outOfDate, Refusal } from "./reply";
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

export interface AcceptedBlock {
  readonly file: string;
  readonly index: number;
  readonly fingerprint: string;
}

export interface NewText {
  readonly file: string;
  readonly before: string;
  readonly after: string;
}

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

/** Each file with the new outputs of these blocks, provided that they are the very ones that the user saw. */
export async function withNewOutputs(
  blocks: readonly AcceptedBlock[],
  { workspace, report, checkpoint }: Context<null>,
): Promise<NewText[]> {
  const run = new Run(workspace);
  const texts: NewText[] = [];
  for (const file of new Set(blocks.map((block) => block.file))) {
    const before = workspace.textOf(file);
    const accepted = blocks.filter((block) => block.file === file);
    const ids = new Set(accepted.map(({ index }) => `${file}#cram:${index}`));
    const results = await run.file(file, ids, { starting: checkpoint, finished: () => report(null) });
    const outputs = accepted.map(({ index, fingerprint }) => {
      const result = results.find((one) => one.kind === "cram" && one.index === index);
      if (result?.kind !== "cram" || result.passed || result.fingerprint !== fingerprint) throw outOfDate(file);
      if (result.obstacle) throw cannotRecord(file);
      return [index, result.actual] as const;
    });
    texts.push({ file, before, after: withOutputs(before, new Map(outputs)) });
  }
  return texts;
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

class Run {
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
    if (result.kind !== "cram" || result.passed) return "";
    return digest(`${this.workspace.scanner.scan(result.file).source.text}\0${result.actual}`);
  }
}

function cannotRecord(file: string): Refusal {
  return new Refusal("refused", {
    en: `A test of \`${file}\` could not run, so it has no output worth recording. Mend the mistake that it shows, then run it again.`,
    fr: `Un test de \`${file}\` n’a pas pu s’exécuter : il n’a pas de sortie à enregistrer. Corrigez l’erreur qu’il signale, puis relancez-le.`,
  });
}
