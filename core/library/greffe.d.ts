// Greffe as a library. This file is its whole public interface.

/**
 * Opens the project that holds a folder: the nearest one with a clerk.toml, as for `clerk`.
 * Like `clerk`, running it runs the JavaScript of its external modules.
 * @throws {GreffeError} if there is no such folder.
 */
export function openProject(folder: string, options?: Options): Project;

export interface Options {
  /** Of messages. English by default. */
  readonly language?: "en" | "fr";
  /** The time that a check, one test or an evaluation may take. 60 by default. */
  readonly seconds?: number;
}

/**
 * Calls take turns in a thread of their own, and each sees the files as they are on disk at its turn.
 * Paths are absolute, or relative to `root`. A call that fails rejects with a `GreffeError`.
 */
export interface Project {
  readonly root: string;
  /** The errors and warnings of clerk.toml and of every Catala file. */
  check(): Promise<Problem[]>;
  /** Runs the tests in these files and folders, or else all of them. A test that fails is a result like any other. */
  test(paths?: readonly string[]): Promise<TestResult[]>;
  /** The outputs of a scope that a file declares. A run-time error or a failed assertion gives no outputs. */
  evaluate(file: string, scope: string, inputs?: Inputs): Promise<Outputs>;
  /** Frees the thread, and stops the calls that are waiting. An idle project does not keep Node running. */
  close(): void;
}

/**
 * An exact value.
 * - integer: `12n`
 * - money: `"450.00"`
 * - decimal: `"0.25"`, or `"1/3"` if its digits never end
 * - date: `"2030-11-01"`
 * - duration: `{ years: 1n, months: 0n, days: 0n }`
 * - list or tuple: an array
 * - structure: an object, in which an optional field is left out or is its bare content
 * - enumeration or optional: `"Case"`, or `{ Case: content }`
 */
export type Value = boolean | bigint | string | Value[] | { [name: string]: Value };

/** Any value can be given back. A whole `number` is taken too, but not a fractional one: write `"19.99"`. */
export type Input = boolean | bigint | number | string | readonly Input[] | Inputs;

export type Inputs = { readonly [name: string]: Input | undefined };

export type Outputs = { [name: string]: Value };

export interface Problem {
  readonly severity: "error" | "warning" | "advice";
  readonly message: string;
  /** The main place first. */
  readonly places: readonly Place[];
}

/** Lines and columns count from 1, and the end is just after the last character. */
export interface Place {
  /** Relative to the project's root, with forward slashes. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** The headings of the law above it, outermost first. */
  readonly headings: readonly string[];
}

export type TestResult = {
  /** A scope's name, or a cram test's command. A file that does not compile has a failed test named `compilation`. */
  readonly name: string;
  readonly place: Place;
  readonly passed: boolean;
} & (
  | { readonly kind: "scope"; readonly problems: readonly Problem[] }
  | { readonly kind: "cram"; readonly recorded: string; readonly actual: string }
);

export class GreffeError extends Error {
  private constructor();
  readonly code: ErrorCode;
  /** For `does-not-compile` and `evaluation-failed`. */
  readonly problems: readonly Problem[];
}

export type ErrorCode =
  | "not-found"
  | "invalid-argument"
  | "does-not-compile"
  | "evaluation-failed"
  | "time-limit"
  | "out-of-memory"
  | "closed"
  /** The disk refused, or Greffe met a fault of its own. */
  | "system-failure";
