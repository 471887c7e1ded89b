// Calls of functions and scopes, and what a trace records of them.
import { type Scope, type Variable, variableName } from "../../resolve/declarations";
import type { Span } from "../../source/source-file";
import { withoutAttributes } from "../../typing/children";
import type { Expression, ExpressionOf } from "../../typing/expression";
import { candidateType, passedType } from "../interface";
import { absent, block, define, named, present, read, tuple } from "./build";
import type { Context } from "./context";
import { originOf } from "./origin";
import type { Step, Term } from "./term";

type Lower = (e: Expression) => Term;

/** A function used as a value becomes a function that calls it. */
export function lowerToplevel({ toplevel, type }: ExpressionOf<"toplevel">): Term {
  if (type.kind !== "function") return { kind: "toplevel", toplevel, type };
  const parameters = type.parameters.map((type, index) => ({ name: toplevel.parameters[index]?.name ?? "x", type }));
  const body: Term = { kind: "call-toplevel", toplevel, operands: parameters.map(read), type: type.result };
  return { kind: "function", parameters, body, type };
}

export function lowerCall(e: ExpressionOf<"call">, context: Context, lower: Lower): Term {
  const { type } = e;
  const callee = withoutAttributes(e.callee);
  if (callee.kind === "toplevel") {
    return { kind: "call-toplevel", toplevel: callee.toplevel, operands: e.arguments.map(lower), type };
  }
  const path = context.isTraced ? pathOf(callee) : undefined;
  const [applied, operands] = [lower(callee), e.arguments.map(lower)];
  if (!path) return { kind: "apply", operands: [applied, ...operands], type };
  const inputs = operands.map((value, index) => ({ name: `input${index}`, value }));
  return traced(path, inputs, [], (given) => ({ kind: "apply", operands: [applied, ...given], type }));
}

export function lowerScopeCall(
  { scope, inputs, span }: ExpressionOf<"scope-call">,
  context: Context,
  lower: Lower,
): Term {
  const operands = scope.inputs.map((input, index) => {
    const given = inputs[index];
    if (!given) return notGiven(input);
    if (input.input !== "context") return lower(given);
    return givenContext(input, lower(given), context.position(originOf(given, context.program)));
  });
  return callScope(scope, operands, span, context);
}

export function callScope(scope: Scope, operands: readonly Term[], span: Span, context: Context): Term {
  const type = { kind: "structure", structure: scope.structure } as const;
  if (!scope.isPublic && scope.module !== context.program.module) {
    const note = `The scope ${scope.name} is private to ${scope.module.name}: declare it in a catala-metadata block`;
    return { kind: "fail", error: "impossible", at: context.place(span), note, type };
  }
  if (!context.isTraced) return { kind: "call-scope", scope, operands, type };
  const inputs = operands.map((value, index) => ({ name: variableName(scope.inputs[index]!, "#"), value }));
  const decision: Step = { kind: "trace", event: "decision", at: context.place(span) };
  return traced([scope.name, "direct"], inputs, [decision], (given) => ({
    kind: "call-scope",
    scope,
    operands: given,
    type,
  }));
}

/** What a caller passes to leave a context variable to the scope. */
export function notGiven(input: Variable): Term {
  const type = passedType(input);
  if (type.kind !== "function") return absent(type);
  const parameters = type.parameters.map((type) => ({ name: "ignored", type }));
  return { kind: "function", parameters, body: absent(type.result), type };
}

function givenContext(input: Variable, value: Term, origin: Term): Term {
  const { type } = input.member;
  if (type.kind !== "function") return present(tuple([value, origin]));
  const steps: Step[] = [];
  // Always a new local: Java's functions cannot capture one that a loop assigns.
  const given = read(define(input.member.name, value, steps));
  const parameters = type.parameters.map((type, index) => ({
    name: input.member.parameters[index]?.name ?? "x",
    type,
  }));
  const body = present(
    tuple([{ kind: "apply", operands: [given, ...parameters.map(read)], type: type.result }, origin]),
  );
  return block(steps, { kind: "function", parameters, body, type: { ...type, result: candidateType(type.result) } });
}

function pathOf(callee: Expression): string[] | undefined {
  if (callee.kind === "variable") return [callee.variable.member.scope.name, variableName(callee.variable, "#")];
  const scope = callee.kind === "field" ? callee.field.structure.scope : undefined;
  return callee.kind === "field" && scope ? [scope.name, callee.field.name] : undefined;
}

function traced(
  path: readonly string[],
  inputs: readonly { name: string; value: Term }[],
  after: readonly Step[],
  call: (given: Term[]) => Term,
): Term {
  const steps: Step[] = [{ kind: "trace", event: "begin", path }];
  const record = (name: string, term: Term, isOutput: boolean): Term => {
    const value = named(name, term, steps);
    if (isOutput) steps.push(...after);
    const input = isOutput ? "NoInput" : "OnlyInput";
    steps.push({ kind: "trace", event: "definition", path: [...path, name], input, isOutput, value: value.local });
    return value;
  };
  const result = record("output", call(inputs.map(({ name, value }) => record(name, value, false))), true);
  return block([...steps, { kind: "trace", event: "end", path }], result);
}
