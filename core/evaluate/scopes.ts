// Compiles a scope: its inputs are put in place, its steps run in order, and its assertions are checked.
import type { ScopeBody, Step } from "../calculus/program";
import type { FunctionValue, Value } from "../values/value";
import { compileAssertion } from "./assertions";
import { compileScopeCall } from "./calls";
import { type Code, type Frame, type Machine, type ScopeCode, Site } from "./machine";
import { compileTerm } from "./terms";

export function compileScope(machine: Machine, { scope, steps, assertions }: ScopeBody): ScopeCode {
  const { observer } = machine;
  const site = new Site(machine, scope.module);
  const codes = steps.map((step) => ({ variable: step.variable, code: compileStep(site, step) }));
  const checks = assertions.map((assertion) => compileAssertion(site, assertion));
  return (inputs, callSite) => {
    const variables = new Array<Value | undefined>(scope.variables.length);
    const frame: Frame = { variables, locals: [] };
    scope.inputs.forEach(({ index }, rank) => (variables[index] = inputs[rank]));
    observer?.enterScope?.(scope, inputs, callSite, variables);
    for (const { variable, code } of codes) {
      const value = code(frame);
      variables[variable.index] = value;
      observer?.defined?.(variable, value);
    }
    for (const check of checks) check(frame);
    const outputs = scope.outputs.map(({ index }) => variables[index]!);
    observer?.leaveScope?.(scope, outputs, callSite);
    return outputs;
  };
}

function compileStep(site: Site, step: Step): Code<Value | undefined> {
  const { machine } = site;
  const { index, input, member } = step.variable;
  if (step.kind === "subscope") {
    return compileScopeCall(
      site,
      step.callee,
      member.span,
      step.inputs.map((term) => term && compileTerm(machine, term)),
    );
  }
  const own = compileTerm(machine, step.term);
  if (input !== "context") return own;
  // The caller's outcome comes first. For a function, that is asked again at each call.
  if (member.parameters.length === 0) return (frame) => frame.variables[index] ?? own(frame);
  return (frame): FunctionValue => {
    const given = frame.variables[index] as FunctionValue | undefined;
    const fallback = own(frame) as FunctionValue;
    return given ? (args) => given(args) ?? fallback(args) : fallback;
  };
}
