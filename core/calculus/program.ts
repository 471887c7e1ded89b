// The default calculus: each scope is a list of steps in evaluation order, and each step's definitions are a default
// term. Terms keep their labels and spans, because proofs, diagrams and explanations all speak of them.
import type { Attribute, Module, Scope, Toplevel, Variable } from "../resolve/declarations";
import type { Span } from "../source/source-file";
import type { Assertion, Expression } from "../typing/expression";

export interface Program {
  readonly module: Module;
  /** Each after those that it uses. Empty for an external module. */
  readonly toplevels: ReadonlyMap<Toplevel, Expression>;
  /** Each after those that it calls. */
  readonly scopes: ReadonlyMap<Scope, ScopeBody>;
}

export interface ScopeBody {
  readonly scope: Scope;
  /** In evaluation order. A pure `input` variable has no step. */
  readonly steps: readonly Step[];
  /** Checked after the last step, in this order. */
  readonly assertions: readonly Assertion[];
}

export type Step =
  /** For a `context` variable, the term is evaluated only if the caller's outcome is empty. */
  | { readonly kind: "define"; readonly variable: Variable; readonly term: DefaultTerm }
  /** `inputs` has a place for each of the callee's `inputs`, empty for a context variable with no definition here. */
  | {
      readonly kind: "subscope";
      readonly variable: Variable;
      readonly callee: Scope;
      readonly inputs: readonly (DefaultTerm | undefined)[];
    };

/**
 * All the definitions of one target. Its outcome is that of the one root that yields a value; several are a conflict.
 * If the target has parameters (`target.member.parameters`), the term is the body of a function of them.
 */
export interface DefaultTerm {
  /** The scope whose definitions these are. */
  readonly scope: Scope;
  /** A variable of the scope itself, or of the callee for the input of a subscope. */
  readonly target: Variable;
  /** In the order in which they are tried: the latest in the source first. */
  readonly roots: readonly Group[];
  /** What happens when no root yields a value. */
  readonly whenEmpty: WhenEmpty;
}

export type WhenEmpty =
  | { readonly kind: "false" }
  | { readonly kind: "error"; readonly span: Span }
  /** The variable stays without a value: a callee's context falls back, and any other fails when it is read. */
  | { readonly kind: "empty" };

/** ⟨ exceptions | chains ⟩: the chains are tried only if no exception yields a value. */
export interface Group {
  /** As written, or `base_case`, `exception_to_L`. */
  readonly label: string;
  /** In the order in which they are tried: the latest in the source first. */
  readonly exceptions: readonly Group[];
  /** In source order. */
  readonly definitions: readonly Definition[];
  /**
   * The same definitions, in the order in which they are tried. Those of one chain have the same consequence, so the
   * first that applies ends the chain. Two chains that apply are a conflict.
   */
  readonly chains: readonly (readonly Definition[])[];
}

export interface Definition {
  /** Its place among the definitions of its scope, in source order with inclusions expanded. */
  readonly rank: number;
  /** The whole clause. */
  readonly span: Span;
  /** From the first keyword to the end of the target and its state. */
  readonly head: Span;
  /** `x` or `sub.x`. */
  readonly target: Span;
  /** Its own condition, or its target if it has none: where a trace says that it applied. */
  readonly decision: Span;
  /** Joined with that of its `scope … under condition` block. */
  readonly condition: Expression | undefined;
  readonly consequence: Expression;
  readonly attributes: readonly Attribute[];
}

export function termsOf(step: Step): readonly DefaultTerm[] {
  return step.kind === "define" ? [step.term] : step.inputs.filter((term) => term !== undefined);
}

/** Each group before its exceptions. */
export function groupsOf(term: DefaultTerm): Group[] {
  const groups: Group[] = [];
  const visit = (group: Group): void => {
    groups.push(group);
    group.exceptions.forEach(visit);
  };
  term.roots.forEach(visit);
  return groups;
}

export function definitionsOf(term: DefaultTerm): Definition[] {
  return groupsOf(term).flatMap((group) => group.definitions);
}
