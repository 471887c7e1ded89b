import { EXIT, Failure } from "../../catala/failure";
import { longName } from "../../catala/line/option";
import type { Command } from "../../catala/line/program";
import { WHOLE_PROGRAM } from "../../catala/options";
import { printNotes } from "../notes";
import { BACKEND, BUILD_OPTIONS, CODE_COVERAGE, REPORT_FORMATS, REPORT_OPTIONS, RESET, TEST_FLAGS } from "../options";
import { printReport, reportForm } from "../report/report";
import { reset } from "../reset";
import { filesToTest } from "../selection";
import type { ClerkSession } from "../session";
import { runTests } from "../testing";

export const test: Command<ClerkSession> = {
  operands: "[TARGET|FILE|DIR]…",
  description:
    "Runs the scopes marked #[test], and the commands of catala-test-cli blocks, whose output must be the recorded one. A target stands for its tests in clerk.toml. With no argument, the whole project is tested. -W counts as a test flag. With --backend, only the scopes are run, and each output is checked against the interpreter's.",
  options: [BACKEND, RESET, TEST_FLAGS, ...REPORT_OPTIONS, ...BUILD_OPTIONS],

  async run(session) {
    const { operands } = session.args;
    const backend = session.args.get(BACKEND) ?? "interpret";
    if (backend !== "interpret") {
      refuseInterpreterOptions(session);
      session.prepare();
      return (await import("../building")).testWithBackend(session, backend, operands);
    }
    if (!session.args.get(RESET)) return testWithInterpreter(session, operands);
    const { format } = reportForm(session);
    if (format !== "terminal") throw new Failure(`--reset makes no report, so it is incompatible with --${format}.`);
    session.prepare();
    return reset(session, filesToTest(session, operands));
  },
};

/** Runs the tests and reports. Errors in clerk.toml do not stop it: they come last, where they are seen. */
export async function testWithInterpreter(session: ClerkSession, operands: readonly string[]): Promise<number> {
  const form = reportForm(session);
  const errors = session.configurationMessages("error");
  session.printer.report(...session.configurationMessages("warning"));
  try {
    if (errors.length === 0) session.makeOutputDirectories();
    const run = await runTests(session, filesToTest(session, operands));
    const status = await printReport(session, run, form);
    printNotes(session, run.notes);
    return errors.length > 0 ? EXIT.error : status;
  } finally {
    session.printer.report(...errors);
  }
}

function refuseInterpreterOptions({ args }: ClerkSession): void {
  const flags = [RESET, REPORT_FORMATS.xml, REPORT_FORMATS.json, CODE_COVERAGE, WHOLE_PROGRAM];
  const given = flags.find((flag) => args.get(flag)) ?? (args.get(TEST_FLAGS).length > 0 ? TEST_FLAGS : undefined);
  if (given)
    throw new Failure(
      `${longName(given)} can only be supplied with the default interpret backend. Leave out one of the two.`,
    );
}
