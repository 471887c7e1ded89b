// Builds from the command line: progress, messages and exit statuses, for `build`, `ci`, and `--backend`.
import type { BackendName } from "../backends/backend";
import { autotestWarning } from "../catala/commands/generate";
import type { Stream } from "../catala/context";
import { EXIT, Failure } from "../catala/failure";
import { diagnosticMessages } from "../report/diagnostic";
import { plainError } from "../report/message";
import { inert } from "../report/terminal";
import { carryOut, start } from "./build/carry-out";
import type { BuildPlan } from "./build/plan";
import { BuildError, describeBuildProblem } from "./build/problems";
import { type Autotest, type BuildSources, planTests } from "./build/requests";
import { ProgressLine } from "./report/progress";
import { filesToTest, targetNamed } from "./selection";
import type { ClerkSession } from "./session";
import { checkedTestFlags } from "./testing";

/** Runs `work`, and turns what stops a build into the command's failure. */
export async function building(
  session: ClerkSession,
  work: (sources: BuildSources) => Promise<number>,
): Promise<number> {
  const { project, engine, scanner, host, printer } = session;
  checkedTestFlags(session);
  try {
    return await work({ project, compiler: engine.compiler, scanner, host });
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    const { problem } = error;
    if (problem.kind === "does-not-compile")
      throw new Failure(diagnosticMessages(problem.diagnostics, printer.locale), EXIT.failed);
    if (problem.kind === "command-failed" || problem.kind === "missing-library")
      relay(problem.output, session.context.stderr);
    const status = problem.kind === "command-failed" ? EXIT.failed : EXIT.error;
    throw new Failure([plainError(describeBuildProblem(problem, printer.locale))], status);
  }
}

export async function execute(session: ClerkSession, plan: BuildPlan): Promise<void> {
  const line = new ProgressLine(session);
  try {
    await carryOut(plan, session.host, {
      onProgress({ done, total, program, file }) {
        session.printer.debug(`${program}: ${file}`);
        line.show(done + 1, total, `Compiling ${session.shown(file)}`);
      },
      onOutput(text) {
        line.clear();
        relay(text, session.context.stderr);
      },
    });
  } finally {
    line.clear();
  }
}

export function autotestOf({ printer }: ClerkSession): Autotest {
  return (scope, why) => printer.report(autotestWarning(scope, why));
}

/** Runs the scope tests of targets, files and folders as generated code, checked against the interpreter. */
export function testWithBackend(
  session: ClerkSession,
  backend: BackendName,
  operands: readonly string[],
): Promise<number> {
  const { printer } = session;
  const targets = operands.flatMap((operand) => targetNamed(session, operand) ?? []);
  const unsupported = targets.filter(({ backends }) => !backends.includes(backend));
  const untested = targets.filter((target) => target.tests.length === 0 && !unsupported.includes(target));
  if (unsupported.length > 0) {
    printer.warn(
      `The following targets do not support ${backend} and have been ignored: ${unsupported.map(({ name }) => `[${name}]`).join(", ")}`,
    );
  }
  for (const { name } of untested) printer.warn(`Target [${name}] has no tests attached`);
  const kept = operands.filter((operand) => ![...unsupported, ...untested].some(({ name }) => name === operand));
  const files = kept.length === 0 && operands.length > 0 ? [] : filesToTest(session, kept);
  return runPrograms(session, backend, files, ["--test"], autotestOf(session));
}

/** Builds the test program of each file that has one, and runs it with `words`, or not at all without them. */
export function runPrograms(
  session: ClerkSession,
  backend: BackendName,
  files: readonly string[],
  words: readonly string[] | undefined,
  autotest?: Autotest,
): Promise<number> {
  const { context, host, printer } = session;
  return building(session, async (sources) => {
    const { plan, programs } = planTests(sources, files, backend, autotest);
    await execute(session, plan);
    let status: number = EXIT.success;
    for (const program of words ? programs : []) {
      if (programs.length > 1) printer.note(`> ${program.label}`);
      const result = await start({ ...program, arguments: [...program.arguments, ...words!] }, plan.root, host);
      relay(result.stderr, context.stderr);
      relay(result.stdout, context.stdout);
      status = Math.max(status, result.status);
    }
    return status;
  });
}

// eslint-disable-next-line no-control-regex -- a test program always colours its tags
const COLOUR = /\x1b\[[\d;]*m/g;

/** Another program's output, which may quote the user's text. */
function relay(text: string, stream: Stream): void {
  stream.write(text.replace(COLOUR, "").split("\n").map(inert).join("\n"));
}
