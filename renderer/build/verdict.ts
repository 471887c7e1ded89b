// How a step, or a whole run of CI, stands: a tone and a few words.
import type { Progress } from "../../core/service/build/data";
import { locale } from "../ui/locale";
import type { Tone } from "../ui/notice";
import type { Ended, Outcome } from "./store";
import { text } from "./text";

export type Verdict = readonly [tone: Tone, words: string];

/** `caution` is for a step that was not done, and so neither passed nor failed. */
export function toneOf(outcome: Outcome): Tone {
  switch (outcome.kind) {
    case "built":
      return "good";
    case "cleaned":
      return outcome.kept.length > 0 ? "caution" : "good";
    case "tested":
      return outcome.failures.length > 0 ? "bad" : outcome.passed > 0 ? "good" : "idle";
    case "interpreted":
      return outcome.failed > 0 ? "bad" : outcome.passed > 0 ? "good" : "idle";
    case "errors":
    case "failed":
      return "bad";
    case "needs-trust":
    case "missing-toolchain":
    case "stopped":
      return "caution";
  }
}

/** `folder` is where the step's target is built. */
export function verdictOf(outcome: Outcome, folder: string): Verdict {
  return [toneOf(outcome), wordsOf(outcome, folder)];
}

function wordsOf(outcome: Outcome, folder: string): string {
  switch (outcome.kind) {
    case "built":
      return text().built(folder);
    case "cleaned":
      return outcome.kept.length > 0 ? text().kept(outcome.kept) : text().cleaned;
    case "tested":
    case "interpreted": {
      const failed = outcome.kind === "tested" ? outcome.failures.length : outcome.failed;
      return outcome.passed + failed > 0 ? text().totals(outcome.passed, failed) : text().noTests;
    }
    case "errors":
      return text().hasErrors;
    case "failed":
      return text().failed;
    case "needs-trust":
      return text().needsTrust;
    case "missing-toolchain":
      return text().notInstalled;
    case "stopped":
      return text().stopped;
  }
}

export function progressWords(progress: Progress | undefined): string {
  if (!progress) return text().starting;
  if (progress.kind === "compiling") return text().compiling(progress.done + 1, progress.total);
  if (progress.kind === "testing") return text().testing(progress.done, progress.total);
  return text()[progress.kind];
}

/** Of a run that is over. A step that did not run has no end, and the first is the interpreter's. */
export function ciVerdict(ends: readonly (Ended | undefined)[]): Verdict {
  const outcomes = ends.flatMap((ended) => ended?.outcome ?? []);
  const tones = outcomes.map(toneOf);
  const counted = (tone: Tone): number => tones.filter((each) => each === tone).length;
  if (tones[0] === "bad")
    return ["bad", outcomes[0]!.kind === "failed" ? outcomes[0]!.message[locale()] : text().ciTestsFailed];
  if (counted("bad") > 0) return ["bad", text().ciFailed(counted("bad"))];
  if (outcomes.some(({ kind }) => kind === "stopped")) return ["caution", text().ciStopped];
  if (counted("caution") > 0) return ["caution", text().ciIncomplete(counted("caution"))];
  if (ends.some((ended) => ended?.isStale)) return ["idle", text().ciStale];
  return counted("idle") > 0 ? ["info", text().ciUntested] : ["good", text().ciPassed];
}
