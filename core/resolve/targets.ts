// What a definition defines: a variable, one of its states, or an input of a subscope.
import { keyword } from "../syntax/keywords";
import type * as Syntax from "../syntax/tree";
import type { Member, Variable } from "./declarations";
import { replacing } from "./findings";
import type { Names } from "./names";
import { findState, stateNames } from "./variables";

export interface Target {
  /** The scope's own variable: the one defined, or the subscope whose input is. */
  readonly variable: Variable;
  readonly defines: Variable;
}

export function resolveTarget(
  names: Names,
  definition: Syntax.Definition,
  scope: string,
  members: ReadonlyMap<string, Member>,
): Target | undefined {
  const { findings } = names;
  const { target, state } = definition;
  const [first, second, third] = target as readonly [Syntax.Name, ...Syntax.Name[]];
  const span = names.span(first, target.at(-1));
  const member = members.get(first.text);
  if (!member) return names.unknown("variable", first, members.keys(), scope);
  findings.refer(names.span(first), member, second ? "use" : "definition");

  if (!second) {
    if (member.subscope) return void findings.error({ kind: "subscope-defined", name: member.name }, span);
    const states = stateNames(member);
    if (!state && states.length > 0)
      return void findings.error({ kind: "state-missing", name: member.name, states }, span);
    const variable = state ? findState(names, member, state) : member.variables[0];
    return variable && { variable, defines: variable };
  }

  const callee = member.subscope;
  if (!callee && member.type.kind === "invalid") return undefined;
  if (!callee) return void findings.error({ kind: "not-a-subscope", name: member.name }, span);
  if (third)
    return void findings.error({ kind: "target-too-deep", target: target.map(({ text }) => text).join(".") }, span);
  const input = callee.members.find(({ name, subscope }) => name === second.text && !subscope);
  if (!input)
    return names.unknown(
      "input",
      second,
      callee.inputs.map((each) => each.member.name),
      callee.name,
    );
  findings.refer(names.span(second), input, "definition");
  return { variable: member.variables[0]!, defines: input.variables[0]! };
}

/** The definitions of a function repeat the names of its parameters, exactly and in order. */
export function checkFormals(names: Names, { target, formals = [] }: Syntax.Definition, member: Member): boolean {
  const { parameters } = member;
  const wrong = parameters.find((parameter, index) => formals[index]?.text !== parameter.name);
  if (!wrong && formals.length === parameters.length) {
    formals.forEach((formal, index) => names.findings.refer(names.span(formal), parameters[index]!));
    return true;
  }
  const declared = parameters.map(({ name }) => name);
  const last = target.at(-1)!;
  const written = names.span(target[0]!, formals.at(-1) ?? last);
  const declaration = formals.length > 0 && wrong ? wrong.span : member.parametersSpan;
  const spans = declaration ? [declaration, written] : [written];
  // A fix edits the file of the first span, and adding the names is the only repair that cannot change a meaning.
  const canFix = formals.length === 0 && declaration?.file === written.file;
  const added = `${last.text} ${keyword(written.file.language, "of")} ${declared.join(", ")}`;
  names.findings.error(
    { kind: "wrong-formals", name: member.name, declared },
    spans,
    canFix ? replacing(names.span(last), added) : undefined,
  );
  return false;
}
