// Compiles the calls of functions and of scopes.
import type { Scope } from "../resolve/declarations";
import type { Span } from "../source/source-file";
import type { ExpressionOf } from "../typing/expression";
import type { FunctionValue, Value } from "../values/value";
import { compile, compileAll } from "./expressions";
import { type Code, Halt, halt, placed, type ScopeCode, type Site } from "./machine";

export function compileCall(site: Site, e: ExpressionOf<"call">): Code {
  const callee = compile(site, e.callee) as Code<FunctionValue>;
  const args = compileAll(site, e.arguments);
  const isIntoLibrary = e.callee.kind === "toplevel" && e.callee.toplevel.module.isStandard && !site.module.isStandard;
  return (frame) => {
    const apply = callee(frame);
    const values = args(frame);
    try {
      return apply(values)!;
    } catch (thrown) {
      throw isIntoLibrary ? atCaller(thrown, e.span) : placed(thrown, e.span);
    }
  };
}

/** `inputs` has a place for each of the callee's, empty for a context variable that is not given. */
export function compileScopeCall(
  site: Site,
  callee: Scope,
  span: Span,
  inputs: readonly (Code<Value | undefined> | undefined)[],
): Code {
  const { machine, module } = site;
  if (callee.module !== module && !callee.isPublic) {
    return () => {
      throw halt({ kind: "private-scope", module: callee.module.name ?? "", name: callee.name }, span);
    };
  }
  let code: ScopeCode | undefined;
  return (frame) => {
    machine.observer?.startCall?.(callee, span);
    const values = inputs.map((input) => input?.(frame));
    return (code ??= machine.scope(callee))(values, span);
  };
}

/** A drafter can do nothing about a line of the library, so its errors point at the call, unless it was told where. */
function atCaller(thrown: unknown, call: Span): unknown {
  const error = thrown instanceof Halt ? thrown.error : undefined;
  return error?.places.every((place) => "start" in place) ? halt(error.problem, call) : placed(thrown, call);
}
