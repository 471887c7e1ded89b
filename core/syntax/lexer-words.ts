// Names and keywords. Decomposed accents and curly apostrophes are read as their portable spelling.
import { HORIZONTAL_SPACE } from "../source/characters";
import type { Language } from "../source/language";
import { type Keyword, keyword, KEYWORDS } from "./keywords";
import { type Token, token } from "./token";

/** The name or keyword that starts at an offset, if one does. */
export function readWord(text: string, start: number, language: Language): Token | undefined {
  const initial = letterCase(text, start);
  if (!initial) return undefined;
  const plainEnd = endOfPlainWord(text, start);
  const end = text.charCodeAt(plainEnd) >= 0x80 ? endOfAnyWord(text, plainEnd) : plainEnd;
  const written = text.slice(start, end);
  const word = end === plainEnd ? written : portableSpelling(written);
  if (end !== plainEnd && LOOSE_ACCENT.test(word)) return token("invalid", written, start, end);

  for (const { name, rest } of KEYWORDS_BY_FIRST_WORD[language].get(word) ?? NONE) {
    if (!rest) return token("keyword", name, start, end, word === written ? undefined : word);
    rest.lastIndex = end;
    if (!rest.test(text)) continue;
    const whole = text.slice(start, rest.lastIndex);
    const portable = portableSpelling(whole);
    return token("keyword", name, start, rest.lastIndex, portable === whole ? undefined : portable);
  }
  return token(initial === "lower" ? "name" : "capitalized", word, start, end, word === written ? undefined : word);
}

const LOWER = /\p{Lowercase}/uy;
const UPPER = /\p{Uppercase}/uy;
const WORD_REST = /[\u0300-\u036f\p{Lowercase}\p{Uppercase}\d_'’]*/uy;
const NOT_PORTABLE = /[\u0300-\u036f’]/;
/** An accent that no letter carries in one character. U+0345 is a letter in its own right. */
const LOOSE_ACCENT = /[\u0300-\u0344]|[\u0346-\u036f]/;

function letterCase(text: string, at: number): "lower" | "upper" | undefined {
  const code = text.charCodeAt(at);
  if (isPlainLower(code)) return "lower";
  if (code < 0x80) return code >= 0x41 && code <= 0x5a ? "upper" : undefined;
  LOWER.lastIndex = UPPER.lastIndex = at;
  return LOWER.test(text) ? "lower" : UPPER.test(text) ? "upper" : undefined;
}

/** The small letters of ASCII and Latin-1, which nearly every name keeps to. */
function isPlainLower(code: number): boolean {
  return (code >= 0x61 && code <= 0x7a) || (code >= 0xdf && code <= 0xff && code !== 0xf7);
}

function endOfPlainWord(text: string, at: number): number {
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (isPlainLower(code) || code === 0x5f || code === 0x27) continue;
    if (!((code >= 0x41 && code <= 0x5a) || (code >= 0x30 && code <= 0x39))) break;
  }
  return at;
}

function endOfAnyWord(text: string, at: number): number {
  WORD_REST.lastIndex = at;
  WORD_REST.test(text);
  return WORD_REST.lastIndex;
}

function portableSpelling(written: string): string {
  return NOT_PORTABLE.test(written) ? written.normalize("NFC").replaceAll("’", "'") : written;
}

interface Candidate {
  readonly name: Keyword;
  /** What follows the first word. It needs no word boundary: `list offset` reads as `list of` and `fset`. */
  readonly rest: RegExp | undefined;
}

const NONE: readonly Candidate[] = [];
const KEYWORDS_BY_FIRST_WORD = { en: byFirstWord("en"), fr: byFirstWord("fr"), pl: byFirstWord("pl") };

/** For each first word, its keywords from the longest. */
function byFirstWord(language: Language): ReadonlyMap<string, readonly Candidate[]> {
  const table = new Map<string, Candidate[]>();
  for (const name of [...KEYWORDS].sort((a, b) => keyword(language, b).length - keyword(language, a).length)) {
    const [first, ...others] = keyword(language, name).split(" ") as [string, ...string[]];
    const isSinglySpaced = name === "in increasing order" || (name === "in decreasing order" && language !== "fr");
    const space = isSinglySpaced ? " " : `[\\r\\n${HORIZONTAL_SPACE}]+`;
    const rest = others.map((word) => space + anySpelling(word)).join("");
    table.set(first, [...(table.get(first) ?? []), { name, rest: rest ? new RegExp(rest, "y") : undefined }]);
  }
  return table;
}

function anySpelling(word: string): string {
  return word.replace(/[^a-z]/g, (sign) => (sign === "'" ? "['’]" : `(?:${sign}|${sign.normalize("NFD")})`));
}
