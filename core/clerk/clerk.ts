// The `clerk` command, as a function.
import type { Context } from "../catala/context";
import { EXIT } from "../catala/failure";
import { type CommandEntry, type Program, runProgram } from "../catala/line/program";
import { GENERAL_OPTIONS } from "./options";
import { ClerkSession } from "./session";

/** Gives the exit status, and never throws. */
export function runClerk(words: readonly string[], context: Context): Promise<number> {
  return runProgram(CLERK, words, context);
}

export const CLERK_COMMANDS: readonly CommandEntry<ClerkSession>[] = [
  {
    name: "test",
    summary: "Run the tests and report on them.",
    load: async () => (await import("./commands/test")).test,
  },
  {
    name: "build",
    summary: "Translate targets to C, Java, Python or OCaml.",
    load: async () => (await import("./commands/build")).build,
  },
  {
    name: "ci",
    summary: "Test, then build and test each target in its languages.",
    load: async () => (await import("./commands/ci")).ci,
  },
  {
    name: "run",
    summary: "Run scopes and show their results.",
    load: async () => (await import("./commands/run")).run,
  },
  {
    name: "typecheck",
    summary: "Check files without running them.",
    load: async () => (await import("./commands/typecheck")).typecheck,
  },
  {
    name: "clean",
    summary: "Delete what clerk has built.",
    load: async () => (await import("./commands/clean")).clean,
  },
  {
    name: "exceptions",
    summary: "Show which definitions of a variable override which.",
    load: async () => (await import("./commands/queries")).exceptions,
  },
  {
    name: "json-schema",
    summary: "Describe a scope's inputs and outputs as JSON schemas.",
    load: async () => (await import("./commands/queries")).jsonSchema,
  },
  {
    name: "list-vars",
    summary: "List the build variables.",
    load: async () => (await import("./commands/list-vars")).listVars,
  },
  { name: "start", summary: "Make the build folders.", load: async () => (await import("./commands/start")).start },
  {
    name: "runtest",
    summary: "Print a file with the new outputs of its cram tests.",
    load: async () => (await import("./commands/saved-reports")).runtest,
  },
  {
    name: "report",
    summary: "Show the results that runtest has saved.",
    load: async () => (await import("./commands/saved-reports")).report,
  },
  {
    name: "raw-target",
    summary: "Not supported.",
    load: async () => (await import("./commands/raw-target")).rawTarget,
  },
];

const CLERK: Program<ClerkSession> = {
  name: "clerk",
  summary: "Test, run and build a Catala project.",
  commands: CLERK_COMMANDS,
  options: GENERAL_OPTIONS,
  ignoresCase: false,
  statusWithoutCommand: EXIT.usage,
  statuses: {
    [EXIT.success]: "Success, even if there is no test.",
    [EXIT.failed]: "A test or a build step failed.",
    [EXIT.error]: "An error in the project.",
    [EXIT.usage]: "A mistake in the command line.",
    [EXIT.internal]: "A failure of the system, or a fault in Greffe.",
    [EXIT.interrupted]: "Interrupted.",
  },
  start: (args, context, printer) => new ClerkSession(args, context, printer),
};
