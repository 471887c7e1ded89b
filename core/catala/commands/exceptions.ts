// `catala exceptions`: finds the definitions of the variable that the command line names.
import type { DefaultTerm, ScopeBody } from "../../calculus/program";
import { exceptionMessages, exceptionsJson } from "../../report/exceptions";
import type { Variable } from "../../resolve/declarations";
import { EXIT, Failure } from "../failure";
import type { Command } from "../line/program";
import { MODULE_OPTIONS, OUTPUT_FORMAT, REQUIRED_SCOPE, VARIABLE } from "../options";
import { type Session, unknownName } from "../session";

export const exceptions: Command<Session> = {
  operands: "FILE",
  description:
    "Lists the definitions of a variable by label, then draws them as a tree in which each branch is an exception to its parent.",
  options: [REQUIRED_SCOPE, VARIABLE, ...MODULE_OPTIONS],

  run(session) {
    const { args, printer } = session;
    const unit = session.check();
    const scope = session.scope(unit.module, args.get(REQUIRED_SCOPE));
    const body = unit.check().program.scopes.get(scope);
    if (!body) throw new Failure(`"${scope.name}" belongs to an external module, so it has no definitions in Catala.`);
    const term = termOf(body, args.get(VARIABLE).normalize());
    const language = session.languageOf(unit.module);
    if (args.get(OUTPUT_FORMAT) === "json") printer.print(`${exceptionsJson(term, language).trimEnd()}\n`);
    else printer.report(...exceptionMessages(term, language, unit.blocks));
    return EXIT.success;
  },
};

function termOf({ scope, steps }: ScopeBody, written: string): DefaultTerm {
  const [name = "", part] = written.split(/[.@#](.*)/);
  const member = scope.members.find((candidate) => candidate.name === name);
  if (!member)
    throw unknownName(
      `Variable "${name}" not found inside scope "${scope.name}"`,
      name,
      scope.members.map((each) => each.name),
    );

  const candidates = member.subscope?.inputs ?? member.variables;
  const partOf = (variable: Variable): string | undefined =>
    member.subscope ? variable.member.name : variable.state?.name;
  const target = candidates.find((variable) => partOf(variable) === part);
  if (!target) {
    const choices = candidates.flatMap((variable) => partOf(variable) ?? []).map((each) => `${name}.${each}`);
    const what = member.subscope ? "input" : "state";
    const fault =
      part === undefined ? `Say which ${what} of "${name}" you mean.` : `"${name}" has no ${what} "${part}".`;
    throw new Failure(choices.length > 0 ? `${fault} Choose among: ${choices.join(", ")}.` : fault);
  }

  const step = steps.find(({ variable }) => variable === (member.subscope ? member.variables[0] : target));
  const term = step?.kind === "subscope" ? step.inputs[candidates.indexOf(target)] : step?.term;
  return term ?? { scope, target, roots: [], whenEmpty: { kind: "empty" } };
}
