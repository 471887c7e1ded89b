// `catala html` and `catala latex`, which only read a program: it need not compile.
import type { Unit } from "../../compiler/unit";
import { htmlOf } from "../../literate/html";
import { latexOf } from "../../literate/latex";
import { type Edition, overflows, shownPassages } from "../../literate/publication";
import { excerptOf } from "../../report/excerpt";
import { plainWarning } from "../../report/message";
import { WARNINGS } from "../../report/recorded";
import { EXIT } from "../failure";
import { flag } from "../line/option";
import { CATALA_VERSION, type Command } from "../line/program";
import { OUTPUT } from "../options";
import type { Session } from "../session";

const WRAP = flag("-w --wrap", "Make a complete document, with its styles, its title and the list of its sources.");
const ONLY_LAW = flag("--print-only-law", "Leave out the code and the tests.");

export const html: Command<Session> = {
  operands: "FILE",
  description:
    "Writes the law and its code, with the included files in their places, as HTML. The default output is FILE with the extension .html.",
  options: [OUTPUT, WRAP, ONLY_LAW],
  run: (session) => publish(session, ".html", ([unit], edition) => htmlOf(unit, edition, CATALA_VERSION)),
};

export const latex: Command<Session> = {
  operands: "FILE…",
  description:
    "Writes the law and its code, with the included files in their places, as LaTeX. Each further FILE starts a page. The default output is the first FILE with the extension .tex.",
  options: [OUTPUT, WRAP, ONLY_LAW],
  run: (session) => publish(session, ".tex", (units, edition) => latexOf(units, edition, CATALA_VERSION)),
};

function publish(
  session: Session,
  extension: string,
  typeset: (units: [Unit, ...Unit[]], edition: Edition) => string,
): number {
  const { args, host, printer } = session;
  const edition: Edition = {
    isWhole: args.get(WRAP),
    isLawOnly: args.get(ONLY_LAW),
    modifiedAt: (path) => host.modifiedAt?.(path),
  };
  const units = args.operands.map((operand) => session.load(operand)) as [Unit, ...Unit[]];
  for (const unit of units) {
    session.reportDiagnostics(unit.textDiagnostics);
    for (const span of overflows(shownPassages(unit, edition)))
      printer.report(plainWarning(WARNINGS.longLine, [excerptOf(span)]));
  }
  session.write(session.outputPath(units[0], extension), typeset(units, edition));
  return EXIT.success;
}
