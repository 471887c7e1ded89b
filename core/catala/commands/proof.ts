import { unprovedMessages } from "../../proof/message";
import { prove, type Unproved } from "../../proof/prove";
import { Solver } from "../../proof/solver";
import { plainResult } from "../../report/message";
import { PROOF } from "../../report/recorded";
import { EXIT, Failure } from "../failure";
import type { Command } from "../line/program";
import { DISABLE_COUNTEREXAMPLES, MODULE_OPTIONS, OPTIMIZATION_OPTIONS, SCOPE } from "../options";
import type { Session } from "../session";

export const proof: Command<Session> = {
  operands: "FILE",
  description:
    "Tries to prove, for each variable, that some definition always applies and that no two overlap. Every other variable is taken as arbitrary, so a warning may describe a case that cannot arise.",
  options: [SCOPE, DISABLE_COUNTEREXAMPLES, ...MODULE_OPTIONS, ...OPTIMIZATION_OPTIONS],

  async run(session) {
    const { args, engine, printer } = session;
    const { module } = session.check();
    const { scopes } = engine.programOf(module, false);
    const chosen = args.get(SCOPE);
    const bodies = chosen === undefined ? scopes.values() : [scopes.get(session.scope(module, chosen))!];

    const solver = new Solver();
    const unproved: Unproved[] = [];
    try {
      for (const body of bodies) unproved.push(...(await prove(solver, (used) => engine.programOf(used, false), body)));
    } finally {
      await solver.close();
    }
    printer.report(...unprovedMessages(unproved, !args.get(DISABLE_COUNTEREXAMPLES)));
    if (unproved.some(({ kind }) => kind === "undecided")) throw new Failure(PROOF.undecided);
    if (unproved.length === 0) printer.report(plainResult(PROOF.allProved));
    return EXIT.success;
  },
};
