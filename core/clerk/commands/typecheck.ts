import { EXIT, Failure } from "../../catala/failure";
import type { Command } from "../../catala/line/program";
import { plainResult } from "../../report/message";
import { RESULTS } from "../../report/recorded";
import { notesOn, printNotes } from "../notes";
import { BUILD_OPTIONS } from "../options";
import { refuseSavedAsText, sourcesAt } from "../selection";
import type { ClerkSession } from "../session";

export const typecheck: Command<ClerkSession> = {
  operands: "[FILE|DIR]…",
  description:
    "Checks each file, or those under the current folder, and goes on after errors. A file that another one includes is checked as part of that one.",
  options: BUILD_OPTIONS,

  async run(session) {
    session.prepare();
    const files = filesToCheck(session);
    if (files.length === 0) {
      printNotes(session, []);
      throw new Failure("Nothing to typecheck.");
    }
    let status: number = EXIT.success;
    for (const file of files) status = Math.max(status, await session.catala(["typecheck", "--quiet", "--", file]));
    if (status === EXIT.success) session.printer.report(plainResult(RESULTS.typechecked));
    printNotes(session, notesOn(session, session.engine, files));
    return status;
  },
};

function filesToCheck(session: ClerkSession): string[] {
  const { args, host, printer, scanner } = session;
  const includers = scanner.includers();
  // Files that include one another have no main file, and must not all be skipped.
  const isPart = (file: string): boolean =>
    includers.has(file) && !scanner.withInclusions(file).some(({ includes }) => includes.includes(file));
  const files = (args.operands.length > 0 ? args.operands : ["."]).flatMap((operand) => {
    const path = session.pathOf(operand);
    refuseSavedAsText(session, path);
    const kind = host.kindOf(path);
    if (!kind) throw new Failure(`No source file or directory matching ${operand} found.`);
    const sources = sourcesAt(session, path);
    for (const file of sources) scanner.refuseUnreadableFolder(file);
    if (kind === "file" && isPart(sources[0]!))
      printer.warn(
        `Skipping file ${session.shown(sources[0]!)} included in ${session.shown(includers.get(sources[0]!)!)}`,
      );
    return sources.filter((file) => !isPart(file));
  });
  return [...new Set(files)];
}
