import type { Type } from "../resolve/types";

/** Why a type was expected. */
export type Reason =
  | { readonly kind: "condition" | "branch" | "element" | "list" | "operator" | "pattern" | "accumulator" }
  | { readonly kind: "declaration" | "field" | "input" | "case"; readonly name: string }
  /** `name` is the function's, if it is called by name. */
  | { readonly kind: "argument"; readonly name: string | undefined };

/** An expression as a sentence speaks of it. `text` is absent if it is too long to quote. */
export interface Subject {
  readonly text: string | undefined;
  readonly type: Type;
}

/** What the drafter probably meant: one spelling, or several to choose from. */
export type Guess = readonly string[];

export type TypeProblem =
  | {
      readonly kind: "type-mismatch";
      readonly subject: Subject;
      readonly expected: Type;
      readonly reason: Reason;
      readonly guess: Guess;
    }
  | { readonly kind: "compared-types"; readonly left: Subject; readonly right: Subject; readonly guess: Guess }
  | {
      readonly kind: "no-overload";
      readonly operator: string;
      readonly left: Subject;
      readonly right: Subject;
      readonly guess: Guess;
    }
  | {
      readonly kind: "no-unary-overload";
      readonly operator: "negate" | "integer" | "decimal" | "money" | "round";
      readonly operand: Subject;
    }
  /** The later of two is blamed, but the number written `first` is the likelier mistake. */
  | {
      readonly kind: "mixed-types";
      readonly among: "branches" | "elements";
      readonly first: Subject;
      readonly second: Subject;
      readonly guess: Guess;
    }
  | { readonly kind: "not-of-a-value"; readonly operand: Subject }
  | { readonly kind: "date-with-slashes"; readonly text: string; readonly guess: Guess }
  | { readonly kind: "undetermined-type"; readonly use: "operation" | "comparison" | "access" }
  | { readonly kind: "fixed-type-variable"; readonly name: string; readonly fixedTo: Type }
  | { readonly kind: "content-missing"; readonly name: string; readonly content: Type }
  | { readonly kind: "content-unwanted"; readonly name: string }
  | { readonly kind: "not-a-structure"; readonly subject: Subject }
  | {
      readonly kind: "unknown-field";
      readonly name: string;
      readonly structure: string | undefined;
      readonly suggestion: string | undefined;
    }
  | { readonly kind: "not-an-output"; readonly name: string; readonly scope: string }
  | { readonly kind: "field-of-unused-module"; readonly name: string; readonly module: string }
  | { readonly kind: "ambiguous-field"; readonly name: string; readonly structures: readonly string[] }
  | { readonly kind: "not-a-tuple"; readonly subject: Subject }
  | { readonly kind: "tuple-too-short"; readonly index: number; readonly size: number }
  | { readonly kind: "binder-size"; readonly count: number; readonly type: Type }
  | { readonly kind: "not-a-function"; readonly subject: Subject }
  | {
      readonly kind: "argument-count";
      readonly name: string | undefined;
      readonly expected: number;
      readonly given: number;
    };
