// `catala scopelang`, `dcalc`, `lcalc` and `scalc`: the program at four stages of the compiler.
import { dumpCalculus } from "../../backends/dump/calculus";
import { dumpStatements, dumpTerms } from "../../backends/dump/lowered";
import { lower } from "../../backends/lower/lower";
import type { Lowered } from "../../backends/lower/lowered";
import type { Term } from "../../backends/lower/term";
import { toStatements } from "../../backends/lower/to-statements";
import type { Linked, Unit } from "../../compiler/unit";
import { TYPE_WORDING } from "../../report/wording/types";
import type { Scope } from "../../resolve/declarations";
import { EXIT } from "../failure";
import { flag } from "../line/option";
import type { Command } from "../line/program";
import {
  AUTOTEST,
  CLOSURE_CONVERSION,
  KEEP_SPECIAL_OPS,
  MODULE_OPTIONS,
  MONOMORPHIZE_TYPES,
  NO_TYPING,
  OPTIMIZATION_OPTIONS,
  OUTPUT,
  SCOPES,
} from "../options";
import type { Session } from "../session";
import { loweringOptions } from "./generate";

const UNSTABLE = "The text is for looking into the compiler, and may change in any version.";

const SHARED = [...MODULE_OPTIONS, OUTPUT, SCOPES];
const CHECKED = [...SHARED, ...OPTIMIZATION_OPTIONS, AUTOTEST, NO_TYPING];
const LOWERED = [...CHECKED, CLOSURE_CONVERSION, KEEP_SPECIAL_OPS, MONOMORPHIZE_TYPES];

export const scopelang: Command<Session> = {
  operands: "FILE",
  description: `Prints each scope's variables in the order of evaluation, with their trees of exceptions, even if types are wrong. ${UNSTABLE}`,
  options: SHARED,
  run(session) {
    const unit = session.load();
    const { diagnostics, program } = unit.check();
    session.reportDiagnostics(diagnostics.filter(({ problem }) => !Object.hasOwn(TYPE_WORDING, problem.kind)));
    return print(session, unit, (scopes) => dumpCalculus(program, "scopelang", scopes));
  },
};

export const dcalc: Command<Session> = {
  operands: "FILE",
  description: `Prints the default calculus: one default term for each variable. ${UNSTABLE}`,
  options: CHECKED,
  run(session) {
    const { unit, program } = session.link();
    return print(session, unit, (scopes) => dumpCalculus(program, "dcalc", scopes));
  },
};

export const lcalc: Command<Session> = {
  operands: "FILE",
  description: `Prints the lambda calculus, where conditionals and options stand for defaults. ${UNSTABLE}`,
  options: LOWERED,
  run(session) {
    const linked = session.link();
    return print(session, linked.unit, (scopes) => dumpTerms(lowered(session, linked), scopes));
  },
};

export const scalc: Command<Session> = {
  operands: "FILE",
  description: `Prints the statements from which C, Java and Python are written. ${UNSTABLE}`,
  options: [...LOWERED, flag("--dead-value-assignment", "No effect."), flag("--no-struct-literals", "No effect.")],
  run(session) {
    const linked = session.link();
    return print(session, linked.unit, (scopes) => dumpStatements(toStatements(lowered(session, linked)), scopes));
  },
};

function lowered(session: Session, linked: Linked): Lowered<Term> {
  const closureConversion = session.args.get(CLOSURE_CONVERSION);
  const needs = {
    closureConversion,
    explicitOrder: false,
    largestTerm: Infinity,
    deepestTerm: 200,
    sharedMembers: false,
  };
  return lower(linked.program, needs, loweringOptions(session, linked));
}

function print(session: Session, unit: Unit, dump: (scopes: readonly Scope[] | undefined) => string): number {
  const scopes = session.args.get(SCOPES).map((name) => session.scope(unit.module, name));
  session.write(session.outputPath(unit), dump(scopes.length > 0 ? scopes : undefined));
  return EXIT.success;
}
