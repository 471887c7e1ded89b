// Traces, coverage and explanations watch a run through these hooks. The evaluator compiles in only the hooks that
// its observer has, so they cost nothing when off. A run-time error ends the run without any further event.
import type { DefaultTerm, Definition } from "../calculus/program";
import type { Scope, Variable } from "../resolve/declarations";
import type { Span } from "../source/source-file";
import type { Expression } from "../typing/expression";
import type { Value } from "../values/value";

export interface Observer {
  /** First of all, before the program's constants are computed. */
  startRun?(scope: Scope): void;
  /** A subscope or an `output of` is about to compute its inputs. */
  startCall?(callee: Scope, site: Span): void;
  /**
   * `site` is absent for the scope that is run. An input is absent for a context variable that is not given.
   * `variables` is where this run of the scope keeps its values, and stands for the run.
   */
  enterScope?(
    scope: Scope,
    inputs: readonly (Value | undefined)[],
    site: Span | undefined,
    variables: readonly (Value | undefined)[],
  ): void;
  leaveScope?(scope: Scope, outputs: readonly Value[], site: Span | undefined): void;
  /** A step of the current scope is done. A pure `input` has no step. */
  defined?(variable: Variable, value: Value | undefined): void;
  /** For a function, at each call, with its arguments. `variables` are those of the run of the scope that defines it. */
  enterTerm?(term: DefaultTerm, args: readonly Value[], variables: readonly (Value | undefined)[]): void;
  /** `definition` is the one that gave the value: none if there is no value, or a condition fell back to false. */
  leaveTerm?(term: DefaultTerm, value: Value | undefined, definition: Definition | undefined): void;
  /** After a definition's condition has been evaluated, and before its consequence is. */
  considered?(definition: Definition, applies: boolean): void;
  entering?(expression: Expression): void;
  evaluated?(expression: Expression, value: Value): void;
}

type Hook = (...args: readonly unknown[]) => void;

const HOOKS = [
  "startRun",
  "startCall",
  "enterScope",
  "leaveScope",
  "defined",
  "enterTerm",
  "leaveTerm",
  "considered",
  "entering",
  "evaluated",
] as const satisfies readonly (keyof Observer)[];

/** One observer that tells all the given ones, or none if there is nobody to tell. */
export function together(...candidates: readonly (Observer | undefined)[]): Observer | undefined {
  const observers = candidates.filter((observer) => observer !== undefined);
  if (observers.length <= 1) return observers[0];
  const all: { [Name in keyof Observer]: Hook } = {};
  for (const name of HOOKS) {
    const hooks = observers.flatMap((observer) => (observer[name] as Hook | undefined)?.bind(observer) ?? []);
    if (hooks.length > 0) all[name] = (...args) => hooks.forEach((hook) => hook(...args));
  }
  return all;
}
