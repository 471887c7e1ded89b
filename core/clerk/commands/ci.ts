import { EXIT } from "../../catala/failure";
import type { Command } from "../../catala/line/program";
import { Printer } from "../../catala/printer";
import { testWithBackend } from "../building";
import { BUILD_OPTIONS, REPORT_OPTIONS, TEST_FLAGS } from "../options";
import { reportForm } from "../report/report";
import { ClerkSession } from "../session";
import { buildAndReport } from "./build";
import { testWithInterpreter } from "./test";

export const ci: Command<ClerkSession> = {
  operands: "",
  description:
    "Runs all the project's tests. Then builds each target, and runs its tests in each of its languages. Stops at the first step that fails. The options for reports and test flags apply to the first step.",
  options: [TEST_FLAGS, ...REPORT_OPTIONS, ...BUILD_OPTIONS],

  async run(session) {
    const later = reportForm(session).format === "terminal" ? session : withoutStandardOutput(session);
    const steps = [
      () => testWithInterpreter(session, []),
      ...session.project.configuration.targets.flatMap(({ name, backends }) => [
        () => buildAndReport(later, [name]),
        ...backends.map((backend) => () => testWithBackend(later, backend, [name])),
      ]),
    ];
    for (const step of steps) {
      const status = await step();
      if (status !== EXIT.success) return status;
    }
    return EXIT.success;
  },
};

/** A report in XML or JSON must be all that the standard output holds. */
function withoutStandardOutput({ args, context: original }: ClerkSession): ClerkSession {
  const context = { ...original, stdout: original.stderr };
  return new ClerkSession(args, context, new Printer(context, args));
}
