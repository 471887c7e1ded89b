// The lambda calculus (`lcalc`): defaults have become options, and patterns plain bindings. Runs of `let` and of
// `else if` are flat, so that their length never becomes depth.
import type { Type } from "../../resolve/types";
import type { Arm, Comment, Failure, Local, Operation, Trace } from "./operation";

export type Term = { readonly type: Type } & (Operation<{ node: Term }> | Control);

export type TermOf<Kind extends Term["kind"]> = Term & { readonly kind: Kind };

export type Control =
  | { readonly kind: "block"; readonly steps: readonly Step[]; readonly result: Term }
  /** The first branch whose condition holds. There is at least one. */
  | { readonly kind: "if"; readonly branches: readonly Branch[]; readonly otherwise: Term }
  /** On an enumeration or an optional. */
  | { readonly kind: "match"; readonly scrutinee: Term; readonly arms: readonly Arm<Term>[] }
  | { readonly kind: "function"; readonly parameters: readonly Local[]; readonly body: Term }
  /** First element to last. `find`, `exists` and `for-all` stop at the one that decides. */
  | {
      readonly kind: "map" | "filter" | "find" | "exists" | "for-all";
      readonly list: Term;
      readonly element: Local;
      readonly body: Term;
    }
  /** `initial` is evaluated before `list`. */
  | {
      readonly kind: "fold";
      readonly initial: Term;
      readonly list: Term;
      readonly accumulator: Local;
      readonly element: Local;
      readonly body: Term;
    }
  | ({ readonly kind: "fail" } & Failure);

export interface Branch {
  readonly condition: Term;
  readonly then: Term;
}

export type Step =
  /** The value is computed even if nothing reads it, because it may fail. */
  | { readonly kind: "let"; readonly local: Local; readonly value: Term }
  /** Fails unless the condition holds. */
  | { readonly kind: "check"; readonly condition: Term; readonly failure: Failure }
  | Comment
  | Trace;
