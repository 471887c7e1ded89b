// Every failure that the library's callers see.
import type { Failure, FailureKind } from "../service/reply";
import type * as Api from "./greffe";

export class GreffeError extends Error implements Api.GreffeError {
  override readonly name = "GreffeError";

  constructor(
    readonly code: Api.ErrorCode,
    message: string,
    readonly problems: readonly Api.Problem[] = [],
  ) {
    super(message);
  }
}

const CODES: Partial<Record<FailureKind, Api.ErrorCode>> = {
  "not-found": "not-found",
  invalid: "invalid-argument",
  refused: "invalid-argument",
  "time-limit": "time-limit",
  "out-of-memory": "out-of-memory",
};

/** The sentence for a crash sends the user to the window's log, so `log` stands in its place. */
export function errorFrom({ kind, message }: Failure, log: string): GreffeError {
  const sentence = kind === "crashed" ? `Greffe met a fault of its own. ${log}` : message;
  return new GreffeError(CODES[kind] ?? "system-failure", sentence);
}

export function errorOfProblems(code: Api.ErrorCode, problems: readonly Api.Problem[]): GreffeError {
  const lines = problems.map(({ message, places: [at] }) => (at ? `${at.file}:${at.line}: ${message}` : message));
  return new GreffeError(code, lines.join("\n"), problems);
}
