// Finds the mistake behind a syntax error by trying the repairs of those that drafters make. The parser is the judge.
import { startOfLine } from "../../source/characters";
import { attempt } from "../attempt";
import { startsLine } from "../chunks";
import { tokenize } from "../lexer";
import type { Token } from "../token";
import { insertions } from "./insertions";
import { notationRepairs } from "./notation";
import type { Repair, Site } from "./site";
import { removals, substitutions } from "./substitutions";
import { initialRepairs, joiningRepairs, keywordRepairs, namingRepairs } from "./words";

export interface Repaired {
  readonly repair: Repair;
  readonly tokens: readonly Token[];
}

/** From the most telling to the least. */
const GUESSES = [
  notationRepairs,
  substitutions,
  keywordRepairs,
  namingRepairs,
  initialRepairs,
  removals,
  insertions,
  joiningRepairs,
];

/** How many more tokens must be read for a guess to be believed, when the chunk has other mistakes further on. */
const CONVINCING_GAIN = 4;

export function findRepair(site: Site): Repaired | undefined {
  let best: Repaired | undefined;
  let bestGain = CONVINCING_GAIN - 1;
  for (const guess of GUESSES) {
    for (const repair of guess(site)) {
      const tokens = applied(site, repair);
      if (!tokens) continue;
      const gain = gainOf(site, repair, tokens);
      if (gain === Infinity || (repair.isEvident && gain > 0)) return { repair, tokens };
      if (gain > bestGain) [best, bestGain] = [{ repair, tokens }, gain];
    }
  }
  return best;
}

/** New tokens have the range of the text that they replace. Nothing, if the edit would cut a token in two. */
function applied({ tokens, language }: Site, { edit, tokens: given }: Repair): Token[] | undefined {
  const { start, end } = edit;
  const first = tokens.findLastIndex((token) => token.end <= start) + 1;
  const after = Math.max(first, tokens.findLastIndex((token) => token.start < end) + 1);
  if (after > first && (tokens[first]!.start < start || tokens[after - 1]!.end > end)) return undefined;
  const replacement = (given ?? tokenize(edit.text, language))
    .filter((token) => token.kind !== "comment")
    .map((token) => ({ ...token, start, end }));
  return tokens.slice(0, first).concat(replacement, tokens.slice(after));
}

/** How many more tokens are read with the repair: Infinity if all are. */
function gainOf(site: Site, repair: Repair, tokens: readonly Token[]): number {
  const outcome = attempt({ ...site, tokens }, site.within);
  if (outcome.kind === "too-deep") return 0;
  if (outcome.kind === "read") {
    // A guess that only trades the mistake for another is a bad one.
    const line = startOfLine(site.text, repair.edit.start);
    const isTraded = outcome.faults.some(
      ({ range, problem }) => MADE_BY_GUESSES.has(problem.kind) && startOfLine(site.text, range.start) === line,
    );
    return isTraded && !repair.isEvident ? 0 : Infinity;
  }
  if (outcome.index === tokens.length && outcome.expected.has(site.following ?? "")) return Infinity;
  const gain = site.tokens.length - site.index - (tokens.length - outcome.index);
  // To finish a whole member, however short, and only stop at the next line, is as telling as a long run.
  const isNextMember =
    outcome.index < tokens.length &&
    startsLine({ ...site, tokens }, outcome.index) &&
    tokens[outcome.index]!.kind !== "keyword";
  const isWhole = gain > 0 && outcome.expected.has("<end>") && isNextMember;
  return isWhole ? Math.max(gain, CONVINCING_GAIN) : repair.isBold ? 0 : gain;
}

const MADE_BY_GUESSES = new Set(["missing-qualifier", "unknown-type-word", "dangling-attribute", "chained-comparison"]);
