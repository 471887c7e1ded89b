// Runs the tests of some files with the interpreter, for `clerk test` and `clerk ci`.
import { parseProjectOptions } from "../catala/catala";
import type { Arguments } from "../catala/line/parse";
import { OPTIMIZE, WHOLE_PROGRAM } from "../catala/options";
import { Coverage } from "../evaluate/coverage";
import { CODE_COVERAGE, TEST_FLAGS } from "./options";
import { ProgressLine } from "./report/progress";
import type { FileResults, TestRun } from "./report/test-run";
import { CoverageTally } from "./coverage";
import type { ClerkSession } from "./session";
import { TestRunner } from "./test-runner";

export async function runTests(session: ClerkSession, files: readonly string[]): Promise<TestRun> {
  const { args, engine, host, printer, project, scanner } = session;
  const { words: testFlags, flags } = checkedTestFlags(session);
  const observer = args.get(CODE_COVERAGE) ? new Coverage() : undefined;
  const tally = observer && new CoverageTally((module) => runner.engine.programOf(module, flags.get(OPTIMIZE)));
  const runner = new TestRunner(project, host, {
    compiler: engine.compiler,
    scanner,
    testFlags,
    observer,
    locale: printer.locale === "fr" ? "fr" : undefined,
  });

  const found = scanner.discover(files);
  const progress = new ProgressLine(session);
  const tested: FileResults[] = [];
  for (const [index, { file }] of found.entries()) {
    printer.debug(`Testing ${file}`);
    progress.show(index + 1, found.length, `Testing ${session.shown(file)}`);
    const results = await runner.runFile(file, {
      finished: (result) => {
        const reached = observer?.take();
        if (reached && result.kind === "scope" && result.passed) tally?.add(result, reached);
      },
    });
    if (results.length > 0) tested.push({ file, results });
  }
  progress.clear();
  return { files: tested, testFlags, coverage: tally?.summary() };
}

/** A mistake in them, or in the project's options, is told here once, and not by each test. */
export function checkedTestFlags({ args, project }: ClerkSession): {
  readonly words: string[];
  readonly flags: Arguments;
} {
  const words = [...args.get(TEST_FLAGS), ...(args.get(WHOLE_PROGRAM) ? ["--whole-program"] : [])];
  return { words, flags: parseProjectOptions([...project.compilerOptions, ...words]) };
}
