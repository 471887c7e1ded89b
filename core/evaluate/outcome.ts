// What a run of a scope gives, as data.
import type { Type } from "../resolve/types";
import type { Position } from "../source/position";
import type { Span } from "../source/source-file";
import type { Comparison, Logical } from "../syntax/tree";
import type { Assertion } from "../typing/expression";
import type { Fault } from "../values/fault";
import type { Value } from "../values/value";

/** The run passed if it has outputs and no failed assertion. */
export type Outcome = { readonly failures: readonly AssertionFailure[] } & (
  | { readonly outputs: readonly Value[]; readonly error?: undefined }
  /** No error either, if the run was told to stop at the first failed assertion. */
  | { readonly outputs?: undefined; readonly error: RunTimeError | undefined }
);

export interface RunTimeError {
  readonly problem: RunTimeProblem;
  /** A position, where the place came as a `code_location` value. */
  readonly places: readonly (Span | Position)[];
}

export type RunTimeProblem =
  | Fault
  | { readonly kind: "no-value" | "conflict" | "empty-list" | "different-lengths" }
  | { readonly kind: "impossible"; readonly note: string | undefined }
  /** A scope of another module, declared outside its metadata blocks. */
  | { readonly kind: "private-scope"; readonly module: string; readonly name: string }
  | ExternalProblem;

/** `name` is the function, constant or type that was needed; `file` is the JavaScript file, as messages name it. */
export type ExternalProblem = { readonly module: string; readonly name: string; readonly file: string } & (
  | { readonly kind: "external-missing-file" | "external-missing-export" }
  /** It threw, could not be loaded, or gave a value of another type. */
  | { readonly kind: "external-failed"; readonly reason: string }
);

export interface AssertionFailure {
  readonly assertion: Assertion;
  /** The condition, which is false, with all but its logical skeleton evaluated. */
  readonly explanation: Explanation;
}

export type Explanation =
  | { readonly kind: "value"; readonly value: Value; readonly type: Type; readonly span: Span }
  | { readonly kind: "not"; readonly operand: Explanation }
  | {
      readonly kind: "binary";
      readonly operator: Comparison | Logical;
      readonly left: Explanation;
      readonly right: Explanation;
    };

export type TraceEvent =
  | { readonly kind: "begin" | "end"; readonly path: readonly string[] }
  | { readonly kind: "decision"; readonly span: Span }
  | {
      readonly kind: "definition";
      readonly path: readonly string[];
      readonly input: "NoInput" | "OnlyInput" | "Reentrant";
      readonly isOutput: boolean;
      readonly value: Value;
      readonly type: Type;
    };
