// Runs another program, never through a shell.
import { type ChildProcess, spawn } from "node:child_process";
import { withBackslashes } from "./file-names";
import type { ProgramResult, RunOptions } from "./host";
import { hostError, ignoringFailure } from "./node-files";
import { systemPath } from "./node-paths";
import { constants } from "node:os";

/**
 * Nothing if the program is not installed. One that a signal ended has the status that a shell would give it.
 * `stopping` ends it, with those that it started.
 */
export function runProgram(
  [program = "", ...args]: readonly string[],
  options: RunOptions,
  stopping?: AbortSignal,
): Promise<ProgramResult | undefined> {
  // Set when we run on Electron, and it would change how any other Electron program starts.
  const { ELECTRON_RUN_AS_NODE: _, ...inherited } = process.env;
  const added = Object.entries(options.environment ?? {}).map(
    ([name, value]) => [name, withBackslashes(value)] as const,
  );
  return new Promise((resolve, reject) => {
    const child = spawn(withBackslashes(program), args.map(withBackslashes), {
      cwd: systemPath(options.directory),
      env: { ...inherited, ...Object.fromEntries(added) },
      stdio: ["ignore", "pipe", "pipe"],
      windowsHide: true,
      // In a process group of its own.
      detached: stopping !== undefined && process.platform !== "win32",
    });
    const stop = (): void => end(child);
    stopping?.addEventListener("abort", stop);
    child.on("close", () => stopping?.removeEventListener("abort", stop));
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

/** A compiler's driver leaves the work to other programs, which would go on without it. */
function end({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  if (process.platform !== "win32") return void ignoringFailure(() => process.kill(-pid, "SIGKILL"));
  const taskkill = `${process.env.SystemRoot ?? "C:\\Windows"}\\System32\\taskkill.exe`;
  spawn(taskkill, ["/pid", String(pid), "/t", "/f"], { stdio: "ignore", windowsHide: true }).on("error", () =>
    ignoringFailure(() => process.kill(pid)),
  );
}
