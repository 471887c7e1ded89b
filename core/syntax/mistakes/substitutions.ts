// A sign or a small word that is taken for another, out of order, or superfluous.
import type { Range } from "../../source/parts";
import { startsLine, terminalAt } from "../chunks";
import { terminalOf, type Token } from "../token";
import { expectsValue, followsValue, isLacking, mend, type Repair, type Site, spaced, spell, written } from "./site";

/** One or two tokens, and what they may stand for. An `&` parts the terminals of one answer. */
const CONFUSIONS = new Map<string, readonly string[]>([
  ["=", ["equals", ":"]],
  [": =", ["equals"]],
  [":", ["equals", "content", "then"]],
  ["- >", [":"]],
  ["= >", [":"]],
  ["equals", ["=", ":"]],
  ["is", ["equals", "="]],
  [",", [";"]],
  [";", [",", ":"]],
  ["-", ["--"]],
  ["in", ["among"]],
  ["of", ["with", "content"]],
  ["then", ["consequence", "consequence&equals"]],
  ["consequence", ["then"]],
  ["if", ["under condition"]],
  ["such that", ["we have"]],
  ["we have", ["such&that"]],
  ["type", ["content"]],
  [")", ["]", "}"]],
  ["]", [")", "}"]],
  ["}", [")", "]"]],
]);

const WILDCARDS = new Set(["_", "else", "otherwise", "autrement"]);

export function* substitutions(site: Site): Generator<Repair> {
  const { tokens, index, found, previous } = site;
  if (!found) return;
  const comment = [found, previous].find((token) => token?.kind === "doc-comment");
  if (comment) yield mend({ kind: "misplaced-doc-comment" }, comment, plainComment(comment));
  // `- B` after an arm or a field reads as a subtraction, and only fails at what follows.
  for (const at of [index - 2, index - 3, index - 4]) {
    if (terminalAt(tokens, at) === "-" && startsLine(site, at)) yield replacement(site, tokens[at]!, ["--"]);
  }
  if (previous?.text === "--" && site.expected.has("anything") && WILDCARDS.has(found.text))
    yield replacement(site, found, ["anything"]);
  yield* confusions(site, tokens.slice(index, index + 2));
  yield* confusions(site, [found]);
  yield* swaps(site, found);
}

function plainComment({ text }: Token): string {
  return text.replace(/^#+(?=(\[)?)/gm, (_, bracket) => (bracket ? "# " : "#"));
}

function* confusions(site: Site, run: readonly Token[]): Generator<Repair> {
  const range = { start: run[0]!.start, end: run.at(-1)!.end };
  for (const answer of CONFUSIONS.get(run.map(terminalOf).join(" ")) ?? []) {
    const terminals = answer.split("&");
    const [first] = terminals as [string];
    if (!site.expected.has(first) || (first === "content" && (expectsValue(site) || followsValue(site)))) continue;
    if (["equals", "under condition"].includes(terminalAt(site.tokens, site.index + run.length) ?? "")) continue;
    // At the end of a guard, `equals` is where it should be, and it is `consequence` that is missing.
    if (first === "=" && isLacking(site, "consequence")) continue;
    const repair = replacement(site, range, terminals);
    // In French, `[1,2,3]` starts with the decimal `1,2`, so to mend its last comma alone would hide the mistake.
    const isDoubtful =
      first === ";" && site.language === "fr" && /^\d,\d$/.test(site.text.slice(range.start - 1, range.end + 1));
    yield {
      ...repair,
      fix: isDoubtful ? undefined : repair.fix,
      isEvident: ["equals", "content", ";"].includes(first),
    };
  }
}

function replacement(site: Site, range: Range, terminals: readonly string[]): Repair {
  const meant = spell(site, ...terminals);
  return mend({ kind: "wrong-symbol", written: written(site, range), meant }, range, spaced(site, range, meant));
}

function* swaps(site: Site, found: Token): Generator<Repair> {
  const { tokens, index } = site;
  const terminal = terminalOf(found);
  const isQualifier = terminal === "input" || terminal === "context";
  if (isQualifier && terminalAt(tokens, index - 1) === "output") yield swap(site, index - 1, index + 1);
  const exception = [index - 1, index - 2].find((at) => terminalAt(tokens, at) === "exception");
  if (terminal === "label" && exception !== undefined && tokens[index + 1]) yield swap(site, exception, index + 2);
}

/** Exchanges the tokens from `first` up to the site with those from the site up to `after`. */
function swap(site: Site, first: number, after: number): Repair {
  const [left, right] = [site.tokens.slice(first, site.index), site.tokens.slice(site.index, after)];
  const [start, gapStart, gapEnd, end] = [left[0]!.start, left.at(-1)!.end, right[0]!.start, right.at(-1)!.end];
  const text = site.text.slice(gapEnd, end) + site.text.slice(gapStart, gapEnd) + site.text.slice(start, gapStart);
  const meant = text.replace(/#.*/g, "").replace(/\s+/g, " ");
  const problem = { kind: "words-out-of-order", written: written(site, { start, end }), meant } as const;
  return { ...mend(problem, { start, end }, text), tokens: right.concat(left) };
}

const OFTEN_SUPERFLUOUS = new Set([";", ",", ".", ":", "consequence"]);

export function* removals(site: Site): Generator<Repair> {
  const { text, tokens, index, found, previous } = site;
  const isRepeated = found?.kind === "keyword" && found.text === previous?.text;
  // A dot that is glued to a name has lost what was before it.
  const isLeadingDot = found?.text === "." && /\S/.test(text.charAt(found.end));
  if (found && !isLeadingDot && (isRepeated || OFTEN_SUPERFLUOUS.has(terminalOf(found)))) yield* removal(found);
  if (previous?.text === "content" && found?.text === "condition" && !startsLine(site, index)) yield* removal(previous);
  // Between two things, a separator shows that one is missing: to remove it would join them.
  const isLast = !found || found.kind === "punctuation" || startsLine(site, index);
  // After a name, a dot is more likely waiting for its field than ending a sentence.
  const isAccess =
    previous?.text === "." && ["<name>", "<capitalized>", ")"].includes(terminalAt(tokens, index - 2) ?? "");
  if (previous && isLast && !isAccess && OFTEN_SUPERFLUOUS.has(terminalOf(previous))) yield* removal(previous);

  function* removal(token: Token): Generator<Repair> {
    if (token.start === token.end) return;
    const isSpaced = text[token.start - 1] === " " && !/\S/.test(text.charAt(token.end));
    const fix = [
      { start: token.start - Number(isSpaced), end: token.end, text: /\S/.test(text.charAt(token.end)) ? " " : "" },
    ];
    // The fault stays on the line where the parser stopped, so the sentence must say where the token is.
    const before = token === previous && (!found || startsLine(site, index)) ? tokens[index - 2] : undefined;
    const problem = {
      kind: "superfluous-token",
      written: written(site, token),
      after: before && written(site, before),
    } as const;
    yield { ...mend(problem, token, ""), fix, isBold: true };
  }
}
