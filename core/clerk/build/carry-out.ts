// Carries out a plan. It needs no compiler, and trusts nothing in the plan about where it may write.
import { basename, dirname, join, relative } from "pathe";
import type { Invocation } from "../../backends/backend";
import { type FileReader, type FileWriter, HostError, type ProgramResult, type ProgramRunner } from "../../host/host";
import { Outputs } from "../outputs";
import { invocationOf, type Job, jobsOf, runJobs } from "./jobs";
import type { BuildPlan, BuildProgress, Tools } from "./plan";
import { BuildError } from "./problems";
import { Stamps, stampsFile } from "./stamps";

export type BuildHost = FileReader & FileWriter & ProgramRunner;

/** A compiler may take a gigabyte, and a container may have far less memory than its processors suggest. */
const MOST_JOBS = 4;

export interface Supervision {
  /** Before each program starts. Throwing stops the build, once the programs that are running have ended. */
  readonly onProgress?: ((progress: BuildProgress) => void) | undefined;
  /** What a program printed although it succeeded: its warnings. */
  readonly onOutput?: ((text: string) => void) | undefined;
  /** Awaited between two files, so that a process that has other duties can attend to them. Throwing stops the build. */
  readonly pause?: (() => Promise<void>) | undefined;
}

/** Throws a `BuildError` if a step is refused or fails, and a `HostError` if the disk does. */
export async function carryOut(plan: BuildPlan, host: BuildHost, supervision: Supervision = {}): Promise<void> {
  if (plan.writes.length === 0) return;
  const guard = prepare(plan, host);
  const made = [
    ...plan.writes.map(({ path }) => path),
    ...plan.commands.flatMap((command) => command.outputs),
    ...plan.copies.map(({ to }) => to),
  ];
  // Every path is checked before any is written.
  for (const path of [stampsFile(plan), ...made]) {
    await supervision.pause?.();
    guard(path);
  }
  for (const { path, text } of plan.writes) {
    await supervision.pause?.();
    if (!holds(host, path, text)) host.writeText(path, text);
  }
  if (plan.commands.length > 0) await runCommands(plan, host, supervision);
  for (const { from, to } of plan.copies) {
    for (const name of withNestedClasses(from, host)) {
      const copy = join(dirname(to), name);
      await supervision.pause?.();
      guard(copy);
      host.copyFile(join(dirname(from), name), copy);
    }
  }
}

/** Runs a program of a toolchain, or one that it made. */
export async function start(
  invocation: Invocation & { readonly tools: Tools | undefined },
  root: string,
  host: ProgramRunner,
): Promise<ProgramResult> {
  const result = await host.run(invocation.arguments, { directory: root, environment: invocation.environment ?? {} });
  const { tools } = invocation;
  if (!result || (result.status !== 0 && tells(tools?.missingProgram, result.stdout + result.stderr)))
    throw new BuildError({ kind: "missing-tool", program: invocation.arguments[0]!, tools });
  return result;
}

/** Claims the directories, and gives the check for each file to be written. */
function prepare(plan: BuildPlan, host: BuildHost): (path: string) => void {
  const outputs = new Outputs(host, plan.root);
  const refuse = (kind: "foreign-directory" | "foreign-file", path: string): never => {
    throw new BuildError({ kind, path: relative(plan.root, path) || "." });
  };
  if (!outputs.claim(plan.buildDirectory)) refuse("foreign-directory", plan.buildDirectory);
  // The targets' common directory may hold other things, as long as each target's own does not.
  if (plan.targets.length > 0) outputs.claim(plan.targetDirectory);
  for (const directory of plan.targets) if (!outputs.claim(directory)) refuse("foreign-directory", directory);

  const sources = new Set(plan.sources.map((path) => host.canonical(path)));
  return (path) => {
    if (!outputs.mayWrite(path) || sources.has(host.canonical(path))) refuse("foreign-file", path);
  };
}

async function runCommands(plan: BuildPlan, host: BuildHost, { onProgress, onOutput }: Supervision): Promise<void> {
  const stamps = new Stamps(plan, host);
  const stale = plan.commands.filter((command) => !stamps.isUpToDate(command));
  if (stale.length === 0) return;
  const jobs = jobsOf(stale);
  let done = 0;
  const run = async (job: Job): Promise<void> => {
    const { tools, outputs } = job.at(-1)!;
    const invocation = invocationOf(job, plan.isWindows);
    const [program, file] = [basename(invocation.arguments[0]!), relative(plan.root, outputs[0]!)];
    onProgress?.({ done, total: jobs.length, program, file });
    const { status, stdout, stderr } = await start({ ...invocation, tools }, plan.root, host);
    const output = stdout + stderr;
    if (status !== 0) {
      if (tools && tells(tools.missingLibrary, output))
        throw new BuildError({ kind: "missing-library", tools, output });
      throw new BuildError({ kind: "command-failed", program, file: job.length === 1 ? file : undefined, output });
    }
    if (output !== "") onOutput?.(output);
    for (const command of job) stamps.remember(command);
    done++;
  };
  stamps.forget(stale);
  try {
    await runJobs(jobs, Math.min(host.processors?.() ?? 1, MOST_JOBS), run);
  } finally {
    stamps.save();
  }
}

function tells(pattern: string | undefined, output: string): boolean {
  return pattern !== undefined && new RegExp(pattern, "m").test(output);
}

/** A file that has not changed keeps its date, so that other build tools leave it alone too. */
function holds(host: FileReader, path: string, text: string): boolean {
  try {
    return host.readText(path) === text;
  } catch (error) {
    if (error instanceof HostError) return false;
    throw error;
  }
}

/** javac writes `Tax$Household.class` beside `Tax.class`. */
function withNestedClasses(path: string, host: FileReader): string[] {
  if (!path.endsWith(".class")) return [basename(path)];
  const prefix = `${basename(path, ".class")}$`;
  const names = host.list(dirname(path)).map(({ name }) => name);
  return [basename(path), ...names.filter((name) => name.startsWith(prefix) && name.endsWith(".class"))];
}
