// The `catala` command, as a function: the executable calls it, and so does every cram test.
import type { Context } from "./context";
import { EXIT } from "./failure";
import { type Option, UsageError } from "./line/option";
import { type Arguments, parseArguments } from "./line/parse";
import { type CommandEntry, type Program, runProgram } from "./line/program";
import { GENERAL_OPTIONS, PROJECT_OPTIONS } from "./options";
import { Session } from "./session";

/** Gives the exit status, and never throws. */
export function runCatala(words: readonly string[], context: Context): Promise<number> {
  return runProgram(CATALA, words, context);
}

export const CATALA_COMMANDS: readonly CommandEntry<Session>[] = [
  {
    name: "interpret",
    summary: "Run scopes and show their results.",
    load: async () => (await import("./commands/interpret")).interpret,
  },
  {
    name: "typecheck",
    summary: "Check a program without running it.",
    load: async () => (await import("./commands/typecheck")).typecheck,
  },
  {
    name: "exceptions",
    summary: "Show which definitions of a variable override which.",
    load: async () => (await import("./commands/exceptions")).exceptions,
  },
  {
    name: "json-schema",
    summary: "Describe a scope's inputs and outputs as JSON schemas.",
    load: async () => (await import("./commands/json-schema")).jsonSchemaCommand,
  },
  {
    name: "proof",
    summary: "Look for gaps and conflicts between definitions, without running anything.",
    load: async () => (await import("./commands/proof")).proof,
  },
  {
    name: "html",
    summary: "Publish the law and its code as a web page.",
    load: async () => (await import("./commands/publish")).html,
  },
  {
    name: "latex",
    summary: "Publish the law and its code as a LaTeX document.",
    load: async () => (await import("./commands/publish")).latex,
  },
  {
    name: "dependency-graph",
    summary: "Print what depends on what, in JSON.",
    load: async () => (await import("./commands/dependency-graph")).dependencyGraph,
  },
  {
    name: "depends",
    summary: "List the modules that files need. Deprecated.",
    load: async () => (await import("./commands/depends")).depends,
  },
  {
    name: "makefile",
    summary: "Write a Make rule that lists a program's files.",
    load: async () => (await import("./commands/makefile")).makefile,
  },
  {
    name: "c",
    summary: "Translate a file to C.",
    load: async () => (await import("./commands/generate")).generateCommand("c"),
  },
  {
    name: "java",
    summary: "Translate a file to Java.",
    load: async () => (await import("./commands/generate")).generateCommand("java"),
  },
  {
    name: "python",
    summary: "Translate a file to Python.",
    load: async () => (await import("./commands/generate")).generateCommand("python"),
  },
  {
    name: "ocaml",
    summary: "Translate a file to OCaml.",
    load: async () => (await import("./commands/generate")).generateCommand("ocaml"),
  },
  {
    name: "scopelang",
    summary: "Print the compiler's trees of exceptions.",
    load: async () => (await import("./commands/dump")).scopelang,
  },
  {
    name: "dcalc",
    summary: "Print the compiler's default calculus.",
    load: async () => (await import("./commands/dump")).dcalc,
  },
  {
    name: "lcalc",
    summary: "Print the compiler's lambda calculus.",
    load: async () => (await import("./commands/dump")).lcalc,
  },
  {
    name: "scalc",
    summary: "Print the compiler's statements.",
    load: async () => (await import("./commands/dump")).scalc,
  },
  {
    name: "pygmentize",
    summary: "Not supported.",
    load: async () => (await import("./commands/pygmentize")).pygmentize,
  },
];

/** The last occurrence wins, since they come from several places: `clerk.toml`, `-c` and the test flags. */
export function parseProjectOptions(words: readonly string[], options: readonly Option[] = GENERAL_OPTIONS): Arguments {
  try {
    const args = parseArguments(words, [...options, ...PROJECT_OPTIONS], {}, "keep-last");
    if (args.operands.length > 0) throw new UsageError(`'${args.operands[0]}' is not an option`);
    return args;
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(`in the project's options for catala, ${error.message}`) : error;
  }
}

const CATALA: Program<Session> = {
  name: "catala",
  summary: "Check, run and translate one Catala program.",
  commands: CATALA_COMMANDS,
  options: GENERAL_OPTIONS,
  ignoresCase: true,
  statusWithoutCommand: EXIT.error,
  statuses: {
    [EXIT.success]: "Success, with or without warnings.",
    [EXIT.error]: "An error in the program, or while running it.",
    [EXIT.usage]: "A mistake in the command line.",
    [EXIT.internal]: "A failure of the system, or a fault in Greffe.",
    [EXIT.interrupted]: "Interrupted.",
  },
  complete: (args, options, { projectOptions }) =>
    projectOptions ? args.withDefaults(parseProjectOptions(projectOptions, options), options) : args,
  start: (args, context, printer) => new Session(args, context, printer),
};
