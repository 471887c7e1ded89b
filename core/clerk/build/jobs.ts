// Commands to jobs: some run as one, and a few jobs run at a time.
import { basename } from "pathe";
import type { Invocation } from "../../backends/backend";
import type { PlannedCommand } from "./plan";

/** Windows allows a command line of 32,767 characters. */
const LONGEST_LINE = 24_000;

/** Commands that run as one, each after those that make its inputs. */
export type Job = readonly PlannedCommand[];

/** The order of the commands is kept, so a job comes after those that it waits for. */
export function jobsOf(commands: readonly PlannedCommand[]): Job[] {
  const jobs: PlannedCommand[][] = [];
  const makers = new Map<string, number>();
  const open = new Map<string, { index: number; length: number; files: Map<string, string> }>();
  for (const command of commands) {
    const key = JSON.stringify([command.arguments, command.environment]);
    const length = (command.operands ?? []).join(" ").length + 1;
    let batch = command.operands && open.get(key);
    // Two classes of one name, from two directories, cannot meet in one call of javac.
    const fits = (input: string): boolean =>
      (batch!.files.get(basename(input)) ?? input) === input && (makers.get(input) ?? 0) <= batch!.index;
    if (!batch || batch.length + length > LONGEST_LINE || ![...command.inputs, ...command.outputs].every(fits)) {
      batch = { index: jobs.push([]) - 1, length: 0, files: new Map() };
      if (command.operands) open.set(key, batch);
    }
    jobs[batch.index]!.push(command);
    batch.length += length;
    for (const file of [...command.inputs, ...command.outputs]) batch.files.set(basename(file), file);
    for (const output of command.outputs) makers.set(output, batch.index);
  }
  return jobs;
}

export function invocationOf(job: Job, isWindows: boolean): Invocation {
  const { arguments: words, environment, searchPath } = job[0]!;
  const directories = new Set(job.flatMap((command) => command.searchPath?.directories ?? []));
  return {
    arguments: [...words, ...job.flatMap((command) => command.operands ?? [])],
    environment: {
      ...environment,
      ...(searchPath && { [searchPath.variable]: [...directories].join(isWindows ? ";" : ":") }),
    },
  };
}

/** Starts each job once those that make its inputs have ended. After a failure it starts no more, and throws it. */
export async function runJobs(
  jobs: readonly Job[],
  parallelism: number,
  run: (job: Job) => Promise<void>,
): Promise<void> {
  const waiting = new Set(jobs);
  const running = new Set<Promise<void>>();
  const unmade = new Map(
    jobs.flatMap((job) => job.flatMap(({ outputs }) => outputs.map((output) => [output, job] as const))),
  );
  const isReady = (job: Job): boolean =>
    job.every(({ inputs }) => inputs.every((input) => (unmade.get(input) ?? job) === job));
  const failures: unknown[] = [];
  do {
    for (const job of waiting) {
      if (failures.length > 0 || running.size >= parallelism) break;
      if (!isReady(job)) continue;
      waiting.delete(job);
      const task: Promise<void> = run(job)
        .then(() => job.forEach(({ outputs }) => outputs.forEach((output) => unmade.delete(output))))
        .catch((error: unknown) => void failures.push(error))
        .finally(() => running.delete(task));
      running.add(task);
    }
    if (running.size > 0) await Promise.race(running);
    else break;
  } while (waiting.size + running.size > 0);
  if (failures.length > 0) throw failures[0];
  if (waiting.size > 0) throw new Error("The commands of a build wait for one another.");
}
