// What both lowered forms share: locals, and the operations that evaluate all their operands and bind nothing.
import type { ExternalType, Field, Scope, Toplevel } from "../../resolve/declarations";
import type { Type } from "../../resolve/types";
import type { Arithmetic, Comparison, Logical } from "../../syntax/tree";
import type { DateRounding, UnaryOperator } from "../../typing/expression";
import type { CalendarDate, Duration, Rational } from "../../values/value";

/** A local is its own identity. `name` is the source's, or a hint: the renamer makes it legal and unique. */
export interface Local {
  readonly name: string;
  readonly type: Type;
  /** An input or variable of the scope being computed. */
  readonly isMember?: boolean;
}

/** An index in the module's table of positions, `loc`. */
export type Place = number;

/** A function that the lowering made. It is private to its item and is its own identity. */
export interface HelperName {
  readonly name: string;
}

/** The node's type tells an integer from money, which is in cents. */
export type Constant = boolean | bigint | Rational | CalendarDate | Duration;

/** `Of["node"]` is the type of the operands. The detour lets that type be defined in terms of this one. */
export type Operation<Of extends { readonly node: unknown }> =
  | { readonly kind: "constant"; readonly value: Constant }
  | { readonly kind: "position"; readonly at: Place }
  | { readonly kind: "external-literal"; readonly external: ExternalType; readonly json: string; readonly at: Place }
  | { readonly kind: "local"; readonly local: Local }
  /** Always a constant: a top-level function is only ever called. */
  | { readonly kind: "toplevel"; readonly toplevel: Toplevel }
  | { readonly kind: "unary"; readonly operator: UnaryOperator; readonly operands: readonly [Of["node"]] }
  /**
   * Money, durations and dates are on the left in mixed operations. Only a division and a date plus or minus a
   * duration can fail, and only they have `at`.
   */
  | {
      readonly kind: "arithmetic";
      readonly operator: Arithmetic;
      readonly rounding: DateRounding;
      readonly at: Place | undefined;
      readonly operands: readonly [Of["node"], Of["node"]];
    }
  /** On any type. It has `at` unless the operands are booleans, numbers or dates, which cannot fail to compare. */
  | {
      readonly kind: "comparison";
      readonly operator: Comparison;
      readonly at: Place | undefined;
      readonly operands: readonly [Of["node"], Of["node"]];
    }
  /** Both operands are always evaluated. */
  | { readonly kind: "logical"; readonly operator: Logical; readonly operands: readonly [Of["node"], Of["node"]] }
  | { readonly kind: "concatenation"; readonly operands: readonly [Of["node"], Of["node"]] }
  /** A structure's operands are its fields, in declaration order. It may be a scope's result, and then may have none. */
  | { readonly kind: "list" | "tuple" | "structure"; readonly operands: readonly Of["node"][] }
  /** A case of the node's type. For an optional, `Absent` is 0 and `Present` is 1. */
  | { readonly kind: "case"; readonly index: number; readonly operands: readonly [] | readonly [Of["node"]] }
  | { readonly kind: "field"; readonly field: Field; readonly operands: readonly [Of["node"]] }
  /** `index` counts from 0. */
  | { readonly kind: "tuple-member"; readonly index: number; readonly operands: readonly [Of["node"]] }
  /** The content of an optional, or the error `no-value`. */
  | { readonly kind: "required"; readonly at: Place; readonly operands: readonly [Of["node"]] }
  /** Takes a list of optional (value, position) pairs and gives the one that is present, `Absent`, or the error `conflict`. */
  | { readonly kind: "pick"; readonly operands: readonly [Of["node"]] }
  /** Lists to a list of tuples, or the error `different-lengths`. */
  | { readonly kind: "zip"; readonly at: Place; readonly operands: readonly Of["node"][] }
  /** Elements, never none, then their keys. The best so far stays only if it is strictly better than the next. */
  | {
      readonly kind: "extremum";
      readonly which: "maximum" | "minimum";
      readonly at: Place;
      readonly operands: readonly [Of["node"], Of["node"]];
    }
  /** Elements, then their keys. Stable in both orders. */
  | {
      readonly kind: "sort";
      readonly order: "increasing" | "decreasing";
      readonly at: Place;
      readonly operands: readonly [Of["node"], Of["node"]];
    }
  /** The declaration may have type variables; the node and its operands have the types of this instance. */
  | { readonly kind: "call-toplevel"; readonly toplevel: Toplevel; readonly operands: readonly Of["node"][] }
  /** One operand for each of the scope's `inputs`, of the type that `passedType` gives. */
  | { readonly kind: "call-scope"; readonly scope: Scope; readonly operands: readonly Of["node"][] }
  | { readonly kind: "call-helper"; readonly helper: HelperName; readonly operands: readonly Of["node"][] }
  /** A function value, then its arguments. */
  | { readonly kind: "apply"; readonly operands: readonly [Of["node"], ...Of["node"][]] }
  /** Only after closure conversion: a function value. The operands are the values of the helper's `captured`. */
  | { readonly kind: "closure"; readonly helper: HelperName; readonly operands: readonly Of["node"][] };

/** The errors that generated code raises by itself. The others come from operations. */
export interface Failure {
  readonly error: "no-value" | "empty-list" | "impossible" | "assertion-failed";
  readonly at: Place;
  /** The user's text, as written: it needs escaping. */
  readonly note: string | undefined;
}

/** One line, without control characters. A printer must still defuse what would end a comment in its language. */
export interface Comment {
  readonly kind: "comment";
  readonly text: string;
}

/** Only with `--trace`. */
export type Trace = { readonly kind: "trace" } & (
  | { readonly event: "begin" | "end"; readonly path: readonly string[] }
  | { readonly event: "decision"; readonly at: Place }
  | {
      readonly event: "definition";
      readonly path: readonly string[];
      readonly input: "NoInput" | "OnlyInput" | "Reentrant";
      readonly isOutput: boolean;
      readonly value: Local;
    }
);

export interface Arm<Body> {
  /** Indexes of cases. Each case is in exactly one arm. */
  readonly cases: readonly number[];
  /** Receives the content. Only in an arm of one case, and only if the body reads it. */
  readonly content: Local | undefined;
  readonly body: Body;
}
