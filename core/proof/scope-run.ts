// A run of a scope, as formulas over its inputs. Each variable is encoded when something first asks for it.
import { type DefaultTerm, type Step, termsOf } from "../calculus/program";
import type { Scope, Variable } from "../resolve/declarations";
import { arbitrary } from "./arbitrary";
import { encode, type Environment, withLocals } from "./encode";
import { encodeTerm, type TermOutcome } from "./outcomes";
import { type Callable, type Lazy, lazy, merge, type Symbolic } from "./symbolic";
import type { Term } from "./terms";
import type { World } from "./world";

/** What a caller says of an input. For a function, `value` is the whole function, and `args` decide `isGiven`. */
export type Given = (args: readonly Lazy[]) => { readonly isGiven: Term; readonly value: Lazy };

export class ScopeRun {
  readonly steps: ReadonlyMap<Variable, Step>;
  /** Each use of a function variable that has been encoded. */
  readonly applications = new Map<DefaultTerm, TermOutcome[]>();
  private readonly values = new Map<Variable, Symbolic>();
  private readonly outcomes = new Map<DefaultTerm, TermOutcome>();
  private readonly subscopes = new Map<Variable, ScopeRun>();
  private readonly environment: Environment;

  constructor(
    readonly world: World,
    readonly scope: Scope,
    /** One for each of the scope's `inputs`. */
    private readonly given: readonly (Given | undefined)[],
  ) {
    this.steps = new Map(
      world
        .programOf(scope.module)
        .scopes.get(scope)!
        .steps.map((step) => [step.variable, step]),
    );
    this.environment = { world, run: this, locals: new Map(), lists: new Map() };
  }

  /** The values that have been asked for. */
  get variables(): ReadonlyMap<Variable, Symbolic> {
    return this.values;
  }

  valueOf(variable: Variable): Symbolic {
    if (!this.values.has(variable)) this.values.set(variable, this.encodeVariable(variable));
    return this.values.get(variable)!;
  }

  outputs(): Symbolic {
    return { kind: "compound", parts: this.scope.outputs.map((output) => () => this.valueOf(output)) };
  }

  /** `args` is empty unless the term is a function. */
  outcomeOf(term: DefaultTerm, args: readonly Lazy[]): TermOutcome {
    const known = this.outcomes.get(term);
    if (known) return known;
    const outcome = encodeTerm(withLocals(this.environment, term.target.member.parameters, args), term);
    if (args.length === 0) this.outcomes.set(term, outcome);
    return outcome;
  }

  /** The caller leaves a variable to the scope's own definitions. */
  isLeftToScope(variable: Variable, args: readonly Lazy[]): Term {
    return this.world.terms.not(this.givenFor(variable)?.(args).isGiven ?? false);
  }

  assertions(): Term {
    const { assertions } = this.world.programOf(this.scope.module).scopes.get(this.scope)!;
    return this.world.terms.connect(
      "and",
      assertions.map(({ condition }) => encode(this.environment, condition) as Term),
    );
  }

  /** A step, or anything in its subscope, meets a conflict or lacks a value. */
  fails(step: Step): Term {
    const t = this.world.terms;
    if (this.world.looksThrough) this.valueOf(step.variable);
    const inside = step.kind === "subscope" && this.world.looksThrough ? this.subscope(step) : undefined;
    const failuresInside = inside ? [...inside.steps.values()].map((each) => inside.fails(each)) : [];
    const failures = termsOf(step).flatMap((term) => {
      const outcomes =
        term.target.member.parameters.length > 0 ? (this.applications.get(term) ?? []) : [this.outcomeOf(term, [])];
      const mayBeEmpty =
        term.whenEmpty.kind === "false" || (step.kind === "subscope" && term.whenEmpty.kind === "empty");
      return outcomes.map(({ applies, conflicts }) => t.or(conflicts, t.and(!mayBeEmpty, t.not(applies))));
    });
    return t.connect("or", [...failures, ...failuresInside]);
  }

  private encodeVariable(variable: Variable): Symbolic {
    const { world } = this;
    const t = world.terms;
    const step = this.steps.get(variable);
    const given = this.givenFor(variable);
    const { type, parameters } = variable.member;
    if (!step ? !given : !world.looksThrough) return arbitrary(t, type);
    if (step?.kind === "subscope") return this.subscope(step).outputs();

    const own = step && this.defined(step.term);
    const at = (args: readonly Lazy[]): Symbolic => {
      const result = (whole: Lazy): Lazy => (parameters.length > 0 ? () => (whole() as Callable).apply(args) : whole);
      if (!given) return result(own!(args).value)();
      const { isGiven, value } = given(args);
      return own ? merge(t, isGiven, result(value), () => result(own(args).value)()) : result(value)();
    };
    return parameters.length > 0 ? { kind: "function", apply: at } : at([]);
  }

  /** A term of this scope, in the form in which a caller gives a value. */
  private defined(term: DefaultTerm): Given {
    return (args) => {
      const outcome = this.outcomeOf(term, args);
      if (args.length === 0) return { isGiven: outcome.applies, value: outcome.value };
      this.applications.set(term, [...(this.applications.get(term) ?? []), outcome]);
      return { isGiven: outcome.applies, value: lazy((): Callable => ({ kind: "function", apply: outcome.value })) };
    };
  }

  private subscope(step: Step & { kind: "subscope" }): ScopeRun {
    const { variable, callee, inputs } = step;
    if (!this.subscopes.has(variable))
      this.subscopes.set(
        variable,
        new ScopeRun(
          this.world,
          callee,
          inputs.map((term) => term && this.defined(term)),
        ),
      );
    return this.subscopes.get(variable)!;
  }

  private givenFor(variable: Variable): Given | undefined {
    return variable.input ? this.given[this.scope.inputs.indexOf(variable)] : undefined;
  }
}
