// Catala's own words, in a file's language.
import type { Language } from "../source/language";
import { type BuiltinName, builtinName, isKeyword, keyword, KEYWORDS, RESERVED_NAMES } from "../syntax/keywords";

/** Spells each `<keyword>` or `<built-in name>` of a pattern, which gives them in English. */
export function spell(language: Language, pattern: string): string {
  return pattern.replace(/<(.+?)>/g, (_, word: string) =>
    isKeyword(word) ? keyword(language, word) : builtinName(language, word as BuiltinName),
  );
}

/** The keywords of several words. */
export function longKeywords(language: Language): string[] {
  return KEYWORDS.map((word) => keyword(language, word)).filter((spelling) => spelling.includes(" "));
}

/** Whether a word, standing alone, means something to the language. */
export function isReserved(name: string, language: Language): boolean {
  return (
    KEYWORDS.some((word) => keyword(language, word) === name) ||
    [...RESERVED_NAMES, "Present" as const, "Absent" as const].some((word) => builtinName(language, word) === name)
  );
}
