// What a cram test's new output changes, for whoever must decide whether it is right.
import type { Language } from "../source/language";
import { changedValues, type ValueChange } from "./value-changes";

export interface OutputChange {
  readonly kind: OutputChangeKind;
  readonly values: readonly ValueChange[];
  readonly invisible: readonly InvisibleChange[];
}

/** `first`: nothing was recorded. `error`: the new output is an error, and the recorded one, if any, is not. */
export type OutputChangeKind = "first" | "error" | "line-numbers" | "invisible" | "other";

/** On a line that reads the same in both outputs, characters that differ at one place. Either side may have none. */
export interface InvisibleChange {
  /** In the new output, from 1. */
  readonly line: number;
  readonly before: string;
  readonly after: string;
}

/** Spaces of any kind, and characters with no width. */
const UNSEEN = /[^\S\n]|(?!\n)[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu;

export function outputChange(recorded: string, actual: string, language: Language): OutputChange {
  const kind = changeKind(recorded, actual);
  const hasValues = kind === "first" || kind === "other";
  return {
    kind,
    values: hasValues ? changedValues(plain(recorded), plain(actual), language) : [],
    invisible: invisibleChanges(recorded.normalize(), actual.normalize()),
  };
}

export function changeKind(recorded: string, actual: string): OutputChangeKind {
  if (isError(actual) && !isError(recorded)) return "error";
  if (recorded.trim() === "" && actual.trim() !== "") return "first";
  const [before, after] = [recorded.normalize(), actual.normalize()];
  if (visible(before).replace(/^\n/gm, "") === visible(after).replace(/^\n/gm, "")) return "invisible";
  return withoutLineNumbers(before) === withoutLineNumbers(after) ? "line-numbers" : "other";
}

/** That of the test's file, unless its command asks for another. */
export function outputLanguage(command: string, ofFile: Language): Language {
  return (/(?:^| )(?:-l ?|--language[= ])(en|fr|pl)(?= |$)/.exec(command)?.[1] as Language | undefined) ?? ofFile;
}

function isError(output: string): boolean {
  return /^(┌─\[ERROR\]|\[INVALID TEST\]|#return code \d+#)/m.test(output);
}

/** `a.catala_en:12.5-14.3`, the margin of an excerpt, and a position in JSON. Columns are kept. */
function withoutLineNumbers(output: string): string {
  return output
    .replace(/(\.catala_\w+(?:\.md)?):\d+(?:(\.\d+)(?:-\d+(?=[.-]\d))?|-\d+)?/g, "$1:$2")
    .replace(/^(│?) +\d* ?│|^\d+ │/gm, "$1│")
    .replace(/("(?:start|end)_line": ?)\d+/g, "$1");
}

function invisibleChanges(recorded: string, actual: string): InvisibleChange[] {
  const [before, after] = [recorded.split("\n"), actual.split("\n")];
  const [kept, known] = [new Set(after), new Set(before)];
  const gone = new Map(before.filter((line) => !kept.has(line)).map((line) => [visible(line), line]));
  return after.flatMap((line, index) => {
    const old = known.has(line) ? undefined : gone.get(visible(line));
    // The margin of an excerpt widens with its line numbers.
    if (old === undefined || withoutLineNumbers(old) === withoutLineNumbers(line)) return [];
    const [from, to] = [gapsOf(old), gapsOf(line)];
    return to.flatMap((gap, at) =>
      gap === from[at] ? [] : { line: index + 1, ...withoutCommonStart(from[at]!, gap) },
    );
  });
}

/** What is unseen before each visible character of a line, and after the last. */
function gapsOf(line: string): string[] {
  const gaps = [""];
  for (const character of line) {
    if (visible(character) === "") gaps[gaps.length - 1] += character;
    else gaps.push("");
  }
  return gaps;
}

function withoutCommonStart(a: string, b: string): Omit<InvisibleChange, "line"> {
  const [from, to] = [[...a], [...b]];
  let common = 0;
  while (common < from.length && from[common] === to[common]) common++;
  return { before: from.slice(common).join(""), after: to.slice(common).join("") };
}

function visible(text: string): string {
  return text.replace(UNSEEN, "");
}

/** As Catala would have printed it, before an editor or a word processor had its way. */
function plain(output: string): string {
  return output
    .normalize()
    .replace(UNSEEN, (character) => (/[\p{Zs}\t]/u.test(character) ? " " : ""))
    .replace(/(?<! ) +$/gm, "");
}
