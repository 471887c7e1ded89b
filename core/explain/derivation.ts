// How the values of one run came about. Each derivation links to those of the values that it used.
import type { DefaultTerm, Definition } from "../calculus/program";
import type { Scope, Toplevel, Variable } from "../resolve/declarations";
import type { Span } from "../source/source-file";
import type { Expression } from "../typing/expression";
import type { Value } from "../values/value";

export type Derivation = TermDerivation | ToplevelDerivation | ArgumentDerivation | GivenDerivation | ScopeDerivation;

/** What was seen while some expressions were evaluated. */
export interface Workings {
  /** The latest value of each. */
  readonly values: Map<Expression, Value>;
  /** Each time that a variable, a field, a constant or a call gave a value. A loop gives several. */
  readonly uses: Map<Expression, Use[]>;
}

export interface Use {
  readonly value: Value;
  /** Absent where there is nothing more to say, as for the standard library. */
  readonly derivation: Derivation | undefined;
}

/** A variable, an input of a subscope, or one call of a function variable. */
export interface TermDerivation extends Workings {
  readonly kind: "term";
  readonly term: DefaultTerm;
  readonly args: readonly Value[];
  /** The run of the scope that holds the definitions. */
  readonly run: ScopeDerivation;
  /** The definitions whose conditions were evaluated, and whether they held. */
  readonly considered: Map<Definition, boolean>;
  /** Absent if the run ended here. */
  result: { readonly value: Value | undefined; readonly definition: Definition | undefined } | undefined;
}

/** A constant, or one call of a top-level function. */
export interface ToplevelDerivation extends Workings {
  readonly kind: "toplevel";
  readonly toplevel: Toplevel;
  readonly body: Expression;
}

/** An input given in `output of S with { … }`. */
export interface ArgumentDerivation {
  readonly kind: "argument";
  readonly variable: Variable;
  readonly value: Value;
  readonly expression: Expression;
  readonly workings: Workings;
}

/** An input of the scope that was run. */
export interface GivenDerivation {
  readonly kind: "given";
  readonly variable: Variable;
  readonly value: Value;
}

/** One run of a scope. Its workings are those of its assertions. */
export interface ScopeDerivation extends Workings {
  readonly kind: "scope";
  readonly scope: Scope;
  readonly site: Span | undefined;
  /** As far as the run got. */
  readonly variables: readonly (Value | undefined)[];
  readonly derivations: Map<Variable, Derivation>;
}
