// Which word of the language a drafter meant by a word that is not one.
import { distance } from "fastest-levenshtein";
import { type Language, LANGUAGES, matchingKey } from "../source/language";
import { nearestSpelling } from "../source/suggestion";
import { builtinName, builtinSpelt, type Keyword, keyword, KEYWORDS, TYPE_NAMES } from "./keywords";

/** The keyword that some words spell in another language. */
export function foreignKeyword(words: string, language: Language): { word: Keyword; from: Language } | undefined {
  for (const from of LANGUAGES) {
    const word = from === language ? undefined : KEYWORDS.find((candidate) => keyword(from, candidate) === words);
    if (word && keyword(language, word) !== words) return { word, from };
  }
  return undefined;
}

/** The keywords that some words may stand for, the likeliest first: misspelt, cut short, or borrowed from elsewhere. */
export function keywordsLike(words: string, language: Language): Keyword[] {
  const key = matchingKey(words);
  return KEYS[language]
    .map(({ word, spelling, key: other }) => ({
      word,
      slips: spelling === words ? Infinity : slipsBetween(key, other),
    }))
    .filter(({ slips }) => slips < Infinity)
    .sort((a, b) => a.slips - b.slips)
    .map(({ word }) => word)
    .concat(SYNONYMS.get(key) ?? []);
}

/** Infinity when the first is no misspelling of the second. Words are compared one to one, so none is thrown away. */
function slipsBetween(written: string, keyword: string): number {
  if (written.replaceAll("_", "") === keyword.replaceAll("_", "")) return 0;
  if (keyword.startsWith(`${written}_`) || keyword.endsWith(`_${written}`)) return 1;
  const [words, meant] = [written.split("_"), keyword.split("_")];
  if (words.length !== meant.length) return Infinity;
  return words.reduce((slips, word, at) => {
    const apart = isAnagram(word, meant[at]!) ? 1 : distance(word, meant[at]!);
    const allowed = words.length === 1 && word.length <= 2 ? 0 : Math.max(1, Math.floor(word.length / 3));
    return apart <= allowed && apart < word.length ? slips + apart : Infinity;
  }, 0);
}

/** The built-in type, in the file's language, that a word in a type's place stands for. */
export function meantType(written: string, language: Language): string | undefined {
  const spelt = (type: (typeof TYPE_NAMES)[number] | "date"): string =>
    type === "date" ? keyword(language, type) : builtinName(language, type);
  const builtins = LANGUAGES.map((from) => builtinSpelt(from, written));
  const known = TYPE_NAMES.find((type) => builtins.includes(type)) ?? TYPE_SYNONYMS.get(matchingKey(written));
  return known ? spelt(known) : nearestSpelling(written, [...TYPE_NAMES, "date" as const].map(spelt));
}

function isAnagram(a: string, b: string): boolean {
  return a !== b && a.length === b.length && distance(a, b) === 2 && [...a].sort().join() === [...b].sort().join();
}

const KEYS = { en: keysOf("en"), fr: keysOf("fr"), pl: keysOf("pl") };

function keysOf(language: Language): { word: Keyword; spelling: string; readonly key: string }[] {
  return KEYWORDS.map((word) => {
    const spelling = keyword(language, word);
    return { word, spelling, key: /^[a-z]+$/.test(spelling) ? spelling : matchingKey(spelling) };
  });
}

/** Words of everyday language, of other programming languages, and of earlier versions of Catala. */
const SYNONYMS = new Map<string, readonly Keyword[]>([
  ["define", ["definition"]],
  ["definir", ["definition"]],
  ["declare", ["declaration"]],
  ["struct", ["structure"]],
  ["enum", ["enumeration"]],
  ["field", ["data"]],
  ["champ_application", ["scope"]],
  ["sortie", ["output"]],
  ["result", ["output"]],
  ["otherwise", ["else"]],
  ["when", ["under condition", "if"]],
  ["assert", ["assertion"]],
  ["collection", ["list of"]],
  ["option", ["optional of"]],
  ["each", ["all"]],
  ["every", ["all"]],
  ["chaque", ["all"]],
  ["vaut", ["equals"]],
  ["egale", ["equals"]],
  ["est_egal_a", ["equals"]],
  ["equal_to", ["equals"]],
  ["is_equal_to", ["equals"]],
  ["increasing", ["up"]],
  ["decreasing", ["down"]],
  ["croissant", ["up"]],
  ["decroissant", ["down"]],
]);

const TYPE_SYNONYMS = new Map<string, (typeof TYPE_NAMES)[number] | "date">([
  ["int", "integer"],
  ["bool", "boolean"],
  ["float", "decimal"],
  ["real", "decimal"],
  ["percentage", "decimal"],
  ["pourcentage", "decimal"],
  ["amount", "money"],
  ["montant", "money"],
  ["monnaie", "money"],
  ["date", "date"],
  ["czas", "date"],
]);
