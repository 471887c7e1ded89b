// Typed expressions. Names are resolved, overloads are settled by the operands' types, and the sugar is gone:
// `a != b` is `not (a = b)`, `with pattern` is a match, `contains` is an `exists`, and `sum` is a `combine`.
// There is no anonymous function: a list operation binds its names in the frame of the code around it.
import type { Attribute, ExternalType, Field, Local, Scope, Toplevel, Variable } from "../resolve/declarations";
import type { Type } from "../resolve/types";
import type { Span } from "../source/source-file";
import type { Arithmetic, Comparison, Literal, Logical } from "../syntax/tree";

export type Expression = { readonly span: Span; readonly type: Type } & Form;

export type ExpressionOf<Kind extends Form["kind"]> = Expression & { readonly kind: Kind };

export interface Binding {
  readonly local: Local;
  readonly type: Type;
}

/** One binding takes the whole value; several split a tuple; none ignores it. */
export type Binder = readonly Binding[];

export type DateRounding = "up" | "down" | undefined;

export type UnaryOperator = "not" | "negate" | "integer" | "decimal" | "money" | "round" | "length";

export interface Arm {
  /** Indexes of cases, several for `anything`. For an optional, `Absent` is 0 and `Present` is 1. */
  readonly cases: readonly number[];
  readonly binder: Binder;
  readonly body: Expression;
}

export interface Assertion {
  /** From the keyword to the end of the condition. */
  readonly span: Span;
  readonly condition: Expression;
  /** From `#[error.message]`. */
  readonly note: string | undefined;
}

/** An expression evaluated for each element of a list. */
export interface PerElement {
  readonly binder: Binder;
  readonly body: Expression;
}

export type Form =
  /** Stands for a part already reported as wrong. It never occurs in a program without errors. */
  | { readonly kind: "invalid"; readonly parts: readonly Expression[] }
  /** Evaluates as its operand. `debug.print` is the one attribute here with an effect. */
  | { readonly kind: "attributed"; readonly attributes: readonly Attribute[]; readonly operand: Expression }
  | { readonly kind: "literal"; readonly literal: Literal }
  /** An implicit position argument: its value is its own span. */
  | { readonly kind: "position" }
  | { readonly kind: "external-literal"; readonly external: ExternalType; readonly json: string }
  | { readonly kind: "impossible"; readonly note: string | undefined }
  | { readonly kind: "local"; readonly local: Local }
  /** Of the scope being defined. Reading one that got no value is a run-time error here. */
  | { readonly kind: "variable"; readonly variable: Variable }
  /** `type` is the instance used here, if the declaration has type variables. */
  | { readonly kind: "toplevel"; readonly toplevel: Toplevel }
  | { readonly kind: "unary"; readonly operator: UnaryOperator; readonly operand: Expression }
  /** The swapped overloads (`2 * $5`, `1 day + d`) have been turned round: `left` is always evaluated first. */
  | {
      readonly kind: "arithmetic";
      readonly operator: Arithmetic;
      readonly sign: Span;
      readonly rounding: DateRounding;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: "comparison";
      readonly operator: Comparison;
      readonly sign: Span;
      readonly left: Expression;
      readonly right: Expression;
    }
  /** Both operands are always evaluated. */
  | { readonly kind: "logical"; readonly operator: Logical; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "concatenation"; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "if"; readonly condition: Expression; readonly then: Expression; readonly otherwise: Expression }
  | { readonly kind: "let"; readonly binder: Binder; readonly value: Expression; readonly body: Expression }
  | { readonly kind: "assert"; readonly assertion: Assertion; readonly body: Expression }
  /** On an enumeration or an optional. Each case is in exactly one arm. */
  | { readonly kind: "match"; readonly scrutinee: Expression; readonly arms: readonly Arm[] }
  /** A structure's members are its fields, in declaration order. */
  | { readonly kind: "list" | "tuple" | "structure"; readonly members: readonly Expression[] }
  /** A case of the enumeration or optional that `type` gives. */
  | { readonly kind: "case"; readonly index: number; readonly content: Expression | undefined }
  | { readonly kind: "field"; readonly operand: Expression; readonly field: Field }
  /** `index` counts from 0. */
  | { readonly kind: "tuple-member"; readonly operand: Expression; readonly index: number }
  /** `fields` has a place for each field of the structure, empty where the base's is kept. */
  | { readonly kind: "replace"; readonly base: Expression; readonly fields: readonly (Expression | undefined)[] }
  /** One argument for each parameter. */
  | { readonly kind: "call"; readonly callee: Expression; readonly arguments: readonly Expression[] }
  /** `inputs` has a place for each of the scope's `inputs`, empty for a context variable that is not given. */
  | { readonly kind: "scope-call"; readonly scope: Scope; readonly inputs: readonly (Expression | undefined)[] }
  /** Lists to a list of tuples. Unequal lengths are an error at its span. */
  | { readonly kind: "zip"; readonly members: readonly Expression[] }
  /** `find`, `exists` and `for-all` stop at the element that decides. */
  | {
      readonly kind: "map" | "filter" | "find" | "exists" | "for-all";
      readonly list: Expression;
      readonly each: PerElement;
    }
  /** `initial` is evaluated before `list`. */
  | {
      readonly kind: "combine";
      readonly list: Expression;
      readonly accumulator: Binder;
      readonly initial: Expression;
      readonly each: PerElement;
    }
  /**
   * All keys come first, and the last of equal ones wins. `sign` is where a failed comparison points. An empty list
   * without a fallback is an error at `list` if there is a key, else at the whole expression.
   */
  | {
      readonly kind: "extremum";
      readonly which: "maximum" | "minimum";
      readonly sign: Span;
      readonly list: Expression;
      readonly key: PerElement | undefined;
      readonly fallback: Expression | undefined;
    }
  /** Stable in both orders. Several keys have become one tuple. */
  | {
      readonly kind: "sort";
      readonly order: "increasing" | "decreasing";
      readonly sign: Span;
      readonly list: Expression;
      readonly key: PerElement | undefined;
    };
