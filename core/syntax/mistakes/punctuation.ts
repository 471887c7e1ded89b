// A sign or a small word that is missing, superfluous, out of order, or taken for another.
import { startsLine, terminalAt } from "../chunks";
import { terminalOf } from "../token";
import {
  CLOSING,
  followsValue,
  mend,
  openBracket,
  type Repair,
  type Site,
  spaced,
  spell,
  written,
  writtenBefore,
} from "./site";

/** What is written, and what it may stand for. */
const CONFUSIONS = new Map<string, readonly string[]>([
  ["=", ["equals", ":"]],
  [":", ["equals", "content", "then"]],
  ["equals", ["=", ":"]],
  ["is", ["equals", "="]],
  [",", [";"]],
  [";", [",", ":"]],
  ["-", ["--"]],
  ["in", ["among"]],
  ["of", ["with"]],
  ["then", ["consequence"]],
  ["consequence", ["then"]],
  ["if", ["under condition"]],
  ["type", ["content"]],
  [")", ["]", "}"]],
  ["]", [")", "}"]],
  ["}", [")", "]"]],
]);

/** Two tokens that stand for one. */
const PAIRS = new Map([
  [":=", "equals"],
  ["->", ":"],
  ["=>", ":"],
]);

const OUT_OF_ORDER = new Set(["output input", "output context"]);

export function* substitutions(site: Site): Generator<Repair> {
  const { tokens, index, found, previous, expected } = site;
  if (!found) return;
  const terminal = terminalOf(found);
  const isDocComment = previous?.kind === "doc-comment" || found.kind === "doc-comment";
  if (isDocComment) {
    const comment = found.kind === "doc-comment" ? found : previous!;
    yield mend(
      { kind: "misplaced-doc-comment" },
      comment,
      comment.text.replace(/^#+(?=(\[)?)/gm, (_, bracket) => (bracket ? "# " : "#")),
    );
  }
  const pair = { start: found.start, end: tokens[index + 1]?.end ?? found.end };
  const forPair = PAIRS.get(written(site, pair));
  const options = forPair ? [forPair] : (CONFUSIONS.get(terminal) ?? []);
  for (const other of options.filter((option) => expected.has(option))) {
    const [range, meant] = [forPair ? pair : found, spell(site, other)];
    const repair = mend(
      { kind: "wrong-symbol", written: written(site, range), meant },
      range,
      spaced(site, range, meant),
    );
    yield { ...repair, isEvident: other === "equals" || other === "content" || other === ";" };
  }
  // `- B` after an arm or a field reads as a subtraction, and only fails at what follows.
  for (const at of [index - 2, index - 3, index - 4]) {
    if (terminalAt(tokens, at) !== "-" || !startsLine(site, at)) continue;
    yield mend({ kind: "wrong-symbol", written: "-", meant: "--" }, tokens[at]!, "--");
  }
  if (previous && OUT_OF_ORDER.has(`${terminalOf(previous)} ${terminal}`))
    yield swap(site, index - 1, index, index + 1);
  const exception = [index - 1, index - 2].find((at) => terminalAt(tokens, at) === "exception");
  if (terminal === "label" && exception !== undefined && tokens[index + 1])
    yield swap(site, exception, index, index + 2);
}

/** Exchanges the tokens from `first` with those from `middle`, up to `after`. */
function swap(site: Site, first: number, middle: number, after: number): Repair {
  const [a, b, c, d] = [first, middle - 1, middle, after - 1].map((at) => site.tokens[at]!);
  const between = (start: number, end: number): string => site.text.slice(start, end);
  const text = between(c!.start, d!.end) + between(b!.end, c!.start) + between(a!.start, b!.end);
  const problem = {
    kind: "words-out-of-order",
    written: written(site, a!, d),
    meant: text.replace(/\s+/g, " "),
  } as const;
  return {
    ...mend(problem, { start: a!.start, end: d!.end }, text),
    tokens: site.tokens.slice(middle, after).concat(site.tokens.slice(first, middle)),
  };
}

const OFTEN_SUPERFLUOUS = new Set([";", ",", ".", ":", "consequence"]);

export function* removals(site: Site): Generator<Repair> {
  const { found, previous } = site;
  const isRepeated = found?.kind === "keyword" && found.text === previous?.text;
  for (const token of [found, previous]) {
    if (!token || token.start === token.end) continue;
    if (!OFTEN_SUPERFLUOUS.has(terminalOf(token)) && !(isRepeated && token === found)) continue;
    // Between two things, a separator shows that one is missing: to remove it would join them.
    if (token === previous && found && !startsLine(site, site.index) && found.kind !== "punctuation") continue;
    const start =
      site.text[token.start - 1] === " " && /\s|^$/.test(site.text.charAt(token.end)) ? token.start - 1 : token.start;
    const repair = mend({ kind: "superfluous-token", written: written(site, token) }, token, "");
    yield { ...repair, fix: [{ start, end: token.end, text: "" }] };
  }
}

/** Words that end what is before them, and words that start what follows. */
const TRAILING = [
  [":"],
  ["content"],
  ["equals"],
  ["then"],
  ["in"],
  ["among"],
  ["with pattern"],
  ["such", "that"],
  ["that"],
  ["all"],
  ["we have"],
  ["to"],
  ["fulfilled"],
];
const LEADING = [
  ["consequence"],
  ["consequence", "equals"],
  ["--"],
  ["data"],
  ["definition"],
  ["declaration"],
  ["scope"],
];

export function* insertions(site: Site): Generator<Repair> {
  const { found, previous, expected, index } = site;
  const isOnNewLine = found !== undefined && startsLine(site, index);
  if (found) {
    for (const words of LEADING) if (expected.has(words[0]!)) yield insertion(site, words, found.start);
  }
  if (!previous) return;
  for (const words of TRAILING) {
    // A rule that stops short may as well be `not fulfilled`.
    if (expected.has(words[0]!))
      yield { ...insertion(site, words, previous.end), ...(words[0] === "fulfilled" && { fix: undefined }) };
  }
  // Within a line, two values in a row more likely lack an operator.
  if (isOnNewLine && expected.has("else"))
    yield { ...insertion(site, ["else"], found.start), problem: { kind: "missing-else" } };
  if (isOnNewLine && expected.has(";")) yield insertion(site, [";"], previous.end);
  const isCall = previous.kind === "name" && found?.text === "(" && found.start === previous.end;
  if (expected.has("of") && (isCall || !followsValue(site))) yield insertion(site, ["of"], previous.end);
  yield* closing(site);
}

function insertion(site: Site, words: readonly string[], at: number): Repair {
  const [range, meant] = [{ start: at, end: at }, spell(site, ...words)];
  const after = at === site.previous?.end || words[0] === "consequence" ? writtenBefore(site) : undefined;
  return mend({ kind: "missing-word", meant, after }, range, meant === "--" ? "-- " : spaced(site, range, meant));
}

/** Closes a bracket at the site, when it could not as well be closed earlier with another meaning. */
function* closing(site: Site): Generator<Repair> {
  const open = openBracket(site);
  if (open < 0) return;
  const { text: opening, end } = site.tokens[open]!;
  const closer = CLOSING.get(opening)!;
  const inside = site.tokens.slice(open + 1, site.index);
  const operators = inside.filter(({ kind, text }) => (kind === "operator" || kind === "keyword") && text !== "%");
  const isPlain = opening === "#[" || operators.length <= (opening === "(" ? 1 : 0);
  if (!site.expected.has(closer) || !isPlain) return;
  const at = site.previous!.end;
  yield mend(
    { kind: "unclosed-bracket", opening, closing: closer },
    { start: at, end: at },
    (/\s/.test(site.text.charAt(end)) ? " " : "") + closer,
  );
}
