// Runs the tests of some files with the interpreter, for `clerk test` and `clerk ci`.
import { parseProjectOptions } from "../catala/catala";
import type { Arguments } from "../catala/line/parse";
import { OPTIMIZE, WHOLE_PROGRAM } from "../catala/options";
import { Coverage } from "../evaluate/coverage";
import { CODE_COVERAGE, TEST_FLAGS } from "./options";
import { ProgressLine } from "./report/progress";
import type { FileResults, TestRun } from "./report/test-run";
import { CoverageTally } from "./coverage";
import { KeptResults, type Tested } from "./kept-results";
import { notesOn } from "./notes";
import type { TestResult } from "./results";
import type { ClerkSession } from "./session";
import { TestRunner } from "./test-runner";

export async function runTests(
  session: ClerkSession,
  files: readonly string[],
): Promise<TestRun & { readonly notes: readonly string[] }> {
  const { args, context, printer, project } = session;
  const { words: testFlags, flags } = checkedTestFlags(session);
  const observer = args.get(CODE_COVERAGE) ? new Coverage() : undefined;
  const tally = observer && new CoverageTally((module) => runner.engine.programOf(module, flags.get(OPTIMIZE)));
  const kept = context.identity && !observer ? new KeptResults(session, context.identity, testFlags) : undefined;
  const runner = new TestRunner(project, kept?.watcher.host ?? session.host, {
    ...(!kept && { compiler: session.engine.compiler, scanner: session.scanner }),
    testFlags,
    observer,
    locale: printer.locale === "fr" ? "fr" : undefined,
  });
  const finished = (result: TestResult): void => {
    const reached = observer?.take();
    if (reached && result.kind === "scope" && result.passed) tally?.add(result, reached);
  };
  const test = async (file: string): Promise<Tested> => {
    const results = await session.runFile(runner, file, { finished });
    if (results.length > 0) printer.debug(`Tested ${file}`);
    return { results, notes: results.length > 0 ? notesOn(session, runner.engine, [file]) : [] };
  };

  const progress = new ProgressLine(session);
  const tested: (FileResults & Tested)[] = [];
  for (const [index, file] of files.entries()) {
    progress.show(index + 1, files.length, `Testing ${session.shown(file)}`);
    const outcome = await (kept?.orTest(file, () => test(file)) ?? test(file));
    if (outcome.results.length > 0) tested.push({ file, ...outcome });
  }
  progress.clear();
  kept?.save();
  const notes = tested.flatMap((each) => each.notes);
  return {
    files: tested.map(({ file, results }) => ({ file, results })),
    testFlags,
    coverage: tally?.summary(),
    notes,
  };
}

/** A mistake in them, or in the project's options, is told here once, and not by each test. */
export function checkedTestFlags({ args, project }: ClerkSession): {
  readonly words: string[];
  readonly flags: Arguments;
} {
  const words = [...args.get(TEST_FLAGS), ...(args.get(WHOLE_PROGRAM) ? ["--whole-program"] : [])];
  return { words, flags: parseProjectOptions([...project.compilerOptions, ...words]) };
}
