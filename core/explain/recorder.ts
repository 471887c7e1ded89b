// Watches a run and keeps its derivations. It does little for each expression: the words are found later, and only for
// the steps that somebody opens.
import type { DefaultTerm, Definition, Program } from "../calculus/program";
import type { Observer } from "../evaluate/observer";
import type { Module, Scope, Toplevel, Variable } from "../resolve/declarations";
import type { Span } from "../source/source-file";
import type { Expression, ExpressionOf } from "../typing/expression";
import type { Value } from "../values/value";
import { Register } from "./register";
import type { Derivation, ScopeDerivation, TermDerivation, ToplevelDerivation, Workings } from "./derivation";

type Open = TermDerivation | ToplevelDerivation | ScopeDerivation;

/** Of one expression in one derivation, so that a loop over a long list stays within memory. */
const MOST_USES = 100;

export class Recorder implements Observer {
  /** The scope that was run; absent if a constant failed first. */
  root: ScopeDerivation | undefined;
  /** Innermost last. After a run-time error, these are the derivations that it cut short. */
  readonly open: Open[] = [];
  /** The expression entered last: after an error for want of a value, the variable that was read. */
  last: Expression | undefined;

  readonly register = new Register();
  /** The definitions whose conditions were evaluated, and whether they ever held. */
  readonly verdicts = new Map<Definition, boolean>();

  private readonly bodies = new Map<Expression, Toplevel>();
  private readonly constants = new Map<Toplevel, Derivation>();
  /** By their variables, and by their outputs. */
  private readonly runs = new WeakMap<object, ScopeDerivation>();
  /** The calls whose inputs are being computed. */
  private readonly calls: {
    readonly call: ExpressionOf<"scope-call"> | undefined;
    readonly given: Map<Variable, Derivation>;
  }[] = [];
  /** What has just ended, and so gave the value of the call that ends next. */
  private ended: Derivation | undefined;

  constructor(private readonly programOf: (module: Module) => Program) {}

  startRun(scope: Scope): void {
    for (const [toplevel, body] of this.programOf(scope.module).toplevels) this.bodies.set(body, toplevel);
  }

  startCall(_callee: Scope, site: Span): void {
    const { last } = this;
    this.calls.push({ call: last?.kind === "scope-call" && last.span === site ? last : undefined, given: new Map() });
  }

  enterScope(
    scope: Scope,
    inputs: readonly (Value | undefined)[],
    site: Span | undefined,
    variables: readonly (Value | undefined)[],
  ): void {
    const { call, given } = (site && this.calls.pop()) ?? { given: new Map<Variable, Derivation>() };
    for (const [index, variable] of scope.inputs.entries()) {
      const [value, expression] = [inputs[index], call?.inputs[index]];
      if (value === undefined) given.delete(variable);
      else if (expression)
        given.set(
          variable,
          this.register.add({ kind: "argument", variable, value, expression, workings: this.open.at(-1)! }),
        );
      else if (!site) given.set(variable, this.register.add({ kind: "given", variable, value }));
    }
    const run: ScopeDerivation = { kind: "scope", scope, site, variables, derivations: given, ...noWorkings() };
    this.root ??= run;
    this.runs.set(variables, run);
    this.begin(run);
  }

  leaveScope(_scope: Scope, outputs: readonly Value[]): void {
    this.runs.set(outputs, this.close() as ScopeDerivation);
  }

  defined(variable: Variable, value: Value | undefined): void {
    const subscope = variable.member.subscope && this.runs.get(value as object);
    if (subscope) this.currentRun()!.derivations.set(variable, subscope);
  }

  enterTerm(term: DefaultTerm, args: readonly Value[], variables: readonly (Value | undefined)[]): void {
    this.begin({
      kind: "term",
      term,
      args,
      run: this.runs.get(variables)!,
      considered: new Map(),
      result: undefined,
      ...noWorkings(),
    });
  }

  leaveTerm({ scope, target }: DefaultTerm, value: Value | undefined, definition: Definition | undefined): void {
    const derivation = this.close() as TermDerivation;
    derivation.result = { value, definition };
    if (derivation.args.length > 0) return;
    (target.member.scope === scope ? derivation.run.derivations : this.calls.at(-1)!.given).set(target, derivation);
  }

  considered(definition: Definition, applies: boolean): void {
    (this.open.at(-1) as TermDerivation).considered.set(definition, applies);
    if (!this.verdicts.get(definition)) this.verdicts.set(definition, applies);
  }

  entering(e: Expression): void {
    this.last = e;
    this.ended = undefined;
    const toplevel = this.bodies.get(e);
    if (toplevel) this.begin({ kind: "toplevel", toplevel, body: e, ...noWorkings() });
    const body = e.kind === "toplevel" ? this.programOf(e.toplevel.module).toplevels.get(e.toplevel) : undefined;
    if (body && e.kind === "toplevel") this.bodies.set(body, e.toplevel);
  }

  evaluated(e: Expression, value: Value): void {
    const workings = this.open.at(-1)!;
    workings.values.set(e, value);
    if (isUse(e)) {
      const uses = workings.uses.get(e) ?? [];
      if (uses.length < MOST_USES) uses.push({ value, derivation: this.derivationOf(e, workings) });
      workings.uses.set(e, uses);
    }
    this.ended = undefined;
    if (workings.kind !== "toplevel" || workings.body !== e) return;
    this.close();
    if (workings.toplevel.parameters.length === 0) this.constants.set(workings.toplevel, workings);
  }

  private derivationOf(e: Expression, workings: Workings): Derivation | undefined {
    switch (e.kind) {
      case "variable":
        return this.currentRun()?.derivations.get(e.variable);
      case "toplevel":
        return this.constants.get(e.toplevel);
      case "field": {
        // An output leads into the run that computed it. Any other field leads where its structure does.
        const run = this.runs.get(workings.values.get(e.operand) as object);
        return run
          ? run.derivations.get(run.scope.outputs[e.field.index]!)
          : workings.uses.get(e.operand)?.at(-1)?.derivation;
      }
      case "tuple-member":
        return workings.uses.get(e.operand)?.at(-1)?.derivation;
      case "local":
        return undefined;
      default:
        return this.ended?.kind === "toplevel" && this.ended.toplevel.module.isStandard ? undefined : this.ended;
    }
  }

  private currentRun(): ScopeDerivation | undefined {
    const innermost = this.open.at(-1);
    return innermost?.kind === "term" ? innermost.run : innermost?.kind === "scope" ? innermost : undefined;
  }

  private begin(derivation: Open): void {
    this.open.push(this.register.add(derivation));
  }

  private close(): Open {
    return (this.ended = this.open.pop()!);
  }
}

function isUse(e: Expression): boolean {
  switch (e.kind) {
    case "variable":
    case "local":
    case "toplevel":
    case "field":
    case "tuple-member":
    case "call":
    case "scope-call":
      return e.type.kind !== "function";
    default:
      return false;
  }
}

function noWorkings(): Workings {
  return { values: new Map(), uses: new Map() };
}
