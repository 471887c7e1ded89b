// A keyword, a sign or a bracket that is missing.
import { startsLine, terminalAt } from "../chunks";
import { builtinSpelt } from "../keywords";
import {
  CLOSING,
  followsValue,
  isLacking,
  mend,
  openBracket,
  type Repair,
  type Site,
  spaced,
  spell,
  writtenBefore,
} from "./site";

/** Words that start what follows them. */
const LEADING = ["consequence", "--", "data", "definition", "declaration"];
/** Words that end what is before them. */
const TRAILING = [":", "content", "equals", "then", "in", "among", "with pattern", "that", "all", "we have", "to"];

/** The kind of declaration that has members which start with a word. */
const DECLARED = new Map([
  ...["data", "condition"].map((word) => [word, "structure"] as const),
  ...["input", "context", "internal", "output"].map((word) => [word, "scope"] as const),
  ["--", "enumeration"],
]);

export function* insertions(site: Site): Generator<Repair> {
  yield* beforeSite(site);
  yield* afterPrevious(site);
  yield* closing(site);
}

function* beforeSite(site: Site): Generator<Repair> {
  const { tokens, found, expected, index } = site;
  if (!found) return;
  for (const word of LEADING) if (isLacking(site, word)) yield insertion(site, found.start, word);
  if (isLacking(site, "consequence")) yield insertion(site, found.start, "consequence", "equals");
  const declared = DECLARED.get(terminalAt(tokens, index + 2) ?? site.following ?? "");
  if (declared && expected.has("enumeration")) yield insertion(site, found.start, declared);
  if (expected.has("scope") && expected.has("<end>")) yield insertion(site, found.start, "scope");
  // Within a line, two values in a row more likely lack an operator.
  if (expected.has("else") && startsLine(site, index)) {
    yield { ...insertion(site, found.start, "else"), problem: { kind: "missing-else" } };
  }
}

function* afterPrevious(site: Site): Generator<Repair> {
  const { found, previous, expected, index, language } = site;
  if (!previous) return;
  for (const word of TRAILING) if (isLacking(site, word)) yield insertion(site, previous.end, word);
  if (expected.has("such")) yield insertion(site, previous.end, "such", "that");
  if (expected.has("with") && found?.text === "{") yield insertion(site, previous.end, "with");
  // A rule that stops short may as well be `not fulfilled`.
  if (expected.has("fulfilled")) yield { ...insertion(site, previous.end, "fulfilled"), fix: undefined };
  if (expected.has(";") && found && startsLine(site, index)) yield insertion(site, previous.end, ";");
  const isGlued = found?.text === "(" && found.start === previous.end;
  const isCall = previous.kind === "name" && (isGlued || builtinSpelt(language, previous.text) !== undefined);
  // In the head of a definition, two words in a row are more likely one name than a function and its parameter.
  const isNeeded = !followsValue(site) && !expected.has("under condition");
  if (expected.has("of") && (isCall || isNeeded)) yield insertion(site, previous.end, "of");
}

function insertion(site: Site, at: number, ...words: readonly string[]): Repair {
  const [range, meant] = [{ start: at, end: at }, spell(site, ...words)];
  const after = at === site.previous?.end || words[0] === "consequence" ? writtenBefore(site) : undefined;
  const repair = mend(
    { kind: "missing-word", meant, after },
    range,
    meant === "--" ? "-- " : spaced(site, range, meant),
  );
  return { ...repair, isBold: words.length > 1 || words[0] === "definition" };
}

/** Closes a bracket at the site, unless it could as well be closed earlier, with another meaning. */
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
  const space = /\s/.test(site.text.charAt(end)) ? " " : "";
  yield mend({ kind: "unclosed-bracket", opening, closing: closer }, { start: at, end: at }, space + closer);
}
