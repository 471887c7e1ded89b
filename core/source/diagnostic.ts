import type { Range } from "./parts";
import type { Span } from "./source-file";

/**
 * A user's mistake, as data. `problem` names it and carries the facts; its sentence is made in `report/wording`.
 * A warning is one that Catala 1.2.1 prints too. Advice is ours alone, so it must never reach a recorded output.
 */
export interface Diagnostic<Problem> {
  readonly severity: "error" | "warning" | "advice";
  readonly problem: Problem;
  /** The place at fault first, then the other places involved. Empty when the fault has no place. */
  readonly spans: readonly Span[];
  /** Edits to the file of the first span that mend the mistake, given only when they are safe. */
  readonly fix?: Fix | undefined;
}

/** Edits that do not overlap, in order. */
export type Fix = readonly TextEdit[];

export interface TextEdit extends Range {
  readonly text: string;
}

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = "";
  let copied = 0;
  for (const edit of edits) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}
