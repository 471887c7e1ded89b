// An explanation as plain data: one step for each value, which links to the steps of the values that it came from.
// Values are printed in the file's language. `Place` is whatever the caller makes of a span.

export interface Step<Place> {
  readonly kind: StepKind;
  /** `rate`, `tax.income`, or `rate_for of 3` for a call. */
  readonly name: string;
  /** The scope in whose run it was computed, if any. */
  readonly scope: string | undefined;
  readonly doc: string | undefined;
  /** Its declaration. */
  readonly place: Place;
  /** Absent if it got none. */
  readonly value: string | undefined;
  /** Those that applied first. Of a top-level value or an argument, the one expression that gives it. */
  readonly rules: readonly Rule<Place>[];
  /** Of a scope, its variables: the outputs first. */
  readonly values: readonly Link<Place>[];
}

export type StepKind =
  /** A definition gave the value. */
  | "defined"
  /** No rule made this condition true. */
  | "false-by-default"
  | "no-rule"
  | "conflict"
  /** Another run-time error ended the run here. */
  | "failed"
  /** It is an input of the case. */
  | "given"
  /** It was given in a call of its scope. */
  | "argument"
  | "toplevel"
  | "scope";

export interface Rule<Place> {
  /** `overridden`: an exception applied, so its condition was never looked at. `unreached`: nothing depended on it. */
  readonly status: "applied" | "not-applicable" | "overridden" | "unreached";
  readonly isException: boolean;
  readonly place: Place;
  readonly article: Article;
  /** The parts of its condition that `and` joins; none if it has no condition. */
  readonly conditions: readonly Condition<Place>[];
  /** As written. */
  readonly consequence: string;
  /** What the consequence gave, and the values that it was computed from, if it was evaluated. */
  readonly value: string | undefined;
  readonly uses: readonly Link<Place>[];
}

export interface Article {
  /** Outermost first. */
  readonly headings: readonly string[];
  /** The law text under the last heading, as written. */
  readonly text: string;
}

export interface Condition<Place> {
  readonly text: string;
  readonly place: Place;
  /** Absent if it was not evaluated. */
  readonly holds: boolean | undefined;
  readonly uses: readonly Link<Place>[];
}

export interface Link<Place> {
  /** The expression or name, as written. */
  readonly text: string;
  readonly value: string | undefined;
  readonly place: Place;
  /** The step that explains it, if there is more to say. */
  readonly step: number | undefined;
}

export interface Overview<Place> {
  /** The variables of the scope that was run, as far as the run got: the outputs first. */
  readonly values: readonly Link<Place>[];
  /** If a run-time error ended the run, the way to it: from the scope's own variable to the step that failed. */
  readonly failure: readonly Link<Place>[];
  /** The scope's own assertions. */
  readonly assertions: readonly Condition<Place>[];
}
