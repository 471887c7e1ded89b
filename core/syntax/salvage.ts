// What can be kept of a chunk that no repair mends: its whole lines, its head, or nothing.
import { attempt } from "./attempt";
import { afterAttributes, brokenOf, indentationOf, namesIn, startsLine, terminalAt } from "./chunks";
import type { Site } from "./mistakes/site";
import type { Chunk } from "./read-chunk";
import { terminalOf, type Token, token } from "./token";

/** Tokens to read in the chunk's place, and the tokens that they leave out. */
interface Remnant {
  readonly kept: readonly Token[];
  readonly unread: readonly Token[];
}

export function salvage(site: Site): Omit<Chunk, "end"> {
  for (const remnantOf of [linesBefore, headOfDefinition, headOfContainer]) {
    const remnant = remnantOf(site);
    const outcome = remnant && attempt({ ...site, tokens: remnant.kept }, site.within);
    if (outcome?.kind !== "read") continue;
    return { ...outcome, unread: remnant!.unread.length > 0 ? brokenOf(remnant!.unread) : undefined };
  }
  return { members: [], items: [], unread: brokenOf(site.tokens), faults: [] };
}

/** A broken line that is indented no more than the chunk's first line is not its continuation. */
function linesBefore(site: Site): Remnant | undefined {
  const { text, tokens } = site;
  let line = Math.min(site.index, tokens.length - 1);
  while (!startsLine(site, line)) line--;
  const word = afterAttributes(site, 0);
  const { kind, text: first } = tokens[line]!;
  if (line <= word || kind === "operator" || kind === "keyword" || first === "--") return undefined;
  if (indentationOf(text, tokens[line]!) > indentationOf(text, tokens[word]!)) return undefined;
  return { kept: tokens.slice(0, line), unread: tokens.slice(line) };
}

/** Keeps what a definition, a rule, an assertion or a top-level value is about, without the broken expressions. */
function headOfDefinition(site: Site): Remnant | undefined {
  const { tokens, index } = site;
  const sound = tokens.slice(0, index).map(terminalOf);
  const isRule = sound.includes("rule");
  const opening = sound.findIndex((word) => word === "definition" || word === "rule" || word === "declaration");
  if (opening < 0) {
    const assertion = sound.indexOf("assertion");
    return assertion < 0 ? undefined : completed(tokens, assertion + 1, (rest) => [rest]);
  }
  const guard = sound.indexOf("under condition", opening);
  const value = guard < 0 ? opening : sound.indexOf("consequence", guard);
  const equals = value < 0 || isRule ? -1 : sound.indexOf("equals", value);
  if (equals >= 0) return completed(tokens, equals + 1, (rest) => [rest]);

  const word = (text: string, at: number): Token => token("keyword", text, at, at);
  const consequence = (rest: Token): Token[] => (isRule ? [rest] : [word("equals", rest.start), rest]);
  if (guard < 0) return completed(tokens, index, consequence);
  return completed(tokens, guard + 1, (rest) => {
    return [rest, word("consequence", rest.end), ...consequence(token("unreadable", "", rest.end, rest.end))];
  });
}

/** Keeps the name of a structure, an enumeration or a scope, so that its members on the lines below have a home. */
function headOfContainer(site: Site): Remnant | undefined {
  const { tokens } = site;
  const first = afterAttributes(site, 0);
  const name = first + (terminalAt(tokens, first) === "declaration" ? 2 : 1);
  if (tokens[name]?.kind !== "capitalized") return undefined;
  const colon = (at: number): Token => token("punctuation", ":", at, at);
  if (terminalAt(tokens, name + 1) === "under condition")
    return completed(tokens, name + 2, (rest) => [rest, colon(rest.end)]);
  const after = name + (terminalAt(tokens, name + 1) === ":" ? 2 : 1);
  return { kept: [...tokens.slice(0, name + 1), colon(tokens[after - 1]!.end)], unread: tokens.slice(after) };
}

/** The tokens before `cut`, then an ending made around one token that stands for all the others. */
function completed(tokens: readonly Token[], cut: number, ending: (rest: Token) => readonly Token[]): Remnant {
  const rest = tokens.slice(cut);
  const [start, end] = [rest[0]?.start ?? tokens.at(-1)!.end, tokens.at(-1)!.end];
  return {
    kept: tokens.slice(0, cut).concat(ending(token("unreadable", namesIn(rest).join(" "), start, end))),
    unread: [],
  };
}
