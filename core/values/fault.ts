import type { Position } from "../source/position";

/** Why an operation on values has no result. */
export type Fault =
  | { readonly kind: "division-by-zero" }
  | { readonly kind: "duration-division" }
  | { readonly kind: "ambiguous-date" }
  | { readonly kind: "ambiguous-comparison" }
  | { readonly kind: "uncomparable-values" }
  | { readonly kind: "invalid-date"; readonly year: bigint; readonly month: bigint; readonly day: bigint }
  | { readonly kind: "limit"; readonly limit: "list-length" | "number-size" };

/** Operations do not know where they are written: the evaluator catches this and adds the place. */
export class ValueError extends Error {
  constructor(
    readonly fault: Fault,
    /** Given by a library function that was told where it was called. */
    readonly position?: Position,
  ) {
    super(fault.kind);
  }
}
