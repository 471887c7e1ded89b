// Runs another program, never through a shell.
import { spawn } from "node:child_process";
import type { ProgramResult, RunOptions } from "./host";
import { hostError } from "./node-files";
import { systemPath } from "./node-paths";
import { constants } from "node:os";

/** Nothing if the program is not installed. One that a signal ended has the status that a shell would give it. */
export function runProgram(
  [program = "", ...args]: readonly string[],
  options: RunOptions,
): Promise<ProgramResult | undefined> {
  // Set when we run on Electron, and it would change how any other Electron program starts.
  const { ELECTRON_RUN_AS_NODE: _, ...inherited } = process.env;
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, {
      cwd: systemPath(options.directory),
      env: { ...inherited, ...options.environment },
      stdio: ["ignore", "pipe", "pipe"],
      windowsHide: true,
    });
    let [stdout, stderr] = ["", ""];
    child.stdout.setEncoding("utf8").on("data", (text: string) => (stdout += text));
    child.stderr.setEncoding("utf8").on("data", (text: string) => (stderr += text));
    child.on("error", (error: NodeJS.ErrnoException) =>
      error.code === "ENOENT" ? resolve(undefined) : reject(hostError(error, program)),
    );
    child.on("close", (status, signal) =>
      resolve({ status: status ?? 128 + constants.signals[signal!], stdout, stderr }),
    );
  });
}
