// What the tests leave untested. It is a run of its own, so that ordinary runs are watched by nothing.
import { scopeCommand } from "../cases/command";
import { parseProjectOptions } from "../catala/catala";
import { OPTIMIZE } from "../catala/options";
import { CoverageTally, type LineCount } from "../clerk/coverage";
import type { TestItem } from "../clerk/results";
import { COMPILATION } from "../clerk/scanner";
import { TestRunner } from "../clerk/test-runner";
import { DefinitionTally, type FileDefinitions } from "../clerk/untested";
import { Coverage } from "../evaluate/coverage";
import type { Context } from "./method";
import { discoverTests } from "./test-discovery";

export interface CoverageReport {
  readonly files: readonly FileDefinitions[];
  /** The figure of `clerk test --code-coverage`. */
  readonly lines: LineCount;
  /** The tests that do not count, because they fail. */
  readonly failed: number;
  /** The files that could not be listed, because they have errors. */
  readonly broken: readonly string[];
}

/** `failing` are tests known to fail, which need not run again: one of them may never end. */
export async function measureCoverage(
  failing: readonly string[],
  { workspace, report, checkpoint }: Context<null>,
): Promise<CoverageReport> {
  const { project, host, compiler, scanner } = workspace;
  const coverage = new Coverage();
  const runner = new TestRunner(project, host, { compiler, scanner, observerOfAll: coverage });
  const lines = new CoverageTally((module) =>
    runner.engine.programOf(module, parseProjectOptions(project.compilerOptions).get(OPTIMIZE)),
  );
  const definitions = new DefinitionTally();
  const failed = new Set(failing);
  const testFiles = discoverTests(workspace);
  for (const { file } of testFiles) {
    await runner.runFile(file, {
      wants: ({ id, kind, name }) => !failed.has(id) && (kind === "cram" ? !!scopeCommand(name) : name !== COMPILATION),
      starting: checkpoint,
      finished(result) {
        const reached = coverage.take();
        if (result.passed) definitions.add(result, reached);
        else failed.add(result.id);
        if (result.passed && result.kind === "scope") lines.add(result, reached);
        report(null);
      },
    });
  }

  // A module that no test uses is the most untested of all.
  const broken: string[] = [];
  const testsOf = new Map(testFiles.map(({ file, tests }) => [file, tests]));
  for (const file of new Set(workspace.sourceFiles().flatMap((source) => workspace.mainFilesOf(source)))) {
    checkpoint();
    const { hasErrors, program } = compiler.load(workspace.requestFor(file)).check();
    if (hasErrors) broken.push(file);
    else definitions.list(program, scopesRunBy(testsOf.get(file) ?? []));
    report(null);
  }
  return { files: definitions.files(), lines: lines.summary().lines, failed: failed.size, broken };
}

function scopesRunBy(tests: readonly TestItem[]): Set<string> {
  return new Set(tests.flatMap(({ kind, name }) => (kind === "cram" && scopeCommand(name)?.scope) || []));
}
