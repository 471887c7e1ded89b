// Runs generated test programs, and gives a verdict for every scope.
import { start } from "../../core/clerk/build/carry-out";
import type { ProgramRunner } from "../../core/host/host";
import type { FailedScope, Progress, Tested } from "../../core/service/build/data";
import { readable } from "../../core/service/build/hindrance";
import type { CheckedProgram, Planned } from "../../core/service/build/planning";

const PASSED = /^.*\[RESULT\].* Scope .* executed successfully\.\r?\n/gm;

/** So many names fit on a command line under Windows. */
const MOST_NAMES = 100;

export async function runTestPrograms(
  { programs, directory }: Pick<Planned, "programs" | "directory">,
  host: ProgramRunner,
  report: (progress: Progress) => void,
): Promise<Tested> {
  const total = programs.reduce((sum, { scopes }) => sum + scopes.length, 0);
  const failures: FailedScope[] = [];
  let done = 0;
  for (const program of programs) {
    // A program ends at its first failure, so it is started again on the scopes that are left.
    for (let left = program.scopes; left.length > 0;) {
      report({ kind: "testing", done, total, file: program.file });
      const { tried, failure } = await run(program, left, directory, host);
      if (failure) failures.push(failure);
      left = left.slice(tried);
      done += tried;
    }
  }
  return { kind: "tested", passed: total - failures.length, failures };
}

async function run(
  program: CheckedProgram,
  left: CheckedProgram["scopes"],
  directory: string,
  host: ProgramRunner,
): Promise<{ readonly tried: number; readonly failure?: FailedScope }> {
  const isWhole = left.length === program.scopes.length;
  const scopes = isWhole ? left : left.slice(0, MOST_NAMES);
  const words = [...program.arguments, "--test", ...(isWhole ? [] : scopes.map(({ name }) => name))];
  const { status, stdout, stderr } = await start({ ...program, arguments: words }, directory, host);
  const passed = stderr.match(PASSED)?.length ?? 0;
  if (status === 0 && passed === scopes.length) return { tried: passed };
  // A program that fails as it ends has no scope left to blame but its last.
  const index = Math.min(passed, scopes.length - 1);
  return { tried: index + 1, failure: { ...scopes[index]!, output: readable(stdout + stderr.replace(PASSED, "")) } };
}
