// The statement calculus (`scalc`), for languages that have statements. Every path through a function's body ends in
// `return` or `fail`, and nothing follows a statement that never completes, as Java demands.
import type { Type } from "../../resolve/types";
import type { Arm, Comment, Failure, Local, Operation, Trace } from "./operation";

/** An expression without control flow. */
export type Simple = { readonly type: Type } & Operation<{ node: Simple }>;

export type SimpleOf<Kind extends Simple["kind"]> = Simple & { readonly kind: Kind };

export type Block = readonly Statement[];

export type Statement =
  /** A local that is never assigned again. It may have no reader, since its value may fail. */
  | { readonly kind: "define"; readonly local: Local; readonly value: Simple }
  /** Without a value, each path that follows assigns it once. With one, a loop may assign it again. */
  | { readonly kind: "declare"; readonly local: Local; readonly value: Simple | undefined }
  | { readonly kind: "assign"; readonly local: Local; readonly value: Simple }
  /** `otherwise` may be empty. */
  | { readonly kind: "if"; readonly branches: readonly SimpleBranch[]; readonly otherwise: Block }
  /** On an enumeration or an optional. No `break` of an outer loop is ever inside. */
  | { readonly kind: "switch"; readonly scrutinee: Local; readonly arms: readonly Arm<Block>[] }
  /** With `into`, it also defines that local, after the loop, as the list of what the body's `append` gave. */
  | {
      readonly kind: "for-each";
      readonly element: Local;
      readonly list: Simple;
      readonly into: Local | undefined;
      readonly body: Block;
    }
  /** At most once for each element of the loop that has this `into`. */
  | { readonly kind: "append"; readonly into: Local; readonly value: Simple }
  | { readonly kind: "break" }
  /** Defines a function value. None is left after closure conversion. */
  | { readonly kind: "function"; readonly local: Local; readonly parameters: readonly Local[]; readonly body: Block }
  | { readonly kind: "return"; readonly value: Simple }
  | ({ readonly kind: "fail" } & Failure)
  | Comment
  | Trace;

export interface SimpleBranch {
  readonly condition: Simple;
  readonly then: Block;
}
