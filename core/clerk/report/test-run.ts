// The results of a run of tests, and what all three forms of report say about them.
import { positionText } from "../../report/excerpt";
import type { CoverageSummary } from "../coverage";
import { catalaWords } from "../cram-tests";
import { catalaOptions } from "../project";
import type { CramResult, TestError, TestResult } from "../results";
import { COMPILATION } from "../scanner";
import type { ClerkSession } from "../session";

export interface TestRun {
  /** Only those that have tests. */
  readonly files: readonly FileResults[];
  readonly testFlags: readonly string[];
  readonly coverage?: CoverageSummary | undefined;
}

export interface FileResults {
  readonly file: string;
  readonly results: readonly TestResult[];
}

export function allResults({ files }: TestRun): TestResult[] {
  return files.flatMap(({ results }) => results);
}

export function countFailed(results: readonly TestResult[]): number {
  return results.filter(({ passed }) => !passed).length;
}

/** What to type in the user's directory to run the test by hand. */
export function commandLine(session: ClerkSession, { testFlags }: TestRun, result: TestResult): string {
  const typed =
    result.kind === "cram" ? result.name : result.name === COMPILATION ? "interpret" : `test-scope ${result.name}`;
  const { words, isTestScope } = catalaWords(typed);
  const options = catalaOptions(session.project, session.context.directory);
  return [
    "catala",
    ...words.slice(0, 1),
    session.shown(result.file),
    ...words.slice(1),
    ...options,
    ...(isTestScope ? testFlags : []),
  ]
    .map(quoted)
    .join(" ");
}

/** From the first recorded line to the closing fence. */
export function recordedLines({ place, recorded }: CramResult): { readonly first: number; readonly last: number } {
  return { first: place.line + 1, last: place.line + recorded.split("\n").length };
}

export function errorLine(session: ClerkSession, { message, places: [place] }: TestError): string {
  const text = message.replace(/\s*\n\s*/g, " ");
  if (!place) return text;
  const file = place.file.startsWith("libcatala/") ? place.file : session.shown(place.file);
  return `${positionText({ ...place, file, startLine: place.line, startColumn: place.column })} ${text}`;
}

function quoted(word: string): string {
  return /^[\p{L}\p{M}\p{N}_./:=,+@%-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
