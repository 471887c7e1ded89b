// Fenced blocks: where each ends, and what to say of one that is left open or mistyped.
import {
  endOfLine,
  endOfString,
  isHorizontalSpace,
  skipHorizontalSpace,
  startOfLine,
  startOfNextLine,
} from "./characters";
import type { CodeBlock, Range, RawBlock } from "./parts";
import type { LiterateFault } from "./problems";
import { nearestSpelling } from "./suggestion";

const FENCE = "```";

/** Reads the block whose opening fence is on the line that starts at an offset. */
export function readBlock(text: string, start: number, faults: LiterateFault[]): CodeBlock | RawBlock {
  const opening = fenceAt(text, start);
  return opensCode(opening) ? readCode(text, opening, faults) : readRaw(text, opening, faults);
}

/** A line of law text may be a fence that lacks a backquote. */
export function adviseOnShortFence(text: string, start: number, faults: LiterateFault[]): void {
  const range = { start, end: endOfLine(text, start) };
  const match = /^\s*`{1,2}(catala(?:-metadata|-test-cli)?)\s*$/.exec(text.slice(start, range.end));
  if (match) faults.push(mistyped(text, range, match[1]!));
}

/** From the space before the backquotes to the end of the line, which is left out. */
interface Fence extends Range {
  readonly backquotes: number;
  /** What follows the backquotes, without the space at its end. */
  readonly label: string;
}

function fenceAt(text: string, start: number): Fence {
  const backquotes = skipHorizontalSpace(text, start);
  const end = endOfLine(text, backquotes);
  return { start, end, backquotes, label: text.slice(backquotes + FENCE.length, beforeSpace(text, end)) };
}

function opensCode({ label }: Fence): boolean {
  return label === "catala" || label === "catala-metadata";
}

function readCode(text: string, opening: Fence, faults: LiterateFault[]): CodeBlock {
  checkSpacing(text, opening, faults);
  const block = { kind: "code", start: opening.start, isMetadata: opening.label !== "catala" } as const;
  const start = startOfNextLine(text, opening.end);
  const next = nextFenceInCode(text, start);
  if (next?.label === "") {
    checkSpacing(text, next, faults);
    return { ...block, end: startOfNextLine(text, next.end), body: { start, end: next.start } };
  }
  const end = likelyEndOfCode(text, start, next?.start ?? text.length);
  faults.push(unclosed(text, opening, end));
  return { ...block, end, body: { start, end } };
}

/** The closing fence, which may follow code on its line, or else the line that opens another block. */
function nextFenceInCode(text: string, start: number): Fence | undefined {
  const marks = /#(?!\[)|"|```/g;
  marks.lastIndex = start;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    if (mark[0] === "#") marks.lastIndex = endOfLine(text, mark.index);
    else if (mark[0] === '"') marks.lastIndex = endOfString(text, mark.index) ?? mark.index + 1;
    else {
      const fence = fenceAt(text, beforeSpace(text, mark.index));
      if (fence.label === "" || text[fence.start - 1] === "\n") return fence;
      marks.lastIndex = mark.index + 1;
    }
  }
  return undefined;
}

const ITEM_START = /^(?:#\[|(?:declaration|déclaration|deklaracja|scope|champ d.application|zakres)\s)/;
const CODE_CONTINUATION = /^[a-zà-ż)\]}-]/;
const FAILED_FENCE = /^\s*(?:`{1,2}|`{4,}|'''|~~~)\s*$/;

/** Where the fence was forgotten. Reading the law text below it as code would give a flood of errors. */
function likelyEndOfCode(text: string, start: number, limit: number): number {
  let end = start;
  for (let at = start; at < limit; at = startOfNextLine(text, at)) {
    const line = text.slice(at, endOfLine(text, at));
    if (line.trim() === "" || /^#(?!\[)/.test(line)) continue;
    const isCode = /^\s/.test(line) || ITEM_START.test(line) || (at === end && CODE_CONTINUATION.test(line));
    if (!isCode || FAILED_FENCE.test(line)) break;
    end = startOfNextLine(text, at);
  }
  return end;
}

function readRaw(text: string, opening: Fence, faults: LiterateFault[]): RawBlock {
  const info = opening.label.trim();
  if (/[ \t]/.test(text.slice(opening.start, opening.backquotes))) {
    const range = { start: opening.start, end: opening.backquotes + FENCE.length + opening.label.search(/\s|$/) };
    const fix = [{ start: opening.start, end: opening.backquotes, text: "" }];
    faults.push({ severity: "warning", problem: { kind: "fence-spacing" }, range, fix });
  }
  const block = { kind: "raw", start: opening.start, info } as const;
  const start = startOfNextLine(text, opening.end);
  const meant = meantLabel(opening.label, text.slice(start, endOfLine(text, start)));
  if (meant) faults.push(mistyped(text, opening, meant));

  let swallowed: Fence | undefined;
  for (let at = start; at < text.length; at = startOfNextLine(text, at)) {
    if (!text.startsWith(FENCE, skipHorizontalSpace(text, at))) continue;
    const fence = fenceAt(text, at);
    if (opensCode(fence)) swallowed ??= fence;
    if (fence.label !== "") continue;
    // Four backquotes are how Markdown quotes a fence on purpose.
    if (swallowed && !info.startsWith("`")) {
      const range = { start: swallowed.start, end: swallowed.end };
      faults.push({ severity: "advice", problem: { kind: "swallowed-code-block" }, range });
    }
    checkSpacing(text, fence, faults);
    return { ...block, end: startOfNextLine(text, at), body: { start, end: at } };
  }
  faults.push(unclosed(text, opening, text.length));
  return { ...block, end: text.length, body: { start, end: text.length } };
}

const LABELS = ["catala", "catala-metadata", "catala-test-cli"];

/** The label that a block which Catala takes for law text was meant to have. */
function meantLabel(label: string, firstLine: string): string | undefined {
  if (LABELS.includes(label)) return undefined;
  if (label === "") return ITEM_START.test(firstLine) && /:\s*$/.test(firstLine) ? "catala" : undefined;
  if (label.length > 40) return undefined;
  const plain = label
    .toLowerCase()
    .replace(/^[\s`{.]+|\}$/g, "")
    .replace(/[-_. ](?:en|fr|pl)\b/, "")
    .replace(/[\s_]+/g, "-");
  if (plain === "catala-test-inline") return undefined;
  return LABELS.includes(plain) ? plain : nearestSpelling(plain, LABELS);
}

function mistyped(text: string, { start, end }: Range, label: string): LiterateFault {
  const problem = { kind: "mistyped-fence", written: text.slice(start, end).trim(), meant: FENCE + label } as const;
  return { severity: "advice", problem, range: { start, end }, fix: [{ start, end, text: problem.meant }] };
}

function unclosed(text: string, opening: Fence, end: number): LiterateFault {
  const lineEnd = endOfLine(text, end);
  const edit = FAILED_FENCE.test(text.slice(end, lineEnd))
    ? { start: end, end: lineEnd, text: FENCE }
    : { start: end, end, text: `${startOfLine(text, end) === end ? "" : "\n"}${FENCE}\n` };
  return {
    severity: "error",
    problem: { kind: "unclosed-fence", isCode: opensCode(opening) },
    range: { start: opening.start, end: opening.end },
    // Nothing tells where a block that is not code was meant to end.
    fix: opensCode(opening) ? [edit] : undefined,
  };
}

function checkSpacing(text: string, { start, end, label }: Fence, faults: LiterateFault[]): void {
  if (!/[ \t]/.test(text.slice(start, end))) return;
  const fix = [{ start, end, text: (startOfLine(text, start) === start ? "" : "\n") + FENCE + label }];
  const range = { start, end: startOfNextLine(text, end) };
  faults.push({ severity: "warning", problem: { kind: "fence-spacing" }, range, fix });
}

function beforeSpace(text: string, offset: number): number {
  while (isHorizontalSpace(text.charCodeAt(offset - 1))) offset--;
  return offset;
}
