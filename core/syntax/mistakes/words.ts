// Keywords that are misspelt, foreign or used as names, and names that start with the wrong kind of letter.
import { startsLine, terminalAt } from "../chunks";
import { foreignKeyword, keywordsLike } from "../spelling";
import type { Token } from "../token";
import { expectsValue, followsValue, mend, type Repair, type Site, spell, written } from "./site";

const LONGEST_KEYWORD = 4;

/** A wrong keyword reads as a name, so the parser may only stop a few tokens after it. */
export function* keywordRepairs(site: Site): Generator<Repair> {
  const { language, index, expected } = site;
  const phrases = phrasesNear(site);
  for (const { range, words } of phrases) {
    const foreign = foreignKeyword(words, language);
    if (!foreign) continue;
    const meant = spell(site, foreign.word);
    const repair = mend({ kind: "foreign-keyword", written: words, from: foreign.from, meant }, range, meant);
    // Alone, a short foreign keyword such as `w` or `de` may well be one of the drafter's names.
    const hasCompany = (token: Token): boolean =>
      token.start >= range.end && foreignKeyword(token.text, language)?.from === foreign.from;
    yield {
      ...repair,
      isEvident:
        words.length > 3 ||
        site.tokens
          .slice(index, index + 5)
          .filter(({ kind }) => kind === "name")
          .some(hasCompany),
    };
  }
  for (const { range, words, first, isKeyword } of phrases) {
    for (const word of keywordsLike(words, language)) {
      const meant = spell(site, word);
      if (first === index && !expected.has(word)) continue;
      if (isKeyword && !meant.split(" ").includes(words)) continue;
      const isType = (word === "list of" || word === "optional of") && !followsValue(site);
      yield { ...mend({ kind: "misspelt-keyword", written: words, meant }, range, meant), isFaultItself: isType };
    }
    if (/^(?:elif|elsif|elseif|sinonsi)$/.test(words)) {
      const meant = spell(site, "else", "if");
      yield mend({ kind: "misspelt-keyword", written: words, meant }, range, meant);
    }
  }
}

interface Phrase {
  readonly range: { readonly start: number; readonly end: number };
  readonly words: string;
  /** The index of its first token. */
  readonly first: number;
  readonly isKeyword: boolean;
}

/** The runs of words that start at the site or just before: the longest first, and then the nearest. */
function phrasesNear(site: Site): Phrase[] {
  const { tokens, index } = site;
  const phrases: Phrase[] = [];
  for (let count = LONGEST_KEYWORD; count >= 1; count--) {
    for (let first = index; first >= Math.max(0, index - 3); first--) {
      const run = tokens.slice(first, first + count);
      if (run.length < count || !run.every(isWord)) continue;
      if (run.some((_, ahead) => ahead > 0 && startsLine(site, first + ahead))) continue;
      const range = { start: run[0]!.start, end: run.at(-1)!.end };
      const words = written(site, range).normalize("NFC").replaceAll("’", "'");
      phrases.push({ range, words, first, isKeyword: count === 1 && run[0]!.kind === "keyword" });
    }
  }
  return phrases;
}

function isWord({ kind, start, end }: Token): boolean {
  return start < end && (kind === "name" || kind === "capitalized" || kind === "keyword");
}

/** Where a value is expected, one of these more likely shows that the value is missing. */
const LINKING_WORDS = new Set([
  ...["if", "then", "else", "let", "in", "and", "or", "xor", "not", "of", "with", "to", "is", "such", "that"],
  ...["equals", "consequence", "among", "fulfilled", "contains", "definition", "declaration", "for", "true", "false"],
]);

export function* namingRepairs(site: Site): Generator<Repair> {
  const { found, previous, expected } = site;
  const suspects = [expected.has("<name>") ? found : undefined, previous];
  for (const token of suspects) {
    if (token?.kind !== "keyword") continue;
    const name = written(site, token);
    const isDeclared = token === found && !expectsValue(site);
    if (!/^\S+$/.test(name) || (LINKING_WORDS.has(token.text) && !isDeclared)) continue;
    // Such a word is accepted where a value starts, and the parser stops just after it. `output content` lacks a name.
    if (token === previous && (!STARTS_A_VALUE.has(token.text) || (token.text === "output" && !expected.has("of"))))
      continue;
    if (token === previous && token.text === "sum" && found?.text === "of") continue;
    const repair = mend({ kind: "keyword-as-name", written: name }, token, name);
    yield { ...repair, fix: undefined, tokens: [{ ...token, kind: "name", text: name }] };
  }
}

const STARTS_A_VALUE = new Set([
  "sum",
  "maximum",
  "minimum",
  "content",
  "output",
  "sort",
  "match",
  "exists",
  "combine",
]);

export function* initialRepairs(site: Site): Generator<Repair> {
  const { found, expected, tokens, index } = site;
  if (!found || isFieldAfterMatch(site) || (site.previous?.text === "." && !expected.has("<name>"))) return;
  const needsCapital = found.kind === "name" && expected.has("<capitalized>");
  if (!needsCapital && !(found.kind === "capitalized" && expected.has("<name>"))) return;
  // After `declaration`, a capital shows that `structure` or `scope` is missing, unless `content` follows.
  if (terminalAt(tokens, index - 1) === "declaration" && terminalAt(tokens, index + 1) !== "content") return;
  const meant = found.text.replace(/^./u, (initial) => (needsCapital ? initial.toUpperCase() : initial.toLowerCase()));
  yield mend({ kind: "wrong-initial", written: found.text, meant, needsCapital }, found, meant);
}

/** `net income`, `net-income`, `Income Tax`: a declared name in several words. */
export function* joiningRepairs(site: Site): Generator<Repair> {
  const { tokens, index, found, expected } = site;
  const first = found?.kind === "keyword" && expected.has("<name>") && !expected.has("<end>") ? index : index - 1;
  const start = tokens[first];
  if (!start || followsValue(site) || expectsValue(site)) return;
  if (!fitsInName(start) || start.text === "of") return;
  if (first < index && start.kind !== "name" && start.kind !== "capitalized") return;
  for (let last = first + 1; last <= first + LONGEST_KEYWORD && tokens[last] && !startsLine(site, last); last++) {
    if (!fitsInName(tokens[last]!)) return;
    if (!isWord(tokens[last]!)) continue;
    const range = { start: start.start, end: tokens[last]!.end };
    const words = written(site, range);
    if (!/^[\p{L}\d_' -]+$/u.test(words)) return;
    const meant = words.replace(/[ -]+(.)/gu, (_, next: string) =>
      start.kind === "capitalized" ? next.toUpperCase() : `_${next}`,
    );
    yield { ...mend({ kind: "name-in-several-words", written: words, meant }, range, meant), isBold: true };
  }
}

const EVERYDAY_KEYWORDS = new Set(["date", "year", "month", "day", "of", "for", "type", "sum", "maximum", "minimum"]);

function fitsInName({ kind, text }: Token): boolean {
  return kind !== "keyword" || EVERYDAY_KEYWORDS.has(text);
}

/** In `S { -- a: match … -- A: 1 -- b: 2 }`, the `match` takes `-- b` for one of its arms. */
export function isFieldAfterMatch({ tokens, index, found, expected }: Site): boolean {
  if (found?.kind !== "name" || !expected.has("anything") || terminalAt(tokens, index - 1) !== "--") return false;
  const count = (sign: string): number => tokens.slice(0, index).filter(({ text }) => text === sign).length;
  return terminalAt(tokens, index - 2) !== "with pattern" && count("{") > count("}");
}
