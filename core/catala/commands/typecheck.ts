import { plainResult } from "../../report/message";
import { RESULTS } from "../../report/recorded";
import { EXIT } from "../failure";
import type { Command } from "../line/program";
import { CHECK_INVARIANTS, MODULE_OPTIONS, QUIET } from "../options";
import type { Session } from "../session";

export const typecheck: Command<Session> = {
  operands: "FILE",
  description:
    "Checks the syntax, names, types and dependencies of a program, and shows all its errors and warnings. Nothing is run.",
  options: [...MODULE_OPTIONS, CHECK_INVARIANTS, QUIET],

  run(session) {
    session.check();
    if (!session.args.get(QUIET)) session.printer.report(plainResult(RESULTS.typechecked));
    return EXIT.success;
  },
};
