// Types the calls of functions and of scopes.
import type { Bound, Parameter } from "../resolve/declarations";
import type { ResolvedOf } from "../resolve/resolved";
import { CODE_LOCATION, type FunctionType } from "../resolve/types";
import type { Span } from "../source/source-file";
import type { Expression } from "./expression";
import { infer } from "./infer";
import type { Inference } from "./inference";

export function inferCall(t: Inference, e: ResolvedOf<"call">): Expression {
  const { span } = e;
  const { findings } = t.surroundings;
  const errorsBefore = findings.errorCount;
  const callee = infer(t, e.callee);
  // In `C content f of x`, the mistake has shown in the callee already.
  const isCalleeSound = findings.errorCount === errorsBefore;
  const given = e.arguments.map((argument) => infer(t, argument));
  const type = t.head(callee.type);
  if (type.kind !== "function") {
    if (type.kind !== "invalid" && isCalleeSound)
      t.fail({ kind: "not-a-function", subject: t.subject(callee) }, callee.span, []);
    return t.invalid(span, [callee, ...given]);
  }

  // A tuple alone gives the arguments of a function of several parameters.
  const tuple = given.length === 1 && explicitIndexes(type).length > 1 ? given[0]! : undefined;
  const tupleType = tuple && t.head(tuple.type);
  if (!tuple || tupleType?.kind !== "tuple") return apply(t, span, callee, type, given);
  if (tuple.kind === "tuple") return apply(t, span, callee, type, tuple.members);
  const names = tupleType.members.map((_, index): Bound => ({
    kind: "bound",
    name: `argument${index + 1}`,
    span: tuple.span,
  }));
  const binder = t.bind(names, tupleType);
  const members = binder.map(({ local, type: memberType }): Expression => ({
    kind: "local",
    span: tuple.span,
    type: memberType,
    local,
  }));
  const body = apply(t, span, callee, type, members);
  return { kind: "let", span, type: body.type, binder, value: tuple, body };
}

export function inferScopeCall(t: Inference, { span, scope, inputs: given }: ResolvedOf<"scope-call">): Expression {
  const inputs = scope.inputs.map(({ member: { type, name, span: source } }, index) => {
    const input = given[index];
    return input && infer(t, input, { type, reason: { kind: "input", name }, source });
  });
  return { kind: "scope-call", span, type: { kind: "structure", structure: scope.structure }, scope, inputs };
}

function apply(
  t: Inference,
  span: Span,
  callee: Expression,
  type: FunctionType,
  given: readonly Expression[],
): Expression {
  const name = t.subject(callee).text;
  const indexes = explicitIndexes(type);
  const declared = declaredParameters(callee);
  const args = type.parameters.map((): Expression => ({ kind: "position", span: callee.span, type: CODE_LOCATION }));
  const isCountRight = given.length === indexes.length;
  let isSound = true;
  for (const [rank, index] of indexes.slice(0, given.length).entries()) {
    const argument = given[rank]!;
    args[index] = t.conform(argument, {
      type: type.parameters[index]!,
      reason: { kind: "argument", name },
      source: declared[index]?.span,
    });
    isSound &&= args[index].type.kind !== "invalid";
  }
  if (isCountRight) return { kind: "call", span, type: type.result, callee, arguments: args };
  const parts = [callee, ...given];
  return isSound
    ? t.fail({ kind: "argument-count", name, expected: indexes.length, given: given.length }, span, parts)
    : t.invalid(span, parts);
}

function explicitIndexes({ parameters, implicit }: FunctionType): number[] {
  return parameters.map((_, index) => index).filter((index) => !implicit?.includes(index));
}

/** Those of the library are left out: its sources are no place to send a drafter. */
function declaredParameters(callee: Expression): readonly Parameter[] {
  if (callee.kind === "variable") return callee.variable.member.parameters;
  return callee.kind === "toplevel" && !callee.toplevel.module.isStandard ? callee.toplevel.parameters : [];
}
