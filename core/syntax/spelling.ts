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
  const allowed = Math.max(1, Math.floor(key.length / 3));
  const scored = KEYS[language].flatMap(({ word, spelling, key: other }) => {
    if (spelling === words) return [];
    const isPart = other.startsWith(`${key}_`) || other.endsWith(`_${key}`);
    const apart = isPart || isAnagram(key, other) ? 1 : distance(key, other);
    return apart <= allowed && apart < key.length - (isPart ? 0 : 1)
      ? [{ word, apart }]
      : key === other
        ? [{ word, apart }]
        : [];
  });
  return scored
    .sort((a, b) => a.apart - b.apart)
    .map(({ word }) => word)
    .concat(SYNONYMS.get(key) ?? []);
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
