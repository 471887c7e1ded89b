// An explanation as plain data: one step for each value, which links to the steps of the values that it came from.
// `Place` is whatever the caller makes of a span.
import type { Comparison } from "../syntax/tree";
import type { Shown, ShownField } from "./shown";

/** Names a step of a run. It is made of names, so it mostly leads to the same step after a change to the law. */
export type Address = string;

export interface Step<Place> {
  readonly address: Address;
  readonly kind: StepKind;
  /** `rate`, or `tax.income`. */
  readonly name: string;
  /** Of a call of a function. */
  readonly args: readonly ShownField[];
  /** The scope in whose run it was computed, if any. */
  readonly scope: string | undefined;
  readonly doc: string | undefined;
  /** Its declaration. */
  readonly place: Place;
  /** Absent if it got none. */
  readonly value: Shown | undefined;
  /** Those that applied first. Of a top-level value or an argument, the one expression that gives it. */
  readonly rules: readonly Rule<Place>[];
  /** Of a scope, its variables: the outputs first. */
  readonly values: readonly VariableLink<Place>[];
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
  /** It states a value, and computes nothing. */
  readonly isLiteral: boolean;
  /** What the consequence gave, and the values that it was computed from, if it was evaluated. */
  readonly value: Shown | undefined;
  readonly uses: readonly Link<Place>[];
}

export interface Article {
  /** Outermost first. */
  readonly headings: readonly string[];
  /** The law text under the last heading, as written, in the stretches that code blocks separate. */
  readonly passages: readonly string[];
  /** The index of the passage that the code follows. */
  readonly nearest: number;
}

export interface Condition<Place> {
  readonly text: string;
  readonly place: Place;
  /** Absent if it was not evaluated. */
  readonly holds: boolean | undefined;
  /** Where it compares two values: how they turned out to stand, whether or not that is what it asked for. */
  readonly finding: Finding | undefined;
  /** Where it joins others, which then have the uses. */
  readonly parts: { readonly joinedBy: "and" | "or"; readonly conditions: readonly Condition<Place>[] } | undefined;
  readonly uses: readonly Link<Place>[];
}

export interface Finding {
  readonly left: Shown;
  readonly relation: Comparison | "!=";
  readonly right: Shown;
}

export interface Link<Place> {
  /** The expression or name, as written. */
  readonly text: string;
  readonly value: Shown | undefined;
  readonly place: Place;
  /** The step that explains it, if there is more to say. */
  readonly step: Address | undefined;
}

export interface VariableLink<Place> extends Link<Place> {
  readonly role: "result" | "fact" | "working";
  readonly doc: string | undefined;
}

export interface Overview<Place> {
  /** The variables of the scope that was run, as far as the run got: the outputs first. A test shows those of the scope that it tests. */
  readonly values: readonly VariableLink<Place>[];
  /** If a run-time error ended the run, the way to it: from the scope's own variable to the step that failed. */
  readonly failure: readonly Link<Place>[];
  /** The scope's own assertions. */
  readonly assertions: readonly Condition<Place>[];
}

/** What became of a definition over a whole run, in which its scope may have run several times. */
export interface Verdict<Place> {
  /** From its first keyword to the end of its target. */
  readonly place: Place;
  /** `applied` if its condition ever held. A definition that was never looked at has no verdict. */
  readonly status: "applied" | "not-applicable";
}
