// What stops a build, as the window shows it. The core and the main process both meet such problems.
import { type BuildProblem, describeBuildProblem } from "../../clerk/build/problems";
import type { Locale } from "../../report/wording/wording";
import type { Hindrance, InEachLocale } from "./data";

const OF_SETTINGS: readonly BuildProblem["kind"][] = ["unknown-module", "foreign-directory", "no-test-path"];

export function hindranceOf(problem: BuildProblem): Hindrance {
  if ("tools" in problem && problem.tools) return { kind: "missing-toolchain", tools: problem.tools };
  return {
    kind: "failed",
    message: inEachLocale((locale) => describeBuildProblem(problem, locale)),
    output: problem.kind === "command-failed" ? readable(problem.output) : "",
    inSettings: OF_SETTINGS.includes(problem.kind),
  };
}

export function inEachLocale<Value>(tell: (locale: Locale) => Value): InEachLocale<Value> {
  return { en: tell("en"), fr: tell("fr") };
}

const LONGEST_OUTPUT = 20_000;

/** A program's output without its colours, and cut short. */
export function readable(output: string): string {
  // eslint-disable-next-line no-control-regex -- a test program always colours its tags
  const text = output.replace(/\x1b\[[\d;]*m|\r/g, "").trim();
  return text.length > LONGEST_OUTPUT ? `${text.slice(0, LONGEST_OUTPUT)}…` : text;
}
