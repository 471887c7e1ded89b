// Tests and their results, in plain data: the terminal's report and the IDE's explorer both show these.
import type { ExpectedUpdate } from "../review/expected-value";
import type { Range } from "../source/parts";

/** What a scan of a file finds, without compiling it. */
export interface TestFile {
  /** Relative to the project's root. */
  readonly file: string;
  /** Cram tests in the order of their blocks, then scope tests. */
  readonly tests: readonly TestItem[];
}

export interface TestItem {
  /** Unique in the project, and kept when lines move: `FILE#cram:2`, `FILE#scope:Name`. */
  readonly id: string;
  readonly kind: "cram" | "scope";
  /** A scope's name, or a cram test's command without its `$ catala`. */
  readonly name: string;
  /** The scope's name or the block's command line. A scope may be in an included file. */
  readonly place: Place;
}

/** A range in the text of a file. `line` and `column` count from 1. */
export interface Place extends Range {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly headings: readonly string[];
}

export type TestResult = CramResult | ScopeResult;

interface Result extends TestItem {
  /** The file whose test this is. */
  readonly file: string;
  readonly passed: boolean;
  readonly milliseconds: number;
}

export interface CramResult extends Result {
  readonly kind: "cram";
  /** Which cram block of the file, from 0. */
  readonly index: number;
  /** Both are whole lines that end in `\n`. */
  readonly recorded: string;
  readonly actual: string;
  /** Why the new output should not be recorded. */
  readonly obstacle?: Obstacle | undefined;
}

/** The block lacks its closing fence; a module that the file uses is missing or has errors; the system or Greffe failed. */
export type Obstacle = "unclosed-block" | "broken-module" | "system-failure";

/** A file that does not compile has one, named `compilation`, in place of its scope tests. */
export interface ScopeResult extends Result {
  readonly kind: "scope";
  readonly errors: readonly TestError[];
}

export interface TestError {
  readonly message: string;
  readonly places: readonly Place[];
  readonly assertion?: FailedAssertion;
}

export interface FailedAssertion {
  /** As written. */
  readonly source: string;
  /** The comparison that failed, if it comes down to one. */
  readonly comparison?: { readonly operator: string; readonly left: Operand; readonly right: Operand };
  /** For an assertion of the test itself that expects a value written out. It would replace the error's first place. */
  readonly update?: ExpectedUpdate | undefined;
}

export interface Operand {
  readonly source: string;
  /** Printed in the file's language. */
  readonly value: string;
  readonly place: Place;
}
