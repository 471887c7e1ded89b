// A module ready to print. `Body` is `Term` in the lambda calculus and `Block` in the statement calculus.
import type { Module, Scope, Toplevel } from "../../resolve/declarations";
import type { Type } from "../../resolve/types";
import type { Position } from "../../source/position";
import type { HelperName, Local } from "./operation";

export interface Lowered<Body> {
  /** Its types are given by `typesInOrder`. */
  readonly module: Module;
  /** The other modules whose types, scopes or definitions it mentions, by name. Its `> Using` are all among them. */
  readonly imports: readonly Module[];
  /** The table `loc`. */
  readonly positions: readonly Position[];
  /** Top-level definitions, then scopes, each after those that it uses. */
  readonly items: readonly Item<Body>[];
  /**
   * One for each test scope, in running order. It has no parameter: it computes every top-level constant, runs the
   * scope, makes the checks of `--autotest` and gives the scope's result.
   */
  readonly tests: readonly ScopeItem<Body>[];
}

export type Item<Body> = ToplevelItem<Body> | ScopeItem<Body>;

/** A constant if it has no parameter. */
export interface ToplevelItem<Body> extends Definition<Body> {
  readonly kind: "toplevel";
  readonly toplevel: Toplevel;
}

/** Its parameters are the scope's `inputs`, of the types that `passedType` gives. Its body gives the result structure. */
export interface ScopeItem<Body> extends Definition<Body> {
  readonly kind: "scope";
  readonly scope: Scope;
}

export interface Definition<Body> extends Routine<Body> {
  /** Its documentation and the article that declares it, as lines for comments. */
  readonly comments: readonly string[];
  /** Parts of its body that became functions, each after those that it uses. */
  readonly helpers: readonly Helper<Body>[];
}

export interface Helper<Body> extends Routine<Body> {
  readonly name: HelperName;
  /** Set for the code of a `closure`, which finds these in its environment. */
  readonly captured: readonly Local[] | undefined;
}

export interface Routine<Body> {
  /** Some may have no reader. */
  readonly parameters: readonly Local[];
  readonly result: Type;
  readonly body: Body;
}

/** What a language needs from the lowering. */
export interface Needs {
  /** It has no nested functions. */
  readonly closureConversion: boolean;
  /** It evaluates operands in no fixed order, so at most one operand of an operation may be able to fail. */
  readonly explicitOrder: boolean;
  /** Larger or deeper terms are split into helpers. The size counts nodes; the depth, nested nodes. */
  readonly largestTerm: number;
  readonly deepestTerm: number;
  /** Helpers reach a scope's inputs and variables by themselves, and so do not get them as parameters. */
  readonly sharedMembers: boolean;
}
