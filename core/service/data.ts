// The plain data that several features, the main process and the window share.
import type { Place, TestResult } from "../clerk/results";
import type { TextEdit } from "../source/diagnostic";

export interface Problem {
  readonly severity: "error" | "warning" | "advice";
  /** One paragraph in the interface's language, with code in backquotes. */
  readonly message: string;
  /** The article is the last of `place.headings`. A problem with no place of its own is at the start of its file. */
  readonly place: Place;
  /** The other places involved. */
  readonly related: readonly Place[];
  /** Edits to `place.file` that mend the mistake. */
  readonly fix?: readonly TextEdit[] | undefined;
}

export interface FileEdits {
  readonly file: string;
  readonly edits: readonly TextEdit[];
}

/** A failed test's `fingerprint` stands for its new output or expected values, and their file's text: accepting asks for it back. */
export type RunResult = TestResult & { readonly fingerprint: string };
