// A scope's steps to one flat block, with a local for each variable.
import { type DefaultTerm, definitionsOf, type ScopeBody, type Step as ScopeStep } from "../../calculus/program";
import { type Variable, variableName } from "../../resolve/declarations";
import type { Type } from "../../resolve/types";
import { passedType } from "../interface";
import { absent, block, read, truth } from "./build";
import { callScope, notGiven } from "./calls";
import { citation } from "./comments";
import type { Context } from "./context";
import { lowerGroups, type Shape, typeOf, unlessEmpty, type Wanted } from "./defaults";
import { lowerAssertion } from "./expressions";
import type { Routine } from "./lowered";
import type { Local } from "./operation";
import type { Step, Term } from "./term";

export function lowerScope({ scope, steps: source, assertions }: ScopeBody, context: Context): Routine<Term> {
  const parameters = scope.inputs.map((input): Local => {
    const name = variableName(input, "_") + (input.input === "context" ? "_given" : "");
    const local = { name, type: passedType(input), isMember: true };
    if (input.input === "input") context.variables.set(input, { local, mayBeEmpty: false });
    return local;
  });
  const steps: Step[] = [];
  for (const step of source) {
    const { variable } = step;
    const mayBeEmpty = step.kind === "define" && canStayEmpty(step.term);
    const given = variable.input === "context" ? parameters[scope.inputs.indexOf(variable)] : undefined;
    const value =
      step.kind === "define"
        ? lowerDefault(step.term, mayBeEmpty ? "optional" : "value", given, context)
        : lowerSubscope(step, context);
    const { type } = variable.member;
    const local = { name: variableName(variable, "_"), type: mayBeEmpty ? value.type : type, isMember: true };
    context.variables.set(variable, { local, mayBeEmpty });
    steps.push({ kind: "let", local, value });
    if (context.isTraced) steps.push(definitionEvent(variable, local));
  }
  for (const assertion of assertions) {
    steps.push({ kind: "comment", text: citation(assertion.span) }, lowerAssertion(assertion, context));
  }
  const result: Type = { kind: "structure", structure: scope.structure };
  const operands = scope.outputs.map((output) => read(context.variables.get(output)!.local));
  return { parameters, result, body: block(steps, { kind: "structure", operands, type: result }) };
}

function canStayEmpty(term: DefaultTerm): boolean {
  if (term.whenEmpty.kind !== "empty" || term.target.member.type.kind === "function") return false;
  return definitionsOf(term).every((definition) => definition.condition !== undefined);
}

function lowerSubscope({ variable, callee, inputs }: ScopeStep & { kind: "subscope" }, context: Context): Term {
  const operands = callee.inputs.map((input, index) => {
    const term = inputs[index];
    return term
      ? lowerDefault(term, input.input === "context" ? "candidate" : "value", undefined, context)
      : notGiven(input);
  });
  return callScope(callee, operands, variable.member.span, context);
}

/** `given` is what the caller passed for a context variable. */
function lowerDefault(term: DefaultTerm, shape: Shape, given: Local | undefined, context: Context): Term {
  const { type, parameters: declared } = term.target.member;
  const parameters = declared.map((parameter) => context.bind(parameter, parameter.type));
  const wanted = { shape, type: type.kind === "function" ? type.result : type };
  let body = lowerGroups(term.roots, wanted, whenEmpty(term, wanted, context), context);
  if (given) {
    const candidate: Term =
      given.type.kind === "function"
        ? { kind: "apply", operands: [read(given), ...parameters.map(read)], type: given.type.result }
        : read(given);
    body = unlessEmpty(candidate, wanted, body);
  }
  if (type.kind !== "function") return body;
  return { kind: "function", parameters, body, type: { ...type, result: typeOf(wanted) } };
}

function whenEmpty({ whenEmpty, target }: DefaultTerm, wanted: Wanted, context: Context): Term {
  const { span } = target.member;
  if (wanted.shape !== "value") return absent(typeOf(wanted));
  if (whenEmpty.kind === "false") {
    return block(context.isTraced ? [{ kind: "trace", event: "decision", at: context.place(span) }] : [], truth(false));
  }
  const at = context.place(whenEmpty.kind === "error" ? whenEmpty.span : span);
  return { kind: "fail", error: "no-value", at, note: undefined, type: wanted.type };
}

function definitionEvent(variable: Variable, value: Local): Step {
  const path = [variable.member.scope.name, variableName(variable, "#")];
  const input = variable.input === "context" ? "Reentrant" : "NoInput";
  return { kind: "trace", event: "definition", path, input, isOutput: variable.isOutput, value };
}
