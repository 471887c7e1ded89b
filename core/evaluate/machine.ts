// What compiled closures run on. An expression becomes a closure over a frame, with each name resolved to a slot.
import type { Definition } from "../calculus/program";
import type { Local, Module, Scope, Toplevel } from "../resolve/declarations";
import type { Span } from "../source/source-file";
import type { Binder, Expression, ExpressionOf } from "../typing/expression";
import { ValueError } from "../values/fault";
import type { Value } from "../values/value";
import type { Observer } from "./observer";
import type { AssertionFailure, RunTimeError, RunTimeProblem } from "./outcome";

export interface Frame {
  /** Those of the run of a scope, by index. A function variable's calls share them. */
  readonly variables: (Value | undefined)[];
  /** Parameters first, then bound names. */
  readonly locals: Value[];
}

export type Code<Result = Value> = (frame: Frame) => Result;

/** `site` is absent for the scope that is run. */
export type ScopeCode = (inputs: readonly (Value | undefined)[], site: Span | undefined) => readonly Value[];

export interface Machine {
  readonly observer: Observer | undefined;
  /** Both compile what they give the first time that it is asked for. */
  scope(scope: Scope): ScopeCode;
  toplevel(toplevel: Toplevel): () => Value;
  externalLiteral(e: ExpressionOf<"external-literal">): Value;
  fail(failure: AssertionFailure): void;
  /** The definition that gave the last value of a group: a register, which spares each group an allocation. */
  winner: Definition | undefined;
}

/** The body of one definition or top-level value while it is compiled. */
export class Site {
  private readonly slots = new Map<Local, number>();

  constructor(
    readonly machine: Machine,
    readonly module: Module,
    parameters: readonly Local[] = [],
  ) {
    parameters.forEach((parameter) => this.slotOf(parameter));
  }

  slotOf(local: Local): number {
    let slot = this.slots.get(local);
    if (slot === undefined) this.slots.set(local, (slot = this.slots.size));
    return slot;
  }

  /** What stores a value under a binder's name, or a tuple's members under its names. */
  store(binder: Binder): (frame: Frame, value: Value) => void {
    const slots = binder.map(({ local }) => this.slotOf(local));
    const [only] = slots;
    if (only === undefined) return () => {};
    if (slots.length === 1) return (frame, value) => void (frame.locals[only] = value);
    return (frame, value) => slots.forEach((slot, index) => (frame.locals[slot] = (value as readonly Value[])[index]!));
  }
}

/** Ends a run. It is no `Error`, because a stack trace would cost time and tell a drafter nothing. */
export class Halt {
  constructor(
    /** Absent when the run stops at a failed assertion. */
    readonly error: RunTimeError | undefined,
    /** The expressions whose values' origins are the true places of the error. */
    readonly blamed: readonly Expression[] = [],
  ) {}
}

export function halt(problem: RunTimeProblem, span?: Span): Halt {
  return new Halt({ problem, places: span ? [span] : [] });
}

export function blame(problem: RunTimeProblem, blamed: readonly Expression[]): Halt {
  return new Halt({ problem, places: blamed.map(({ span }) => span) }, blamed);
}

/** Gives the fault of an operation its place. Anything else that was thrown goes on as it is. */
export function placed(thrown: unknown, span: Span): unknown {
  if (thrown instanceof ValueError) return new Halt({ problem: thrown.fault, places: [thrown.position ?? span] });
  if (thrown instanceof Halt && thrown.error?.places.length === 0) return halt(thrown.error.problem, span);
  return thrown;
}

/** Most consequences never apply, so code is made only when it first runs. */
export function lazily<Result>(compile: () => Code<Result>): Code<Result> {
  let code: Code<Result> | undefined;
  return (frame) => (code ??= compile())(frame);
}
