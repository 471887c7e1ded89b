// `clerk runtest` and `clerk report`, which split `clerk test` in two for build systems that run each file themselves.
import { EXIT, Failure } from "../../catala/failure";
import { UsageError, valued } from "../../catala/line/option";
import type { Command } from "../../catala/line/program";
import { languageOfPath } from "../../source/language";
import { withOutputs } from "../cram";
import { CODE_COVERAGE, REPORT_OPTIONS, TEST_FLAGS } from "../options";
import { printReport, reportForm } from "../report/report";
import { allResults, type TestRun } from "../report/test-run";
import { sourcesAt } from "../selection";
import type { ClerkSession } from "../session";
import { runTests } from "../testing";

const FORMAT = "clerk-report 1";
const REPORT = valued("--report", "FILE", "Save the results in FILE, for `clerk report`.");

export const runtest: Command<ClerkSession> = {
  operands: "FILE [OUT]",
  description:
    "Runs a file's tests, and writes its text with the new outputs to OUT or to the standard output. It succeeds even if tests fail.",
  options: [REPORT, TEST_FLAGS, CODE_COVERAGE],

  async run(session) {
    const { args, host, printer, scanner } = session;
    session.requireSoundConfiguration();
    const [operand, out = "-"] = args.operands;
    const saved = args.get(REPORT);
    if (saved !== undefined && languageOfPath(saved))
      throw new UsageError(`option '--report' would write over '${saved}'`);
    const file = sourcesAt(session, existingFile(session, operand!))[0]!;
    const { files, testFlags } = await runTests(session, [file]);
    const outputs = allResults({ files, testFlags }).flatMap((result) =>
      result.kind === "cram" ? [[result.index, result.actual] as const] : [],
    );
    const text = withOutputs(scanner.scan(file).source.text, new Map(outputs));
    if (out === "-") printer.print(text);
    else host.writeText(session.pathOf(out), text);
    if (saved !== undefined)
      host.writeText(session.pathOf(saved), JSON.stringify({ format: FORMAT, files, testFlags }));
    return EXIT.success;
  },
};

export const report: Command<ClerkSession> = {
  operands: "FILE…",
  description: "Shows, as one report, the results that `clerk runtest --report` saved in each FILE.",
  options: REPORT_OPTIONS,

  run(session) {
    const runs = session.args.operands.map((operand) => savedRun(session, operand));
    return printReport(
      session,
      { files: runs.flatMap(({ files }) => files), testFlags: runs[0]!.testFlags },
      reportForm(session),
    );
  },
};

function savedRun(session: ClerkSession, operand: string): TestRun {
  const text = session.host.readText(existingFile(session, operand))!;
  try {
    const saved = JSON.parse(text) as (TestRun & { readonly format?: string }) | null;
    if (saved?.format === FORMAT) return saved;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  throw new Failure(
    `"${operand}" is not a report of this version of clerk. Make it again with \`clerk runtest --report\`.`,
  );
}

function existingFile(session: ClerkSession, operand: string): string {
  const path = session.pathOf(operand);
  if (session.host.kindOf(path) !== "file") throw new UsageError(`FILE argument: no '${operand}' file`);
  return path;
}
