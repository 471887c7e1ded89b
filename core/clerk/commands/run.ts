import type { BackendName } from "../../backends/backend";
import { EXIT, Failure } from "../../catala/failure";
import { flag, valued } from "../../catala/line/option";
import type { Command } from "../../catala/line/program";
import { INPUT, OUTPUT_FORMAT, SCOPE } from "../../catala/options";
import { withoutExtension } from "../../source/language";
import { notesOn, printNotes } from "../notes";
import { BACKEND, BUILD_OPTIONS } from "../options";
import { filesToRun } from "../selection";
import type { ClerkSession } from "../session";

const COMMAND = valued("--command", "COMMAND", "The catala command to run on each file. The default is interpret.");
const PREPARE_ONLY = flag("--prepare-only", "Build what is needed, and run nothing.");

export const run: Command<ClerkSession> = {
  operands: "[FILE|MODULE|DIR]…",
  description:
    "Runs the scope named with -s, or else the test scopes, of each file. A file may be named without its extension, or by its module. A folder stands for its files that have test scopes.",
  options: [BACKEND, SCOPE, INPUT, COMMAND, PREPARE_ONLY, ...BUILD_OPTIONS],

  async run(session) {
    const { args, printer } = session;
    session.prepare();
    const files = filesToRun(session, args.operands);
    for (const file of files) session.scanner.refuseUnreadableFolder(file);
    if (files.length === 0)
      throw new Failure("Nothing to run. Name a file, a module, or a folder that has test scopes.");
    if (args.has(INPUT) && files.length > 1)
      throw new Failure("--input gives the inputs of one scope, but several files were named. Keep one.");
    const backend = args.get(BACKEND) ?? "interpret";
    if (backend !== "interpret") return runWithBackend(session, backend, files);
    if (args.get(PREPARE_ONLY)) return EXIT.success;

    const options = [...(args.has(SCOPE) ? [`--scope=${args.get(SCOPE)}`] : []), ...inputOption(session)];
    let status: number = EXIT.success;
    for (const file of files) {
      if (files.length > 1) printer.note(`> ${withoutExtension(file)}`);
      status = Math.max(status, await session.catala([args.get(COMMAND) ?? "interpret", ...options, "--", file]));
    }
    printNotes(session, notesOn(session, session.engine, files));
    return status;
  },
};

async function runWithBackend(session: ClerkSession, backend: BackendName, files: readonly string[]): Promise<number> {
  const { args, scanner } = session;
  if (args.has(INPUT))
    throw new Failure("JSON input is only supported with the interpret backend. Leave out --input or --backend.");
  const untested = files.find((file) => !scanner.testsOf(file).some(({ kind }) => kind === "scope"));
  if (untested !== undefined)
    throw new Failure(
      `With --backend, only scopes marked #[test] can be run, and "${session.shown(untested)}" has none.`,
    );
  const scope = args.get(SCOPE)?.normalize();
  const words = [...(scope === undefined ? [] : [scope]), ...(args.get(OUTPUT_FORMAT) === "json" ? ["--json"] : [])];
  return (await import("../building")).runPrograms(session, backend, files, args.get(PREPARE_ONLY) ? undefined : words);
}

/** A file of inputs is named from the user's directory, and `catala` runs in the root. */
function inputOption(session: ClerkSession): string[] {
  const input = session.args.get(INPUT);
  if (input === undefined) return [];
  const path = session.pathOf(input);
  return [`--input=${input !== "-" && session.host.kindOf(path) === "file" ? path : input}`];
}
