// What `catala` and `clerk` share: choosing a command from a table, reading its line, and ending with a status.
import { inert } from "../../report/terminal";
import type { Context } from "../context";
import { EXIT, Failure, failureFrom } from "../failure";
import { Printer } from "../printer";
import { choice, flag, type Option, UsageError } from "./option";
import { type Arguments, findByPrefix, parseArguments, requireOptions } from "./parse";

/** The version of Catala with which we are compatible. Other tools read this line. */
export const CATALA_VERSION = "1.2.1";

export interface Program<Session> {
  readonly name: string;
  readonly summary: string;
  readonly commands: readonly CommandEntry<Session>[];
  /** Taken by every command. */
  readonly options: readonly Option[];
  readonly ignoresCase: boolean;
  readonly statusWithoutCommand: number;
  readonly statuses: Readonly<Record<number, string>>;
  /** Adds what does not come from the command line itself. */
  complete?(args: Arguments, options: readonly Option[], context: Context): Arguments;
  start(args: Arguments, context: Context, printer: Printer): Session;
}

export interface CommandEntry<Session> {
  readonly name: string;
  readonly summary: string;
  /** A dynamic import, so that a run pays for one command only. */
  load(): Promise<Command<Session>>;
}

export interface Command<Session> {
  /** As the help shows them, which also says how many there may be: `FILE`, `FILE [OUT]`, `FILE…`, `[FILE]…`. */
  readonly operands: string;
  readonly description: string;
  readonly options: readonly Option[];
  /** Gives the exit status, or throws a `Failure` or a `UsageError`. */
  run(session: Session): number | Promise<number>;
}

const HELP = choice("--help", ["auto", "pager", "groff", "plain"], "Show this help, as a manual page with groff.", {
  bare: "auto",
});
const VERSION = flag("--version", "Show the version of Catala with which this command is compatible.");

export async function runProgram<Session>(
  program: Program<Session>,
  words: readonly string[],
  context: Context,
): Promise<number> {
  let printer = new Printer(context);
  let usage = `${program.name} [--help] COMMAND …`;
  try {
    const [first, ...rest] = words;
    if (first === undefined || first.startsWith("-")) return await runWithoutCommand(program, words, context);
    const names = new Map(program.commands.map((entry) => [entry.name, entry]));
    const entry = findByPrefix("command", program.ignoresCase ? first.toLowerCase() : first, names);
    const command = await entry.load();
    usage = `${program.name} ${entry.name} [--help] [OPTION]… ${command.operands}`.trim();

    const common = [...program.options, HELP, VERSION];
    const options = [...command.options, ...common];
    const given = parseArguments(rest, options, context.environment);
    if (given.get(VERSION)) return print(context, `${CATALA_VERSION}\n`);
    if (given.has(HELP)) {
      const help = await import("./help");
      return print(context, help.helpText(help.commandPage(program, entry, command, common), given.get(HELP)));
    }

    const args = program.complete?.(given, options, context) ?? given;
    checkOperands(args.operands, command.operands);
    requireOptions(args, options);
    printer = new Printer(context, args);
    return await command.run(program.start(args, context, printer));
  } catch (error) {
    if (!(error instanceof UsageError)) return printer.fail(failureFrom(error, context.directory));
    context.stderr.write(`Usage: ${usage}\n${program.name}: ${inert(error.message)}\n`);
    return EXIT.usage;
  }
}

async function runWithoutCommand<Session>(
  program: Program<Session>,
  words: readonly string[],
  context: Context,
): Promise<number> {
  const args = parseArguments(
    words.filter((word) => /^--[hv]/.test(word)),
    [HELP, VERSION],
  );
  if (args.get(VERSION)) return print(context, `${CATALA_VERSION}\n`);
  if (args.has(HELP) || words.includes("-h")) {
    const help = await import("./help");
    return print(context, help.helpText(help.programPage(program), args.get(HELP)));
  }
  const names = program.commands.map(({ name }) => name).join(", ");
  const reason = `A command must come first, one of: ${names}. Try \`${program.name} --help\``;
  if (program.statusWithoutCommand === EXIT.usage) throw new UsageError(`a${reason.slice(1)}`);
  throw new Failure(`${reason}.`, program.statusWithoutCommand);
}

function checkOperands(operands: readonly string[], synopsis: string): void {
  const places = synopsis.split(" ").filter(Boolean);
  const missing = places[operands.length];
  if (missing && !missing.startsWith("["))
    throw new UsageError(`required argument ${missing.replace("…", "")} is missing`);
  if (operands.length <= places.length || synopsis.endsWith("…")) return;
  const extra = operands.includes("") ? "an empty one, from two spaces in a row" : `'${operands[places.length]}'`;
  throw new UsageError(`too many arguments: cannot use ${extra}`);
}

function print(context: Context, text: string): number {
  context.stdout.write(text);
  return EXIT.success;
}
