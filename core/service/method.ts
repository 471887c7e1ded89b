// How a feature declares a request. It gets validation, routing, progress, stopping and a time limit from this alone.
import * as z from "zod";
import type { Workspace } from "./workspace";

/** `method({ lane: "query", params: z.object({ file: projectFile }), answer: ({ file }, { workspace }) => … })` */
export function method<Params, Result, Progress = never>(
  definition: Method<Params, Result, Progress>,
): Method<Params, Result, Progress> {
  return definition;
}

/** Params, results and progress are plain data: they are copied between processes. */
export interface Method<Params, Result, Progress> {
  readonly lane: Lane;
  /** A lane whose caches are warmer for this request, unless it is at its own work. `params` are not checked yet. */
  readonly borrows?: (params: unknown) => Lane | undefined;
  readonly params: z.ZodType<Params>;
  /** Seconds that it may work without reporting progress. By default, as long as one test. */
  readonly seconds?: number;
  /** It loads what only the end of a thread gives back, so the lane gets a new one when it ends or is stopped. */
  readonly endsThread?: boolean;
  /** To report progress, annotate the second parameter: `{ report }: Context<MyProgress>`. */
  answer(params: Params, context: Context<Progress>): Result | Promise<Result>;
}

/**
 * Each lane is a thread with its own warm caches, which answers one request at a time, in order.
 * `query` is for what the editor waits on, and never evaluates. `tests` runs tests. `case` evaluates one scope for a
 * form or an explanation. `job` is for what takes long: proofs, builds, coverage.
 */
export type Lane = "query" | "tests" | "case" | "job";

export interface Context<Progress = never> {
  readonly workspace: Workspace;
  report(progress: Progress): void;
  /** Ends the request if it was stopped. Call it between steps: a thread that does not is replaced, and its caches lost. */
  checkpoint(): void;
}

/** A file or folder of the project: relative to its root, with forward slashes. */
export const projectFile = z
  .string()
  .max(4096)
  .refine((file) => !/^([\\/]|[a-z]:)|\0/i.test(file) && !file.split(/[\\/]/).includes(".."), {
    message: "must be a path inside the project",
  });

/** A place in a text, in UTF-16 code units. */
export const offset = z.number().int().nonnegative();

export const noParams = z.object({});
