// Prints the report that the options ask for.
import { EXIT } from "../../catala/failure";
import { longName, type Option, truthOf, UsageError } from "../../catala/line/option";
import { REPORT_FORMATS, VERBOSITIES } from "../options";
import type { ClerkSession } from "../session";
import { jsonReport } from "./json";
import { junitReport } from "./junit";
import { TerminalReport, type Verbosity } from "./terminal";
import { allResults, countFailed, type TestRun } from "./test-run";

export interface ReportForm {
  readonly format: keyof typeof REPORT_FORMATS;
  readonly verbosity: Verbosity;
}

/** Gives the exit status. */
export async function printReport(
  session: ClerkSession,
  run: TestRun,
  { format, verbosity }: ReportForm,
): Promise<number> {
  if (format === "terminal") await new TerminalReport(session, run, verbosity).print();
  else session.printer.print((format === "xml" ? junitReport : jsonReport)(session, run));
  const results = allResults(run);
  if (results.length === 0)
    session.printer.warn(
      "No test was found, so nothing was checked. To make one, put #[test] above the declaration of a scope that has no inputs.",
    );
  return countFailed(results) > 0 ? EXIT.failed : EXIT.success;
}

/** Ask before running any test, since the options may contradict each other. */
export function reportForm(session: ClerkSession): ReportForm {
  const wantsXml = truthOf(session.context.environment.CATALA_XML_REPORT ?? "");
  return {
    format: oneOf(session, REPORT_FORMATS) ?? (wantsXml ? "xml" : "terminal"),
    verbosity: oneOf(session, VERBOSITIES) ?? "failures",
  };
}

function oneOf<Name extends string>(
  { args }: ClerkSession,
  flags: Readonly<Record<Name, Option<boolean>>>,
): Name | undefined {
  const given = (Object.keys(flags) as Name[]).filter((name) => args.get(flags[name]));
  if (given.length > 1)
    throw new UsageError(
      `options ${given.map((name) => `'${longName(flags[name])}'`).join(" and ")} cannot be used together`,
    );
  return given[0];
}
